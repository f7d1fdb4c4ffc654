// One parse of a class, whose parsers and defaults may read its fields, as in
// `parseInt(text, this.hex ? 16 : 10)`. It has four steps:
//
// 1. Construct the class. A field gets its value unless that needs a parser function. Such a
//    field waits, and holds a stand-in. So does a later one with a schema, which may read it.
// 2. Run those parsers in the order of the line. One that reads a waiting field has that parsed first.
// 3. Construct the class again, so that each default comes from true values.
// 4. Run again any parser for which that has changed something.
import { isDeepStrictEqual } from 'node:util';
import { isObject } from '../shared/is-object.js';
import { engine } from '../extended/engine.js';
import type { Failure } from '../extended/errors/failure.js';
import { defineOnDemand } from '../shared/on-demand.js';
import type { Blueprint } from './blueprint.js';
import { instantiate, nameOf, type Declaration } from './construct.js';
import { isOptionField, type Field } from './declare-on.js';
import type { Inputs, Use } from './inputs.js';
import {
  adopt,
  defaultOf,
  hasParser,
  hasSchema,
  isPure,
  makesDefault,
  modelOf,
  parseArgument,
  parserOf,
  type Model,
} from './models.js';
import {
  haveChanged,
  watchPlainProperties,
  type PlainValues,
} from './plain-properties.js';
import { makeStandIn, refusingLaterFields } from './stand-in.js';

/** The parsing of one field. */
interface Run {
  field: Field;
  model: Model;
  /** Whether an earlier field held a stand-in when the parser was made. */
  isProvisional: boolean;
  /** How many of its flags have been parsed. */
  count: number;
  /** The fields that the parser has read, or may have read, with their values. */
  seen: Map<Field, unknown>;
  /** The same for the class's plain properties. */
  plainReads: PlainValues;
}

/** An object is made anew by each construction, so it does not count as a change. */
const differs = (one: unknown, other: unknown): boolean =>
  !Object.is(one, other) && (!isObject(one) || !isObject(other));

const isSame = (one: Declaration, other: Declaration): boolean =>
  one.source === other.source &&
  one.rest.every((part, at) => part === other.rest[at]);

export class Invocation {
  /** While set, a refusal is only thrown, and not reported. */
  isTentative = false;
  readonly #values = new Map<Field, unknown>();
  readonly #failures = new Map<Field, Failure>();
  readonly #runs = new Map<Field, Run>();
  readonly #running: Run[] = [];
  #lastRun: Run | undefined;
  /** What the last construction has given for each field. */
  readonly #made = new Map<
    Field,
    { declaration: Declaration; model: Model; fallback: unknown }
  >();
  #plainValues: PlainValues = new Map();
  /** The first declaration that got a stand-in in that construction. */
  #firstStandIn = Infinity;
  /** The fields that have been parsed since then. */
  readonly #changed = new Set<Field>();
  /** A lone field has no other to read, so its recorded declaration will do, once. */
  readonly #needsInstance: boolean;

  constructor(
    private readonly blueprint: Blueprint,
    private readonly fields: Field[],
    readonly inputs: Inputs,
    private readonly emit: (use: Use, isTentative: boolean) => void,
  ) {
    this.#needsInstance = blueprint.isUsed || blueprint.declarations.length > 1;
    blueprint.isUsed = true;
  }

