// What the extended command does. Its public types are in types/.
import {
  Command,
  type Argument,
  type CommanderError,
  type ErrorOptions,
  type Help,
  type HookEvent,
  type Option,
  type OptionValues,
  type OptionValueSource,
  type ParseOptions,
} from 'commander';
import { isArray } from '../shared/is-object.js';
import { refusalCode } from '../text/refusal.js';
import { isSchema, type Schema } from '../schema/standard.js';
import { versionNeededBy } from '../schema/too-old.js';
import { flagsOf } from '../shared/commands.js';
import {
  privateMethods,
  requireInternals,
  wrapSteps,
} from '../shared/internals.js';
import type { Pending } from '../shared/pending.js';
import type { Grounds } from './errors/failure.js';
import { extendHelp } from './help.js';
import { mergeParameters, refuseSharedNames } from './merged.js';
import { refusedValue, reworded } from './messages.js';
import { listenForVariable } from './parse/environment.js';
import { featuresOf, progressOf, type Loader } from './parse/progress.js';
import { addSteps } from './parse/steps.js';
import { hasStrictValues, refuseFlagForParser } from './parse/strict-values.js';
import {
  applyArgumentDefaults,
  keepPlaceForDefault,
} from './validators/defaults.js';
import { ownCopyOf } from './validators/own-copy.js';
import { attach, EmptyOutput, isValidatorFor } from './validators/validator.js';
import { addTrailing } from './validators/trailing.js';
import { Validations } from './whole-options/validations.js';

type Parser = (text: string, previous: unknown) => unknown;

/** In `options.forEach(command.addOption)`, the second parameter is an index and no validator. */
const isGivenValidator = (validator: unknown): boolean =>
  validator !== undefined && typeof validator !== 'number';

export class ExtendedCommand extends Command {
  #validations: Validations | undefined;
  #hasTrailingArgument = false;
  readonly #flags = new Set<string>();
  #optionCount = 0;

  static {
    requireInternals(Object.values(privateMethods));
    addSteps(this.prototype);
    wrapSteps(this.prototype, {
      // Commander compares a new option with each earlier one, which is slow for those with a
      // validator. If its flags are new, there is nothing to find, so it is shown no others.
      register(command, proceed, option) {
        const { options } = command;
        const isNew =
          options.length === command.#optionCount++ &&
          !flagsOf(option).some((flag) => command.#flags.has(flag));
        for (const flag of flagsOf(option)) command.#flags.add(flag);
        if (!isNew) return proceed(option);
        Reflect.set(command, 'options', []);
        proceed(option);
        Reflect.set(command, 'options', options);
        (options as Option[]).push(option);
      },
      callParser(command, _, target, input, previous, complaint) {
        refuseFlagForParser(command, target as Option, input);
        try {
          return target.parseArg?.(input, previous);
        } catch (error) {
          const { code, exitCode, message, cause } = Object(
            error,
          ) as CommanderError;
          if (code !== refusalCode) throw error;
          return command.error(
            refusedValue(target, input, complaint, message),
            { code, exitCode, cause } as Grounds,
          );
        }
      },
      readEnvironment(command, proceed) {
        // If there is a loader, the variables have been read for it already, and their parsers
        // must not run twice.
        const progress = progressOf(command);
        if (!progress.hasReadEnvironment) proceed();
        progress.hasReadEnvironment = true;
      },
      processArguments(command, proceed) {
        proceed();
        applyArgumentDefaults(command);
      },
      reportExcess(command, proceed, operands) {
        if (!command.#hasTrailingArgument) proceed(operands);
      },
    });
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
    validator?: unknown,
    fallback?: unknown,
  ): this {
    return (
      this.#addWithValidator(false, flags, description, validator, fallback) ??
      super.option(flags, description as string, validator as Parser, fallback)
    );
  }

  override requiredOption(
    flags: string,
    description?: string,
    validator?: unknown,
    fallback?: unknown,
  ): this {
    return (
      this.#addWithValidator(true, flags, description, validator, fallback) ??
      super.requiredOption(
        flags,
        description as string,
        validator as Parser,
        fallback,
      )
    );
  }

  #addWithValidator(
    mandatory: boolean,
    flags: string,
    description: string | undefined,
    validator: unknown,
    fallback: unknown,
  ): this | undefined {
    if (
      !isSchema(validator) &&
      !isArray(validator) &&
      !versionNeededBy(validator)
    )
      return undefined;
    const option = this.createOption(flags, description);
    if (!isValidatorFor(option, validator)) return undefined;
    // A subclass that overrides `addOption` may pass on only the option.
    return this.addOption(
      attach(
        option.makeOptionMandatory(mandatory).default(fallback),
        validator,
      ),
    );
  }

  override addOption(given: Option, validator?: unknown): this {
    const option = isGivenValidator(validator)
      ? attach(ownCopyOf(given), validator)
      : given;
    super.addOption(option);
    keepPlaceForDefault(option, super.opts());
    if (option.envVar) listenForVariable(this, option);
    return this;
  }

  override argument(
    name: string,
    description?: string,
    validator?: unknown,
    fallback?: unknown,
  ): this {
    return this.addArgument(
      this.#makeArgument(name, description, validator, fallback),
    );
  }

  trailingArgument(
    name: string,
    description?: string,
    validator?: unknown,
  ): this {
    addTrailing(this, this.#makeArgument(name, description, validator));
    this.#hasTrailingArgument = true;
    return this;
  }

  #makeArgument(
    name: string,
    description: string | undefined,
    validator: unknown,
    fallback?: unknown,
  ): Argument {
    const argument = this.createArgument(name, description);
    if (isValidatorFor(argument, validator))
      return attach(argument.default(fallback), validator);
    if (typeof validator !== 'function') return argument.default(validator);
    return argument.default(fallback).argParser(validator as Parser);
  }

  override addArgument(argument: Argument, validator?: unknown): this {
    if (this.#hasTrailingArgument) {
      throw new Error(
        `argument '${argument.name()}' cannot follow a trailing argument`,
      );
    }
    return super.addArgument(
      isGivenValidator(validator)
        ? attach(ownCopyOf(argument), validator)
        : argument,
    );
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

  override action(
    handler: (this: this, ...all: unknown[]) => void | Promise<void>,
  ): this {
    const run = this.#asDeclaredHere((...all: unknown[]) => {
      // With `storeOptionsAsProperties`, the options are the command itself.
      if (all.at(-2) !== this) all[all.length - 2] = this.opts();
      return handler.apply(this, all);
    });
    return super.action(run);
  }

