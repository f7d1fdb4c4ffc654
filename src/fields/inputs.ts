// What one parse gives a class's fields: the flags that wait for a parser, the words of each
// argument, and the configuration.
import type { Command, Option, ParseOptionsResult } from 'commander';
import { settingsIn, type Setting } from '../extended/config/sections.js';
import { engine } from '../extended/engine.js';
import {
  resolve,
  turnsOff,
  type Reading,
  type Sources,
} from '../extended/resolve.js';
import { saysOff } from '../extended/validators/switches.js';
import {
  childNamed,
  isSwitch,
  parsedValuesOf,
  visibleOf,
} from '../shared/commands.js';
import { conflictsOf, fieldOf, impliedBy } from '../shared/internals.js';
import type { ArgumentField, OptionField } from './declare-on.js';
import { fitImplied } from './implied.js';

/** What Commander emits for one use of a flag or a variable. */
export type Use = [event: string, word?: string | null];

export const eventOf = (option: Option): string => `option:${option.name()}`;

interface Gathered {
  sources: Sources;
  settings: Map<string, Setting>;
  /** The options that can decide another key's value. */
  related: Option[];
}

export class Inputs {
  /** The field of each use that is held back, in the order of the line. */
  readonly order: OptionField[] = [];
  /** What the command has made of the words that are not its flags. */
  rest: ParseOptionsResult = { operands: [], unknown: [] };
  readonly #uses = new Map<OptionField, Use[]>();
  /** The value that a key had before its held flags, if that was not its default. */
  readonly #earlier = new Map<string, unknown>();
  /** The configured values that have been parsed, kept so that their parsers run only once. */
  readonly #readings = new Map<string, Reading>();
  #known: Gathered | undefined;

  constructor(
    private readonly command: Command,
    private readonly earlierOperands: string[],
  ) {}

  /** Holds a flag or a variable back. Its source is set now, so that `implies` works. */
  hold(field: OptionField, option: Option, use: Use): void {
    const { command } = this;
    const { key } = field;
    const uses = this.usesOf(field);
    const isFlag = use[0] === eventOf(option);
    if (!isFlag && uses[0]?.[0].startsWith('option:')) return;
    const value = command.getOptionValue(key) as unknown;
    if (
      uses.length === 0 &&
      value !== undefined &&
      command.getOptionValueSource(key) !== 'default'
    )
      this.#earlier.set(key, value);
    this.#uses.set(field, uses);
    uses.push(use);
    this.order.push(field);
    const text = isFlag ? 'on' : (process.env[option.envVar ?? ''] ?? '');
    if (text.trim() && !(isSwitch(option) && saysOff(text)))
      command.setOptionValueWithSource(
        key,
        option.negate ? false : undefined,
        isFlag ? 'cli' : 'env',
      );
  }

  usesOf(field: OptionField): Use[] {
    return this.#uses.get(field) ?? [];
  }

  /** The words that Commander will give the argument. */
  wordsOf({ position }: ArgumentField): string[] {
    const visible = visibleOf(this.command);
    const { operands, unknown } = this.rest;
    // The parse will end in help or in an error, so the words are not worth a parser's effects.
    if (unknown.length > 0 && !fieldOf(visible, 'allowsUnknown')) return [];
    const all = [...this.earlierOperands, ...operands, ...unknown];
    if (childNamed(visible, all[0]) || fieldOf(visible, 'defaultCommandName'))
      return [];
    const declared = this.command.registeredArguments;
    const isLast = position === declared.length - 1;
    if (declared[position]?.variadic)
      return all.slice(position, isLast ? undefined : -1);
    const isTrailing = declared[position - 1]?.variadic;
    return isTrailing
      ? all.slice(position).slice(-1)
      : all.slice(position, position + 1);
  }

  get settings(): Map<string, Setting> {
    return this.#gather().settings;
  }

  /** To be called when a variable has been read or a configuration loaded. */
  gatherAgain(): void {
    this.#known = undefined;
  }

  #gather(): Gathered {
    const { command } = this;
    return (this.#known ??= {
      sources: engine.sourcesOf(command),
      settings: settingsIn(engine.progressOf(command).sections),
      related: command.options.filter(
        (option) => conflictsOf(option).length + impliedBy(option).length > 0,
      ),
    });
  }

  /** Leaves a key as it is before its parser has run. */
  reset(field: OptionField, fallback: unknown): void {
    const { command } = this;
    const { key } = field;
    const source = command.getOptionValueSource(key);
    const isUnset =
      !source &&
      fallback !== undefined &&
      command.getOptionValue(key) === undefined;
    this.#readings.delete(key);
    if (this.#uses.has(field) || source === 'default' || isUnset)
      command.setOptionValueWithSource(
        key,
        this.#earlier.get(key) ?? fallback,
        'default',
      );
  }

  /** The value that a field will get, without running any other field's parser. It may throw a `Failure`. */
  valueOf({ key, options }: OptionField): unknown {
    const stored: unknown = parsedValuesOf(this.command)[key];
    if (this.command.getOptionValueSource(key) === 'cli') return stored;
    const { sources, settings, related } = this.#gather();
    const plans: Sources['settings'] = new Map();
    for (const each of [
      ...related.map((option) => option.attributeName()),
      key,
    ]) {
      const plan = sources.settings.get(each);
      if (plan && each === key) plans.set(key, () => this.#readOnce(key, plan));
      else if (plan)
        plans.set(each, () => ({
          isOff: turnsOff(plan),
          read: () => settings.get(each)?.value,
        }));
    }
    const made = sources.defaults.get(key);
    const defaults = new Map(made && [[key, made]]);
    const { value, source } =
      resolve(related, { ...sources, settings: plans, defaults }).get(key) ??
      {};
    if (value === undefined) return stored;
    return source === 'implied' ? fitImplied(options, value) : value;
  }

  #readOnce(key: string, plan: () => Reading): Reading {
    const known = this.#readings.get(key);
    if (known) return known;
    const { isOff, read } = plan();
    const keep = (): unknown => {
      const value = read();
      this.#readings.set(key, { isOff, read: () => value });
      return value;
    };
    return { isOff, read: keep };
  }

  /** Stores each key's value on the command. */
  store(): void {
    const sources = engine.sourcesOf(this.command);
    for (const [key, reading] of this.#readings)
      sources.settings.set(key, () => reading);
    engine.storeValues(this.command, sources);
  }
}
