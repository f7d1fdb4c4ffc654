// Sorts what a loader returned by command and by key, and refuses what fits none.
import type { Command } from 'commander';
import { internalsOf, storingOptionsOf } from '../../shared/internals.js';
import { camelCase, nearest } from '../../text/names.js';

export interface Setting {
  /** The key as it was written, after the names of its subcommands. */
  path: string;
  value: unknown;
}

export interface Section {
  settings: Map<string, Setting>;
  below: Map<Command, Section>;
}

/** A module's namespace and an object of another realm count too. */
const isRecord = (value: unknown): value is Record<string, unknown> =>
  /^\[object (?:Object|Module)\]$/.test(Object.prototype.toString.call(value));

/** Each option's key, under its camel-case and its kebab-case spelling. */
function spellingsOf(command: Command): Map<string, string> {
  const spellings = new Map<string, string>();
  for (const option of storingOptionsOf(command)) {
    const key = option.attributeName();
    spellings.set(key, key);
    spellings.set(option.name().slice(option.negate ? 'no-'.length : 0), key);
    spellings.set(
      key.replace(/(?<=.)[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
      key,
    );
  }
  return spellings;
}

function unknownKey(prefix: string, name: string, known: string[]): Error {
  const meant = nearest(name, known);
  const hint =
    meant === undefined ? '' : ` (did you mean '${prefix}${meant}'?)`;
  return new Error(`unknown configuration key '${prefix}${name}'${hint}`);
}

export function readSection(
  command: Command,
  values: unknown,
  prefix = '',
): Section {
  if (!isRecord(values)) {
    const subject = prefix
      ? `configuration key '${prefix.slice(0, -1)}' names a subcommand, and`
      : 'the configuration';
    throw new Error(`${subject} must be an object of options`);
  }
  const spellings = spellingsOf(command);
  // An executable has options that only it knows.
  const children = command.commands.filter(
    (child) => !internalsOf(child)._executableHandler,
  );
  const section: Section = { settings: new Map(), below: new Map() };
  for (const [name, value] of Object.entries(values)) {
    const path = prefix + name;
    const key = spellings.get(name);
    const child = children.find(
      (each) => each.name() === name || camelCase(each.name()) === name,
    );
    if (child && (key === undefined || isRecord(value))) {
      if (section.below.has(child))
        throw new Error(`configuration key '${path}' names a subcommand twice`);
      section.below.set(child, readSection(child, value ?? {}, `${path}.`));
    } else if (key === undefined) {
      const keys = name.includes('-')
        ? [...spellings.keys()].reverse()
        : [...new Set(spellings.values())];
      throw unknownKey(prefix, name, [
        ...keys,
        ...children.map((each) => each.name()),
      ]);
    } else if (value !== undefined) {
      const twin = section.settings.get(key)?.path;
      if (twin)
        throw new Error(
          `configuration keys '${twin}' and '${path}' name one option: remove one`,
        );
      section.settings.set(key, { path, value });
    }
  }
  return section;
}