  override hook(
    event: HookEvent,
    listener: (own: Command, other: Command) => void | Promise<void>,
  ): this {
    return super.hook(event, this.#asDeclaredHere(listener));
  }

  /**
   * Wraps a hook or an action so that it sees the options as its type says: as they are at its
   * place in the chain, before any later `.validate()`.
   */
  #asDeclaredHere<All extends unknown[]>(
    callback: (...all: All) => Pending,
  ): (...all: All) => void | Promise<void> {
    const count = this.#validations?.count ?? 0;
    return (...all) =>
      (this.#validations
        ? this.#validations.asDeclaredAfter(count, () => callback(...all))
        : callback(...all)) as void | Promise<void>;
  }

  config(
    load: Loader['load'],
    { unknownKeys = 'refuse' }: Partial<Loader> = {},
  ): this {
    if (typeof load !== 'function')
      throw new TypeError(
        '.config() needs a function that returns the configuration',
      );
    if (unknownKeys !== 'refuse' && unknownKeys !== 'ignore')
      throw new TypeError(
        `.config() takes 'refuse' or 'ignore' for unknownKeys, not '${String(unknownKeys)}'`,
      );
    featuresOf(this).loaders.push({ owner: this, load, unknownKeys });
    return this;
  }

  validate(schema: Schema): this {
    if (!isSchema(schema))
      throw new TypeError(
        `.validate() needs ${versionNeededBy(schema) ?? 'a Standard Schema'}`,
      );
    const validations =
      (featuresOf(this).validations =
      this.#validations ??=
        new Validations(this));
    validations.add(schema);
    const { count } = validations;
    return super.hook(
      'preAction',
      () => validations.runAll(count) as void | Promise<void>,
    );
  }

  strictValues(isStrict = true): this {
    featuresOf(this).hasStrictValues = Boolean(isStrict);
    return this;
  }

  override copyInheritedSettings(source: Command): this {
    // A subcommand needs no copy of the setting. It asks its ancestors when it parses, and so also
    // follows a later call.
    if (source !== this.parent && hasStrictValues(source)) this.strictValues();
    return super.copyInheritedSettings(source);
  }

  override parse(argv?: readonly string[], options?: ParseOptions): this {
    featuresOf(this).mode = 'parse';
    return super.parse(argv, options);
  }

  override parseAsync(
    argv?: readonly string[],
    options?: ParseOptions,
  ): Promise<this> {
    featuresOf(this).mode = 'parseAsync';
    return super.parseAsync(argv, options);
  }

  override restoreStateBeforeParse(): void {
    this.#validations?.reset();
    super.restoreStateBeforeParse();
  }

  override error(message: string, options?: ErrorOptions): never {
    return super.error(reworded(this, message, options?.code), options);
  }

  override opts<Values extends OptionValues>(): Values {
    return (this.#validations?.current as Values | undefined) ?? super.opts();
  }

  override getOptionValue(key: string): unknown {
    const validated = this.#validations?.current;
    return validated ? validated[key] : super.getOptionValue(key);
  }

  override setOptionValueWithSource(
    key: string,
    given: unknown,
    source: OptionValueSource,
  ): this {
    const value = given instanceof EmptyOutput ? given.value : given;
    this.#validations?.set(key, value);
    return super.setOptionValueWithSource(key, value, source);
  }
}
