// The state of one run, as if it were a process: its output, its exit code and how it ends.
import { Work } from './work.js';

export interface RunResult {
  exitCode: number;
  stdout: string;
  stderr: string;
}

/**
 * Thrown in place of an exit. It is not an `Error`, so that a `catch` with `instanceof Error`
 * lets it pass.
 */
export class Exit {}

export const passTheScript =
  "pass the program's script to run(), which then starts a real process";

export type ExitCode = typeof process.exitCode;
type Listener = (...parameters: unknown[]) => void;

export class RunState {
  readonly output = { stdout: '', stderr: '' };
  readonly work = new Work();
  /** What `process.exitCode` is for this run, while other code is running. */
  exitCode: ExitCode;
  /** The listeners that the program has added to `process`. */
  readonly listeners: [event: string, Listener][] = [];
  /** Set by the first exit or crash. What the program does after that does not count. */
  ending: { result: RunResult } | { error: unknown } | undefined;
  /** True after an exit or a crash, which in a real process would also end its timers. */
  isCutOff = false;
  /** The result has been given to the test. */
  isOver = false;
  /** Set when `readline` has had the last line of the input. */
  isOutOfLines = false;
  onOutOfLines = (): void => {};
  readonly ended: Promise<void>;
  #end = (): void => {};
  #isExiting = false;

  constructor() {
    this.ended = new Promise((resolve) => (this.#end = resolve));
  }

  /** Calls the program's own listeners, and tells whether it has any. */
  emit(event: string, ...parameters: unknown[]): boolean {
    const current: unknown[] = process.listeners(event as 'exit');
    const own = this.listeners.filter(
      ([name, listener]) => name === event && current.includes(listener),
    );
    for (const [, listener] of own) listener.apply(process, parameters);
    return own.length > 0;
  }

  /** Ends as a process does when it has nothing left to do. */
  finish(): void {
    if (!this.ending && !this.#isExiting) {
      this.#isExiting = true;
      this.emit('exit', Number(process.exitCode ?? 0));
    }
    // The system keeps only the lowest byte, so -1 is 255.
    const exitCode = Number(process.exitCode ?? 0) & 0xff;
    this.ending ??= { result: { exitCode, ...this.output } };
    this.#end();
  }

  exit(...code: unknown[]): never {
    if (this.isOver && !this.isCutOff)
      process.emitWarning(
        `A program called process.exit() after run() had returned, so the result was wrong: ${passTheScript}`,
      );
    if (code.length > 0) process.exitCode = (code[0] ?? 0) as number;
    this.finish();
    this.#cutOff();
    throw new Exit();
  }

  crash(error: unknown): void {
    this.ending ??= { error };
    this.#end();
    this.#cutOff();
  }

  #cutOff(): void {
    this.isCutOff = true;
    this.work.cancelTimers();
  }
}
