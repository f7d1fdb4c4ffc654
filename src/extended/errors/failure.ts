/** Bad input that is reported only once it is clear that help is not asked for. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly code = 'commander.invalidConfig',
  ) {
    super(message);
  }
}