  /** Whether the result of the last parser may depend on another field. */
  get hasSeenFields(): boolean {
    return Boolean(this.#lastRun?.seen.size);
  }

  /** A field's value before the configuration is loaded. */
  valueForLoader(field: Field): unknown {
    this.inputs.gatherAgain();
    if (this.#made.size === 0) this.#construct();
    this.#parseAll([field]);
    // A plain property that the parser has read may come from any field before it.
    if (this.#runs.get(field)?.plainReads.size) {
      const soFar = this.fields.filter(({ place }) => place <= field.place);
      this.#parseAll(soFar.filter((each) => this.#hasInput(each)));
      this.#parseOutdated(soFar);
    }
    return this.#values.get(field);
  }

  /** Gives each field its value, once the flags, the variables and the configuration are read. */
  settle(): void {
    const { fields, inputs } = this;
    inputs.gatherAgain();
    const configured = fields.filter(
      (field) => isOptionField(field) && inputs.settings.has(field.key),
    );
    // What was parsed for a loader starts again if the configuration bears on it.
    for (const field of this.#runs.keys())
      if (
        configured.some((other) =>
          other === field
            ? !this.#hasWords(field)
            : other.place < field.index || !other.isPublic,
        )
      )
        this.#forget(field);
    this.#failures.clear();
    this.#construct();
    const counts = new Map<Field, number>();
    for (const field of inputs.order) {
      counts.set(field, (counts.get(field) ?? 0) + 1);
      this.#parseAll([field], counts.get(field));
    }
    this.#parseAll([
      ...configured,
      ...fields.filter((field) => this.#hasInput(field)),
    ]);
    this.#parseOutdated(fields);
  }

  /** Steps 3 and 4. */
  #parseOutdated(fields: Field[]): void {
    for (const field of fields) {
      if (this.#changed.size > 0) this.#construct();
      if (!this.#isOutdated(field)) continue;
      const before = this.#values.get(field);
      this.#forget(field);
      this.#parseAll([field]);
      if (isDeepStrictEqual(before, this.#values.get(field)))
        this.#changed.delete(field);
    }
    if (this.#changed.size > 0) this.#construct();
  }

  /** A field's value, or the `Failure` of its parser. */
  outcomeOf(field: Field): unknown {
    return this.#failures.get(field) ?? this.#values.get(field);
  }

  #modelOf(field: Field): Model {
    return this.#made.get(field)?.model as Model;
  }

  /** Whether the parser was made outside the class, as `Number` is, and so can read no field. */
  #hasOutsideParser(field: Field, model = this.#modelOf(field)): boolean {
    const first = this.blueprint.declarations[field.index] as Declaration;
    return parserOf(model) === parserOf(modelOf(field, first));
  }

  #hasWords(field: Field): boolean {
    return (
      (isOptionField(field)
        ? this.inputs.usesOf(field)
        : this.inputs.wordsOf(field)
      ).length > 0
    );
  }

  #hasInput(field: Field): boolean {
    const isGiven =
      this.#hasWords(field) ||
      (isOptionField(field) && this.inputs.settings.has(field.key));
    return isGiven && hasParser(this.#modelOf(field));
  }

  #waits(field: Field): boolean {
    return !this.#values.has(field) && !this.#failures.has(field);
  }

  #forget(field: Field): void {
    this.#runs.delete(field);
    this.#values.delete(field);
  }

  #construct(): void {
    const { Class, declarations, finalIndexes, replacements, indexes } =
      this.blueprint;
    const byIndex = new Map(this.fields.map((field) => [field.index, field]));
    const given = new Map<Field, unknown>();
    this.#firstStandIn = Infinity;
    this.#changed.clear();
    const receive = (index: number, declaration: Declaration): unknown => {
      const field = byIndex.get(finalIndexes[index] as number);
      if (!field) return replacements.get(index);
      // A base's declaration gets the value of the subclass's, as that was last made.
      const last =
        this.#made.get(field)?.declaration ??
        (declarations[field.index] as Declaration);
      const value = this.#settle(
        field,
        index === field.index ? declaration : last,
        index,
      );
      if (given.has(field) && differs(given.get(field), value))
        this.#changed.add(field);
      given.set(field, value);
      return value;
    };
    if (!this.#needsInstance)
      return declarations.forEach((each, index) => receive(index, each));
    const instance = instantiate(Class, declarations, receive);
    const fieldsByName = new Map<PropertyKey, Field>();
    for (const [name, index] of indexes) {
      const field = byIndex.get(index) as Field;
      if (Object.is(Reflect.get(instance, name), given.get(field)))
        fieldsByName.set(name, field);
    }
    this.#plainValues = watchPlainProperties(instance, fieldsByName, () =>
      this.#running.at(-1),
    );
    for (const [name, field] of fieldsByName)
      defineOnDemand(instance, name, () => this.#read(field));
  }

  /** A field's value in a construction, or a stand-in if it has to wait. */
  #settle(field: Field, declaration: Declaration, index: number): unknown {
    const last = this.#made.get(field);
    const model =
      last && isSame(last.declaration, declaration)
        ? last.model
        : modelOf(field, declaration);
    const fallback = isOptionField(field)
      ? adopt(field, model, this.blueprint.Class)
      : undefined;
    this.#made.set(field, { declaration, model, fallback });
    const hasInput = this.#hasInput(field);
    if (!hasInput && !makesDefault(model)) this.#forget(field);
    const seesTrueValues = index < this.#firstStandIn;
    const isSafe = hasInput
      ? isPure(model) ||
        (hasSchema(model) && seesTrueValues && index === field.index)
      : !makesDefault(model) || seesTrueValues;
    if (isSafe && this.#waits(field)) {
      const { Class, publicNames } = this.blueprint;
      refusingLaterFields(
        Class.prototype,
        isPure(model) ? [] : publicNames,
        () => this.#tryTo(field, Infinity),
      );
    }
    this.#changed.delete(field);
    if (this.#values.has(field)) return this.#values.get(field);
    this.#firstStandIn = Math.min(this.#firstStandIn, index);
    return makeStandIn(() => this.#refuse(field));
  }

  #refuse(field: Field): never {
    throw (
      this.#failures.get(field) ??
      new Error(
        `A parser of ${nameOf(this.blueprint.Class)} reads a field that has not been parsed yet: declare that field earlier`,
      )
    );
  }

