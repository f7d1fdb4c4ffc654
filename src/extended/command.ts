// What the extended command does. Its public types are in types.ts.
import {
  Command,
  type Argument,
  type ErrorOptions,
  type Help,
  type Option,
  type OptionValues,
  type OptionValueSource,
  type ParseOptions,
  type ParseOptionsResult,
} from 'commander';
import { isSchema, type Schema } from '../schema/standard.js';
import { wordSeparator } from '../schema/words.js';
import { joinTuples, splitTuples } from './arity.js';
import { attach, EmptyOutput, isRuleFor } from './attach.js';
import { colours } from './colour.js';
import { mergeParameters, refuseSharedNames } from './merged.js';
import { addTrailing } from './trailing.js';
import { Validation, type ParseMode } from './validation.js';

type Parser = (text: string, previous: unknown) => unknown;

export class ExtendedCommand extends Command {
  readonly #validations: Validation[] = [];
  /** The checks that this parse has yet to run. */
  #pending: Validation[] = [];
  #validated: OptionValues | undefined;
  #mode: ParseMode | undefined;
  #hasTrailingArgument = false;

  override createCommand(name?: string): Command {
    return new ExtendedCommand(name);
  }

  override createHelp(): Help {
    return Object.assign(super.createHelp(), colours, this.configureHelp());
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
    return this.addOption(
      attach(option.makeOptionMandatory(mandatory).default(fallback), rule),
    );
  }

  override addOption(option: Option, rule?: unknown): this {
    // `forEach(command.addOption)` passes an index.
    const isRule = rule !== undefined && typeof rule !== 'number';
    return super.addOption(isRule ? attach(option, rule) : option);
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

  override addArgument(argument: Argument): this {
    if (this.#hasTrailingArgument) {
      throw new Error(
        `argument '${argument.name()}' cannot follow a trailing argument`,
      );
    }
    return super.addArgument(argument);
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

  validate(schema: Schema): this {
    if (!isSchema(schema))
      throw new TypeError('.validate() needs a Standard Schema');
    const validation = new Validation(this, schema);
    this.#validations.push(validation);
    return this.hook('preAction', () => this.#check(validation));
  }

  #check(validation: Validation): void | Promise<void> {
    this.#pending = this.#pending.filter((each) => each !== validation);
    const keep = (values: OptionValues): void => {
      this.#validated = values;
    };
    const values = validation.check(this.#modeOf(this));
    return values instanceof Promise ? values.then(keep) : keep(values);
  }

  /** Unknown if the program was parsed through a plain command. */
  #modeOf(command: Command | null): ParseMode | undefined {
    if (!command) return undefined;
    return (
      (#mode in command ? command.#mode : undefined) ??
      this.#modeOf(command.parent)
    );
  }

  /** The extended commands at and below `command`, parents first. */
  #tree(command: Command = this): ExtendedCommand[] {
    const below = command.commands.flatMap((child) => this.#tree(child));
    return #pending in command ? [command, ...below] : below;
  }

  #startParse(mode: ParseMode): void {
    for (const command of this.#tree()) command.#pending = [];
    this.#mode = mode;
  }

  /** With no action no hook runs, yet the program may go on to read `opts()`. */
  #unchecked(): (() => void | Promise<void>)[] {
    return this.#tree().flatMap((command) =>
      command.#pending.map((each) => () => command.#check(each)),
    );
  }

  override parse(argv?: readonly string[], options?: ParseOptions): this {
    this.#startParse('parse');
    super.parse(argv, options);
    for (const check of this.#unchecked()) void check();
    return this;
  }

  override async parseAsync(
    argv?: readonly string[],
    options?: ParseOptions,
  ): Promise<this> {
    this.#startParse('parseAsync');
    await super.parseAsync(argv, options);
    for (const check of this.#unchecked()) await check();
    return this;
  }

  override restoreStateBeforeParse(): void {
    this.#validated = undefined;
    super.restoreStateBeforeParse();
  }

  override parseOptions(words: string[]): ParseOptionsResult {
    this.#pending = [...this.#validations];
    const joined = joinTuples(words, this.options);
    const result = super.parseOptions(joined);
    return joined === words ? result : splitTuples(result);
  }

  override error(message: string, options?: ErrorOptions): never {
    return super.error(message.replaceAll(wordSeparator, ' '), options);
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
    const value = given instanceof EmptyOutput ? given.value : given;
    if (this.#validated) this.#validated[key] = value;
    return super.setOptionValueWithSource(key, value, source);
  }
}
