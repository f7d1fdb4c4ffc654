// What the extended command does. Its public types are in types/.
import {
  Command,
  type Argument,
  type CommanderError,
  type ErrorOptions,
  type Help,
  type Option,
  type OptionValues,
  type OptionValueSource,
  type ParseOptions,
  type ParseOptionsResult,
} from 'commander';
import { isSchema, type Schema } from '../schema/standard.js';
import {
  after,
  type CommandInternals,
  type Pending,
} from '../shared/internals.js';
import { extendHelp } from './help.js';
import { mergeParameters, refuseSharedNames } from './merged.js';
import { refusedValue, refusedVariable, reworded } from './messages.js';
import { joinTuples, splitTuples } from './rules/arity.js';
import {
  applyArgumentDefaults,
  keepPlaceForDefault,
} from './rules/defaults.js';
import { readVariable, unset } from './rules/environment.js';
import {
  attach,
  EmptyOutput,
  isOption,
  isRuleFor,
  type Target,
} from './rules/rule.js';
import { addTrailing } from './rules/trailing.js';
import { addStages, modeOf, planOf, runOnce, type Loader } from './stages.js';
import { Validation } from './validation.js';

type Parser = (text: string, previous: unknown) => unknown;

const Base = Command as unknown as new (name?: string) => CommandInternals;

export class ExtendedCommand extends Base {
  #validated: OptionValues | undefined;
  #hasTrailingArgument = false;
  #isReadingEnvironment = false;

  static {
    addStages(this.prototype);
  }

  override createCommand(name?: string): Command {
    return new ExtendedCommand(name);
  }

  override createHelp(): Help {
    return extendHelp(super.createHelp(), this.configureHelp());
  }

  override option(
    flags: string,
    description?: string,
    rule?: unknown,
    fallback?: unknown,
  ): this {
    return (
      this.#addWithRule(false, flags, description, rule, fallback) ??
      super.option(flags, description as string, rule as Parser, fallback)
    );
  }

  override requiredOption(
    flags: string,
    description?: string,
    rule?: unknown,
    fallback?: unknown,
  ): this {
    return (
      this.#addWithRule(true, flags, description, rule, fallback) ??
      super.requiredOption(
        flags,
        description as string,
        rule as Parser,
        fallback,
      )
    );
  }

