// A command's calls of `.validate()`, and the options as they are after each.
import type { Command, OptionValues } from 'commander';
import { refusalCode } from '../../text/refusal.js';
import { asynchronous, runAsync, runNow } from '../../schema/run.js';
import type { Schema, SchemaResult } from '../../schema/standard.js';
import { keysOf, parsedValuesOf } from '../../shared/commands.js';
import {
  after,
  inTurn,
  isPromise,
  type Pending,
} from '../../shared/pending.js';
import { modeOf, progressOf, type Checks } from '../parse/progress.js';
import { describeIssues } from './describe.js';
import { earlierView } from './earlier-view.js';

type Result = SchemaResult<unknown> | typeof asynchronous;

interface Check {
  schema: Schema;
  /** The keys that were declared before it. */
  earlierKeys: Set<string>;
  /**
   * Its last run in this parse. A result from `preview` is reused, unless the options have
   * changed since.
   */
  last?:
    { input: OptionValues; result: Result | PromiseLike<Result> } | undefined;
}

const isSame = (one: OptionValues, other: OptionValues): boolean =>
  [...Object.keys(one), ...Object.keys(other)].every((key) =>
    Object.is(one[key], other[key]),
  );

export class Validations implements Checks {
  readonly #checks: Check[] = [];
  /** The output of each check that has passed in this parse. */
  #outputs: OptionValues[] = [];
  /**
   * True until this command's own parse starts. When a subcommand is parsed directly, its
   * parent's checks do not run.
   */
  #isSkipped = true;
  /** What the hook or the action that is running sees, if that is not the last output. */
  #shown: OptionValues | undefined;
  #earlierView: OptionValues | undefined;

  constructor(private readonly command: Command) {}

  get count(): number {
    return this.#checks.length;
  }

  /** What `opts()` gives, if that is no longer what was parsed. */
  get current(): OptionValues | undefined {
    return this.#shown ?? this.#outputs.at(-1);
  }

  add(schema: Schema): void {
    this.#checks.push({ schema, earlierKeys: new Set(keysOf(this.command)) });
  }

  reset(): void {
    this.#outputs = [];
    this.#shown = this.#earlierView = undefined;
    for (const check of this.#checks) check.last = undefined;
  }

  start(): void {
    this.reset();
    this.#isSkipped = false;
  }

  skip(): void {
    this.#isSkipped = true;
  }

  isPending(): boolean {
    return !this.#isSkipped && this.#outputs.length < this.count;
  }

  /**
   * Applies `setOptionValue` to each version of the options: before, between and after the
   * checks.
   */
  set(key: string, value: unknown): void {
    for (const values of [...this.#outputs, this.#shown, this.#earlierView])
      if (values) values[key] = value;
  }

  /** Runs those of the first `count` checks that have not run, or ends in Commander's error path. */
  runAll(count = this.count): Pending {
    if (this.#isSkipped) return undefined;
    return inTurn(this.#checks.slice(this.#outputs.length, count), (check) => {
      const input = {
        ...(this.#outputs.at(-1) ?? parsedValuesOf(this.command)),
      };
      return after(this.#run(check, input), (result) => {
        this.#outputs.push(this.#accept(check, input, result));
      });
    });
  }

  /**
   * The options as the first `count` checks will make them, for code that runs before the checks
   * do. If a check fails, this gives the options as parsed, since a hook may yet supply what is
   * missing.
   */
  preview(count = this.count): OptionValues | PromiseLike<OptionValues> {
    const parsed = parsedValuesOf(this.command);
    let values: OptionValues | undefined = parsed;
    const running = inTurn(this.#checks.slice(0, count), (check) => {
      if (!values) return undefined;
      const input = { ...values };
      return after(this.#run(check, input), (result) => {
        values =
          result === asynchronous || result.issues
            ? undefined
            : this.#accept(check, input, result);
      });
    });
    return isPromise(running)
      ? running.then(() => values ?? parsed)
      : (values ?? parsed);
  }

  /**
   * Runs a hook or an action that was declared after `count` checks, with the options that its
   * type says.
   */
  asDeclaredAfter(count: number, callback: () => Pending): Pending {
    if (count === this.#outputs.length) return callback();
    const view =
      count > this.#outputs.length
        ? this.preview(count)
        : this.#viewAfter(count);
    return after(view, (values) => {
      const restore = (): void => void (this.#shown = undefined);
      this.#shown = values;
      let result: Pending = undefined;
      try {
        result = callback();
      } finally {
        // `parse()` does not wait for the callback, and the code after it must see the last
        // output.
        if (isPromise(result) && modeOf(this.command) !== 'parse')
          result.then(restore, restore);
        else restore();
      }
      return result;
    });
  }

  #viewAfter(count: number): OptionValues {
    return (
      this.#outputs[count - 1] ??
      (this.#earlierView ??= earlierView(
        progressOf(this.command).options,
        parsedValuesOf(this.command),
        this.#outputs.at(-1) ?? {},
      ))
    );
  }

  #run(check: Check, input: OptionValues): Result | PromiseLike<Result> {
    if (check.last && isSame(check.last.input, input)) return check.last.result;
    const mode = modeOf(this.command);
    const now =
      mode === 'parseAsync' ? asynchronous : runNow(check.schema, { ...input });
    const result =
      now === asynchronous && mode !== 'parse'
        ? runAsync(check.schema, { ...input })
        : now;
    check.last = { input, result };
    return result;
  }

  #accept(
    { earlierKeys }: Check,
    input: OptionValues,
    result: Result,
  ): OptionValues {
    if (result === asynchronous)
      return this.command.error(
        'error: the schema given to .validate() is asynchronous, so the program must call parseAsync() instead of parse()',
        { code: 'commander.asyncSchema' },
      );
    if (result.issues)
      return this.command.error(
        describeIssues(this.command, result.issues, input),
        {
          code: refusalCode,
        },
      );
    // Options declared after `.validate()` are in the type, so they are put back if the schema
    // strips them.
    const later = keysOf(this.command)
      .filter((key) => !earlierKeys.has(key) && key in input)
      .map((key): [string, unknown] => [key, input[key]]);
    const output = result.value as OptionValues;
    return later.length === 0
      ? output
      : { ...Object.fromEntries(later), ...output };
  }
}
