// One parse of a class whose parsers or defaults read other fields, as in
// `parseInt(text, this.hex ? 16 : 10)`. Flags are held back until all sources are known. Then each
// field in turn takes its parser and its default from a new instance, in which the earlier fields
// have their true values.
import type { Option } from 'commander';
import type { ExtendedCommand } from '../extended/command.js';
import { engine } from '../extended/engine.js';
import type { Use } from '../extended/parse/line.js';
import { isSwitch } from '../shared/commands.js';
import { conflictsOf, impliedBy, stepOf } from '../shared/internals.js';
import { parseArgument, wordsOf } from './argument-words.js';
import type { Blueprint } from './blueprint.js';
import {
  instantiate,
  nameOf,
  refuseChange,
  type Declaration,
} from './construct.js';
import {
  declareOption,
  isOptionField,
  type Field,
  type OptionField,
} from './declare-on.js';
import { fitImplied } from './implied.js';
import { readsItself } from './reads-itself.js';
import { isStandIn, makeStandIn, publicFieldsOf } from './stand-in.js';

export type Emit = (...use: Use) => boolean;

export const hasParser = ({ options }: OptionField): boolean =>
  options.some(({ parseArg }) => parseArg);

/**
 * What Commander uses of an option before the field's turn comes. It must be the same in each
 * construction.
 */
const fixedPartOf = (option: Option): string =>
  JSON.stringify([
    option.envVar,
    option.mandatory,
    option.parseArg ? 'parser' : String(option.presetArg),
    conflictsOf(option),
    impliedBy(option).map(([key, value]) => [
      key,
      Object(value) === value || String(value),
    ]),
  ]);

