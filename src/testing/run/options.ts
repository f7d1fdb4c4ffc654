export interface RunOptions {
  /** Variables to set for the run, beside the process's own. `undefined` takes one away. */
  env?: Record<string, string | undefined> | undefined;
  /** What the program reads from `process.stdin`. Without it, the stream is empty. */
  input?: string | Uint8Array | undefined;
  /** The folder to run in. */
  cwd?: string | undefined;
  /**
   * Milliseconds after which the run is rejected, if the program or anything that it started is
   * still going.
   */
  timeout?: number | undefined;
  /** For a command: the path of its script, beside which Commander looks for executable subcommands. */
  script?: string | undefined;
  /** For a script: flags for Node.js, such as `['--import', 'tsx']`. */
  execArgv?: readonly string[] | undefined;
}