  #addWithRule(
    mandatory: boolean,
    flags: string,
    description: string | undefined,
    rule: unknown,
    fallback: unknown,
  ): this | undefined {
    if (!isSchema(rule) && !Array.isArray(rule)) return undefined;
    const option = this.createOption(flags, description);
    if (!isRuleFor(option, rule)) return undefined;
    // A subclass that overrides `addOption` may pass on only the option.
    this.addOption(
      attach(option.makeOptionMandatory(mandatory).default(fallback), rule),
    );
    keepPlaceForDefault(option, super.opts());
    return this;
  }

  override addOption(option: Option, rule?: unknown): this {
    // `forEach(command.addOption)` passes an index.
    const isRule = rule !== undefined && typeof rule !== 'number';
    if (!isRule) return super.addOption(option);
    super.addOption(attach(option, rule));
    keepPlaceForDefault(option, super.opts());
    return this;
  }

  override argument(
    name: string,
    description?: string,
    rule?: unknown,
    fallback?: unknown,
  ): this {
    return this.addArgument(
      this.#makeArgument(name, description, rule, fallback),
    );
  }

  trailingArgument(name: string, description?: string, rule?: unknown): this {
    addTrailing(this, this.#makeArgument(name, description, rule));
    this.#hasTrailingArgument = true;
    return this;
  }

  #makeArgument(
    name: string,
    description: string | undefined,
    rule: unknown,
    fallback?: unknown,
  ): Argument {
    const argument = this.createArgument(name, description);
    if (isRuleFor(argument, rule))
      return attach(argument.default(fallback), rule);
    if (typeof rule !== 'function') return argument.default(rule);
    return argument.default(fallback).argParser(rule as Parser);
  }

  override addArgument(argument: Argument, rule?: unknown): this {
    if (this.#hasTrailingArgument) {
      throw new Error(
        `argument '${argument.name()}' cannot follow a trailing argument`,
      );
    }
    const isRule = rule !== undefined && typeof rule !== 'number';
    return super.addArgument(isRule ? attach(argument, rule) : argument);
  }

  use(helper: (command: this) => unknown): Command {
    const result = helper(this);
    return result instanceof Command ? result : this;
  }

  actionMerged(
    handler: (
      this: this,
      params: OptionValues,
      command: this,
    ) => void | Promise<void>,
  ): this {
    refuseSharedNames(this);
    return this.action(() => handler.call(this, mergeParameters(this), this));
  }

  config(load: Loader): this {
    if (typeof load !== 'function')
      throw new TypeError(
        '.config() needs a function that returns the configuration',
      );
    planOf(this).loaders.push(load);
    return this;
  }

  validate(schema: Schema): this {
    if (!isSchema(schema))
      throw new TypeError('.validate() needs a Standard Schema');
    const validation = new Validation(this, schema);
    const check = (): Pending =>
      after(validation.check(modeOf(this)), (values) => {
        this.#validated = values;
      });
    planOf(this).checks.push(check);
    return this.hook(
      'preAction',
      () => runOnce(this, check) as void | Promise<void>,
    );
  }

  override parse(argv?: readonly string[], options?: ParseOptions): this {
    planOf(this).mode = 'parse';
    return super.parse(argv, options);
  }

  override parseAsync(
    argv?: readonly string[],
    options?: ParseOptions,
  ): Promise<this> {
    planOf(this).mode = 'parseAsync';
    return super.parseAsync(argv, options);
  }

  override restoreStateBeforeParse(): void {
    this.#validated = undefined;
    super.restoreStateBeforeParse();
  }

  override parseOptions(words: string[]): ParseOptionsResult {
    const joined = joinTuples(words, this.options);
    const result = super.parseOptions(joined);
    return joined === words ? result : splitTuples(result);
  }

  override _parseOptionsEnv(): void {
    this.#isReadingEnvironment = true;
    try {
      super._parseOptionsEnv();
    } finally {
      this.#isReadingEnvironment = false;
    }
  }

  override _callParseArg(
    target: Target,
    text: string,
    previous: unknown,
    subject: string,
  ): unknown {
    const fromVariable =
      this.#isReadingEnvironment && isOption(target) ? target : undefined;
    try {
      return fromVariable
        ? readVariable(fromVariable, text, previous)
        : target.parseArg?.(text, previous);
    } catch (error) {
      const { code, exitCode, message } = Object(error) as CommanderError;
      if (code !== 'commander.invalidArgument') throw error;
      return this.error(
        fromVariable
          ? refusedVariable(fromVariable, message)
          : refusedValue(subject, message),
        { code, exitCode },
      );
    }
  }

  override _excessArguments(received: string[]): void {
    if (!this.#hasTrailingArgument) super._excessArguments(received);
  }

  override _processArguments(): void {
    super._processArguments();
    try {
      applyArgumentDefaults(this);
    } catch (error) {
      this.error(`error: ${(error as Error).message}`, {
        code: 'commander.invalidDefault',
      });
    }
  }

  override error(message: string, options?: ErrorOptions): never {
    return super.error(reworded(this, message, options?.code), options);
  }

  override opts<Values extends OptionValues>(): Values {
    return (this.#validated as Values | undefined) ?? super.opts();
  }

  override getOptionValue(key: string): unknown {
    return this.#validated ? this.#validated[key] : super.getOptionValue(key);
  }

  override setOptionValueWithSource(
    key: string,
    given: unknown,
    source: OptionValueSource,
  ): this {
    if (given === unset) return this;
    const value = given instanceof EmptyOutput ? given.value : given;
    if (this.#validated) this.#validated[key] = value;
    return super.setOptionValueWithSource(key, value, source);
  }
}
