// One parse of a class, whose parsers and defaults may read its fields, as in
// `parseInt(text, this.hex ? 16 : 10)`. It has four steps:
//
// 1. Construct the class. A field whose input needs a parser function waits, and holds a stand-in
//    for now. So does a later field with a schema, since that schema may read the earlier field.
// 2. Run those parsers in the order of the line. One that reads a waiting field has that parsed first.
// 3. Construct the class again, so that each default comes from true values.
// 4. Run a parser again if it, its default or a value that it read differs in the new instance.
//
// Take `unit`, which has a parser function, and then `size`, whose default or parser depends on it.
// In step 1 `unit` is a stand-in, and `#firstStandInIndex` records that all after it may be wrong. So
// the run of `size` in step 2 is marked `mayComeFromStandIn`. Parsing puts both fields in
// `#parsedSinceConstruction`, which means that the instance is stale, and causes step 3. Then
// `#mustParseAgain` compares what `size` was made from, and what it read, with the new instance.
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
  /** Whether an earlier field held a stand-in when this parser and its default were made, so that they may be wrong. */
  mayComeFromStandIn: boolean;
  /** How many of its flags have been parsed. */
  count: number;
  /** The fields that the parser has read, or may have read, with their values. */
  seen: Map<Field, unknown>;
  /** The same for the class's plain properties. */
  plainReads: PlainValues;
}

/** Two objects never count as different, since each construction makes its own. */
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
  /** The index of the first field that got a stand-in in that construction. What was made after it may be wrong. */
  #firstStandInIndex = Infinity;
  /** The fields whose value the last instance lacks. While there are any, the class must be constructed again. */
  readonly #parsedSinceConstruction = new Set<Field>();
  /** False only in the first parse of a class with one field, which can use the declaration that the blueprint recorded. */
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
      const soFar = this.fields.filter(
        ({ firstIndex }) => firstIndex <= field.firstIndex,
      );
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
            : other.firstIndex < field.index || !other.isPublic,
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

  /** Steps 3 and 4: constructs the class again, and runs each parser again whose inputs that has changed. */
  #parseOutdated(fields: Field[]): void {
    for (const field of fields) {
      if (this.#parsedSinceConstruction.size > 0) this.#construct();
      if (!this.#mustParseAgain(field)) continue;
      const before = this.#values.get(field);
      this.#forget(field);
      this.#parseAll([field]);
      if (isDeepStrictEqual(before, this.#values.get(field)))
        this.#parsedSinceConstruction.delete(field);
    }
    if (this.#parsedSinceConstruction.size > 0) this.#construct();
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

  /** Whether the field has neither a value nor a failure yet. */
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
    this.#firstStandInIndex = Infinity;
    this.#parsedSinceConstruction.clear();
    const receive = (index: number, declaration: Declaration): unknown => {
      const field = byIndex.get(finalIndexes[index] as number);
      if (!field) return replacements.get(index);
      // The base's initialiser runs before a subclass's override is seen, so use the override that was recorded last time.
      const last =
        this.#made.get(field)?.declaration ??
        (declarations[field.index] as Declaration);
      const value = this.#valueInConstruction(
        field,
        index === field.index ? declaration : last,
        index,
      );
      if (given.has(field) && differs(given.get(field), value))
        this.#parsedSinceConstruction.add(field);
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
  #valueInConstruction(
    field: Field,
    declaration: Declaration,
    index: number,
  ): unknown {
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
    const seesTrueValues = index < this.#firstStandInIndex;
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
    this.#parsedSinceConstruction.delete(field);
    if (this.#values.has(field)) return this.#values.get(field);
    this.#firstStandInIndex = Math.min(this.#firstStandInIndex, index);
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
    if (run && field.firstIndex >= run.field.index && this.#hasInput(field))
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
      ({ firstIndex }) =>
        firstIndex < field.index && firstIndex !== field.firstIndex,
    );
    const catchUp = (others: Field[], mayConstruct = true): void => {
      this.#parseAll(others.filter((other) => this.#hasInput(other)));
      if (
        mayConstruct &&
        others.some((other) => this.#parsedSinceConstruction.has(other))
      )
        this.#construct();
    };
    // A read of a `#private` field cannot be noticed, so each parser is assumed to read all the earlier ones.
    const earlierPrivate = earlier.filter(({ isPublic }) => !isPublic);
    catchUp(
      earlierPrivate,
      earlierPrivate.length > 0 && !this.#hasOutsideParser(field),
    );
    if (!this.#waits(field)) return;
    if (this.#firstStandInIndex < field.firstIndex) {
      if (this.#tryTo(field, count, earlierPrivate)) return;
      // The parser may have failed only because it was made from a stand-in.
      catchUp(earlier);
    }
    if (this.#waits(field)) this.#advance(field, count, earlierPrivate);
  }

  /** Parses without reporting. If that fails, the field waits again and the result is false. */
  #tryTo(field: Field, count: number, earlierPrivate: Field[] = []): boolean {
    const { isTentative } = this;
    this.isTentative = true;
    try {
      this.#advance(field, count, earlierPrivate);
      return true;
    } catch {
      this.#forget(field);
      return false;
    } finally {
      this.isTentative = isTentative;
    }
  }

  /** Gives the parser the field's flags up to number `count`, and stores the value after the last. */
  #advance(field: Field, count: number, earlierPrivate: Field[]): void {
    const { inputs } = this;
    const run = this.#runs.get(field) ?? this.#start(field, earlierPrivate);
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
      this.#parsedSinceConstruction.add(field);
    } finally {
      this.#lastRun = this.#running.pop();
    }
  }

  #start(field: Field, earlierPrivate: Field[]): Run {
    if (isOptionField(field))
      this.inputs.reset(field, this.#made.get(field)?.fallback);
    const model = this.#modelOf(field);
    const run: Run = {
      field,
      model,
      mayComeFromStandIn:
        this.#firstStandInIndex < field.index || field.firstIndex < field.index,
      count: 0,
      plainReads: new Map(),
      seen: new Map(
        isPure(model)
          ? []
          : earlierPrivate.map((other) => [other, this.#values.get(other)]),
      ),
    };
    this.#runs.set(field, run);
    return run;
  }

  /** Whether a field or a property that the parser read has changed, or its parser or default has. */
  #mustParseAgain(field: Field): boolean {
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
    if (!run.mayComeFromStandIn) return false;
    const now = this.#modelOf(field);
    // A parser that is written in the class is a new function each time, which tells nothing.
    const canCompare = this.#hasOutsideParser(field, run.model) || isPure(now);
    return (
      differs(defaultOf(run.model), defaultOf(now)) ||
      (canCompare && parserOf(run.model) !== parserOf(now))
    );
  }
}
