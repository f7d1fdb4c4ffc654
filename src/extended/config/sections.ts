// Sorts what a loader returned by command and by key, and refuses a key that no command has.
import type { Command } from 'commander';
import {
  defaultChildOf,
  storingOptionsOf,
  keyOf,
} from '../../shared/commands.js';
import { fieldOf } from '../../shared/internals.js';
import { camelCase, suggestionFor } from '../../text/names.js';
import { printable } from '../../text/printable.js';
import { Failure } from '../errors/failure.js';
import { kindOf } from '../validators/kinds.js';

export interface Setting {
  /** The key as it was written, after the names of its subcommands. */
  path: string;
  value: unknown;
}

export interface Section {
  settings: Map<string, Setting>;
  below: Map<Command, Section>;
}

/** Of several configurations, the last to have a key wins. */
export const settingsIn = (sections: Section[]): Map<string, Setting> =>
  new Map(sections.flatMap(({ settings }) => [...settings]));

export type UnknownKeys = 'refuse' | 'ignore';

/**
 * Whether a value is a plain object. A module's namespace counts, and so does an object from a
 * `vm` context, as under Jest.
 */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  /^\[object (?:Object|Module)\]$/.test(kindOf(value));

function refuse(message: string): never {
  throw new Failure(printable(message));
}

/** A name in camel case, kebab case and snake case. */
function spellingsOf(name: string): string[] {
  const kebab = name.replace(
    /(?<=[^-])[A-Z]/g,
    (letter) => `-${letter.toLowerCase()}`,
  );
  return [camelCase(name), name, kebab, kebab.replaceAll('-', '_')];
}

/** What a name can stand for in a command's section. */
interface Names {
  keys: Map<string, string>;
  children: Map<string, Command>;
}

function namesOn(command: Command): Names {
  const names: Names = { keys: new Map(), children: new Map() };
  for (const option of storingOptionsOf(command)) {
    const key = keyOf(option);
    const flag = option.name().slice(option.negate ? 'no-'.length : 0);
    for (const name of [...spellingsOf(flag), ...spellingsOf(key)])
      if (name === key || !names.keys.has(name)) names.keys.set(name, key);
  }
  for (const child of command.commands)
    for (const name of spellingsOf(child.name()))
      if (name === child.name() || !names.children.has(name))
        names.children.set(name, child);
  return names;
}

/** The command, its default subcommand, the default of that, and so on. */
function withDefaults(command: Command | undefined): Command[] {
  return command ? [command, ...withDefaults(defaultChildOf(command))] : [];
}

/** Each path at which the name is a key: on this command, or on one below it. */
const pathsTo = (name: string, command: Command): string[] => [
  ...(namesOn(command).keys.has(name) ? [name] : []),
  ...command.commands.flatMap((child) =>
    pathsTo(name, child).map((path) => `${child.name()}.${path}`),
  ),
];

function refuseUnknown(
  owner: Command,
  prefix: string,
  name: string,
  value: unknown,
  known: Names[],
): never {
  const unknown = `unknown configuration key '${prefix}${name}'`;
  // "Did you mean 'cache'?" would reverse the meaning of `noCache: true`.
  const positive = /^no(?:[-_]|(?=[A-Z]))(.+)/
    .exec(name)?.[1]
    ?.replace(/^./, (first) => first.toLowerCase());
  if (
    positive &&
    typeof value === 'boolean' &&
    known.some(({ keys }) => keys.has(positive))
  )
    refuse(`${unknown}: write \`${positive}: ${!value}\``);
  // The spelling with the same separator as the user's comes first, so that it is the one
  // suggested.
  const separatorOf = (text: string): string | undefined =>
    /[-_]/.exec(text)?.[0];
  const spellings = known.flatMap(({ keys, children }) => [
    ...keys.keys(),
    ...children.keys(),
  ]);
  const alike = spellings.filter(
    (each) => separatorOf(each) === separatorOf(name),
  );
  const meant = suggestionFor(name, [...alike, ...spellings]);
  // A key that is only in the wrong section is a likelier slip than a misspelling.
  const paths =
    pathsTo(name, owner).slice(0, 3).join("' or '") ||
    (meant && prefix + meant);
  return refuse(paths ? `${unknown} (did you mean '${paths}'?)` : unknown);
}

const emptySection = (): Section => ({ settings: new Map(), below: new Map() });

function sectionBelow(section: Section, child: Command): Section {
  if (!section.below.has(child)) section.below.set(child, emptySection());
  return section.below.get(child) as Section;
}

function addSetting(
  { settings }: Section,
  key: string,
  setting: Setting,
): void {
  const twin = settings.get(key)?.path;
  if (twin)
    refuse(
      `configuration keys '${twin}' and '${setting.path}' name one option: remove one`,
    );
  settings.set(key, setting);
}

function readInto(
  top: Section,
  command: Command,
  values: Record<string, unknown>,
  prefix: string,
  unknownKeys: UnknownKeys,
  owner = command,
): void {
  // A default subcommand runs without being named, so its keys may stand at its parent's level
  // too.
  const readers = withDefaults(command);
  const known = readers.map(namesOn);
  for (const [name, value] of Object.entries(values)) {
    const path = prefix + name;
    const depth = known.findIndex(
      ({ keys, children }) => keys.has(name) || children.has(name),
    );
    if (depth === -1) {
      if (name !== '$schema' && unknownKeys === 'refuse')
        refuseUnknown(owner, prefix, name, value, known);
      continue;
    }
    if (value === null || value === undefined) continue;
    const section = readers.slice(1, depth + 1).reduce(sectionBelow, top);
    const key = known[depth]?.keys.get(name);
    const child = known[depth]?.children.get(name);
    if (child && isRecord(value)) {
      // An executable subcommand's options are declared in another program, so its section cannot
      // be checked.
      if (!fieldOf(child, 'isExecutable'))
        readInto(
          sectionBelow(section, child),
          child,
          value,
          `${path}.`,
          unknownKeys,
          owner,
        );
    } else if (key !== undefined) addSetting(section, key, { path, value });
    else if (unknownKeys === 'refuse')
      refuse(
        `configuration key '${path}' names a subcommand, and must be an object of options`,
      );
  }
}

export function readSection(
  command: Command,
  values: unknown,
  unknownKeys: UnknownKeys,
): Section {
  if (!isRecord(values))
    refuse('the configuration must be an object of options');
  const section = emptySection();
  readInto(section, command, values, '', unknownKeys);
  return section;
}