  /** What a parser gets from a public field. */
  #read(field: Field): unknown {
    const run = this.#running.at(-1);
    if (run && field.place >= run.field.index && this.#hasInput(field))
      this.#refuse(field);
    this.#parseAll([field]);
    if (!this.#values.has(field)) this.#refuse(field);
    run?.seen.set(field, this.#values.get(field));
    return this.#values.get(field);
  }

  /** A `Failure` is kept, since the command reports it at its own time. */
  #parseAll(fields: Field[], count = Infinity): void {
    for (const field of fields) {
      try {
        this.#parse(field, count);
      } catch (error) {
        if (!(error instanceof engine.Failure)) throw error;
        this.#failures.set(field, error);
      }
    }
  }

  /** Parses a waiting field, up to its flag number `count`. */
  #parse(field: Field, count: number): void {
    if (!this.#waits(field) || this.#running.some((run) => run.field === field))
      return;
    const earlier = this.fields.filter(
      ({ place }) => place < field.index && place !== field.place,
    );
    const catchUp = (others: Field[], mayConstruct = true): void => {
      this.#parseAll(others.filter((other) => this.#hasInput(other)));
      if (mayConstruct && others.some((other) => this.#changed.has(other)))
        this.#construct();
    };
    // The read of a field that is not public cannot be noticed, so the parser is taken to make it.
    const hidden = earlier.filter(({ isPublic }) => !isPublic);
    catchUp(hidden, hidden.length > 0 && !this.#hasOutsideParser(field));
    if (!this.#waits(field)) return;
    if (this.#firstStandIn < field.place) {
      if (this.#tryTo(field, count, hidden)) return;
      // The parser may have failed only because it was made from a stand-in.
      catchUp(earlier);
    }
    if (this.#waits(field)) this.#advance(field, count, hidden);
  }

  #tryTo(field: Field, count: number, hidden: Field[] = []): boolean {
    const { isTentative } = this;
    this.isTentative = true;
    try {
      this.#advance(field, count, hidden);
      return true;
    } catch {
      this.#forget(field);
      return false;
    } finally {
      this.isTentative = isTentative;
    }
  }

  #advance(field: Field, count: number, hidden: Field[]): void {
    const { inputs } = this;
    const run = this.#runs.get(field) ?? this.#start(field, hidden);
    this.#running.push(run);
    try {
      const uses = isOptionField(field) ? inputs.usesOf(field) : [];
      for (; run.count < Math.min(count, uses.length); run.count++)
        this.emit(uses[run.count] as Use, this.isTentative);
      if (run.count < uses.length) return;
      this.#values.set(
        field,
        isOptionField(field)
          ? inputs.valueOf(field)
          : parseArgument(this.#modelOf(field), inputs.wordsOf(field)),
      );
      this.#changed.add(field);
    } finally {
      this.#lastRun = this.#running.pop();
    }
  }

  #start(field: Field, hidden: Field[]): Run {
    if (isOptionField(field))
      this.inputs.reset(field, this.#made.get(field)?.fallback);
    const model = this.#modelOf(field);
    const run: Run = {
      field,
      model,
      isProvisional:
        this.#firstStandIn < field.index || field.place < field.index,
      count: 0,
      plainReads: new Map(),
      seen: new Map(
        isPure(model)
          ? []
          : hidden.map((other) => [other, this.#values.get(other)]),
      ),
    };
    this.#runs.set(field, run);
    return run;
  }

  #isOutdated(field: Field): boolean {
    const run = this.#runs.get(field);
    if (!run || !this.#values.has(field) || !this.#hasInput(field))
      return false;
    if (
      [...run.seen].some(([other, value]) =>
        differs(value, this.#values.get(other)),
      ) ||
      haveChanged(run.plainReads, this.#plainValues)
    )
      return true;
    if (!run.isProvisional) return false;
    const now = this.#modelOf(field);
    // A parser that is written in the class is a new function each time, which tells nothing.
    const canCompare = this.#hasOutsideParser(field, run.model) || isPure(now);
    return (
      differs(defaultOf(run.model), defaultOf(now)) ||
      (canCompare && parserOf(run.model) !== parserOf(now))
    );
  }
}