export class Invocation {
  /** Each field's value, by the index of its declaration. */
  values: unknown[] = [];
  /** While set, a parser's refusal is only thrown, and not reported. */
  isTentative = false;
  readonly #waiting = new Map<OptionField, Use[]>();
  /**
   * For a key whose flags are held back, the value that it had before them, if that was not its
   * default.
   */
  readonly #earlier = new Map<string, unknown>();
  /** The values that each field's parser has seen, so that it runs again only if they change. */
  readonly #seen = new Map<Field, unknown[]>();
  #constructed: [values: unknown[], Declaration[]] | undefined;
  readonly #refuse = (): never => {
    throw new Error(
      `A parser of ${nameOf(this.blueprint.Class)} reads a field that has not been parsed yet: declare that field earlier`,
    );
  };
  readonly #standIn = makeStandIn(this.#refuse);

  constructor(
    private readonly command: ExtendedCommand,
    private readonly blueprint: Blueprint,
    private readonly fields: Field[],
    private readonly emit: Emit,
  ) {}

  /**
   * Holds a flag or a variable back until its field's turn. Its source is set now, so that
   * `implies` works.
   */
  hold(field: OptionField, option: Option, use: Use): void {
    const { command } = this;
    const { key } = field;
    const uses = this.#waiting.get(field) ?? [];
    const isFlag = use[0] === engine.eventOf(option);
    if (!isFlag && uses[0]?.[0].startsWith('option:')) return;
    const value = command.getOptionValue(key);
    const source = command.getOptionValueSource(key);
    if (uses.length === 0 && value !== undefined && source !== 'default')
      this.#earlier.set(key, value);
    this.#waiting.set(field, uses);
    uses.push(use);
    const text = isFlag ? 'on' : (process.env[option.envVar ?? ''] ?? '');
    if (text.trim() && !(isSwitch(option) && engine.saysOff(text)))
      command.setOptionValueWithSource(
        key,
        option.negate ? false : undefined,
        isFlag ? 'cli' : 'env',
      );
  }

  /** Gives the fields without a parser their values first, so that any parser can read those. */
  #start(): void {
    this.values = this.blueprint.declarations.map(() => this.#standIn);
    for (const field of this.fields)
      if (!this.#needsParser(field))
        this.values[field.index] = this.#settleField(field);
  }

  /**
   * Tries to give a field its value early. A failure is ignored, since what it depends on may
   * come later.
   */
  #settleIfPossible(field: Field): void {
    this.isTentative = true;
    try {
      this.values[field.index] = this.#settleField(field);
    } catch {
      this.#seen.delete(field);
    }
    this.isTentative = false;
  }

  #settleInOrder(): void {
    this.blueprint.finalIndexes.forEach((final, index) => {
      const field = this.fields.find((each) => each.index === final) as Field;
      // The base's later fields may depend on one that a subclass overrides.
      if (final === index) this.values[final] = this.#settleField(field);
      else if (readsItself(this.blueprint)) this.#settleIfPossible(field);
    });
  }

  /** Gives each field its value. */
  settle(): void {
    try {
      this.#start();
      const early = [...this.values];
      this.#settleInOrder();
      // A default that depends on a parsed field may have changed since a parser read it.
      const isOutdated = early.some(
        (value, index) =>
          Object(value) !== value && !Object.is(value, this.values[index]),
      );
      if (isOutdated && readsItself(this.blueprint)) this.#settleInOrder();
    } catch (error) {
      if (!(error instanceof engine.Failure)) throw error;
      // The user may only be asking for help.
      engine.holdFailure(this.command, error.message, error.code);
    }
  }

  /**
   * A field's value before the configuration is loaded. An earlier field's error is ignored, as
   * the configuration may yet fix it.
   */
  valueForLoader(wanted: Field): unknown {
    this.#start();
    for (const field of this.fields.slice(0, this.fields.indexOf(wanted)))
      this.#settleIfPossible(field);
    return this.#settleField(wanted);
  }

  /** Works out the true defaults, for help that is shown without a parse. */
  settleDefaults(): void {
    for (const field of this.fields.filter(isOptionField))
      this.values[field.index] = this.#adopt(field);
  }

  #needsParser(field: Field): boolean {
    if (!isOptionField(field))
      return (
        wordsOf(this.command, field).length > 0 &&
        !!this.command.registeredArguments[field.position]?.parseArg
      );
    const { key, options } = field;
    return (
      this.#waiting.has(field) ||
      (hasParser(field) && engine.settingsOf(this.command).has(key)) ||
      options.some((option) => engine.validatorOf(option)?.makeDefault)
    );
  }

  #isUnchanged(values: unknown[] | undefined): boolean {
    return (
      values !== undefined &&
      (!readsItself(this.blueprint) ||
        this.values.every((value, index) => Object.is(value, values[index])))
    );
  }

  #declarationOf({ index }: Field): Declaration {
    const { Class, declarations, finalIndexes } = this.blueprint;
    if (!this.#isUnchanged(this.#constructed?.[0])) {
      const [instance, own] = instantiate(
        Class,
        declarations,
        (each) => this.values[finalIndexes[each] as number],
      );
      for (const [name, value] of publicFieldsOf(instance))
        if (isStandIn(value))
          Reflect.defineProperty(instance, name, { get: this.#refuse });
      this.#constructed = [[...this.values], own];
    }
    return this.#constructed?.[1][index] as Declaration;
  }

  /**
   * Gives the field's options the parser and the default of a new construction, and returns that
   * default.
   */
  #adopt(field: OptionField): unknown {
    const scratch = new engine.Command();
    const own = declareOption(scratch, this.#declarationOf(field));
    field.options.forEach((option, place) => {
      const model = own[place] as Option;
      if (fixedPartOf(option) !== fixedPartOf(model))
        refuseChange(this.blueprint.Class);
      engine.readLike(option, model);
    });
    // Commander 15 gives a negation its default only at this step.
    stepOf(scratch, 'prepare')();
    return scratch.getOptionValue(field.key);
  }

  #settleField(field: Field): unknown {
    const { command } = this;
    if (!isOptionField(field))
      return parseArgument(command, field, this.#declarationOf(field));
    const { key, options } = field;
    if (!this.#isUnchanged(this.#seen.get(field))) {
      this.#seen.set(field, [...this.values]);
      const fallback = this.#adopt(field);
      const uses = this.#waiting.get(field) ?? [];
      const source = command.getOptionValueSource(key);
      const start = this.#earlier.get(key) ?? fallback;
      if (
        uses.length > 0 ||
        source === 'default' ||
        (!source &&
          start !== undefined &&
          command.getOptionValue(key) === undefined)
      )
        command.setOptionValueWithSource(key, start, 'default');
      for (const use of uses) this.emit(...use);
    }
    const { value, source } = engine.valueAhead(command, key);
    return source === 'implied' ? fitImplied(options, value) : value;
  }
}
