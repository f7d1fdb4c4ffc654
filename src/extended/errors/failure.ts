/** Bad input whose report is delayed, so that `--help` still works with a broken configuration. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly code = 'commander.invalidConfig',
  ) {
    super(message);
  }
}
