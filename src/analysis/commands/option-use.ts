// For each command, the keys that it declares and the keys that the code reads.
import type { Option } from 'commander';
import { optionMethods } from '../commander/methods.js';
import type { CommandValue, OptionsValue } from '../flow/values.js';
import type { Link } from '../syntax/nodes.js';
import { remembered } from '../syntax/source.js';
import {
  keysSetBy,
  optionOf,
  readDeclaration,
  type Declaration,
} from './declarations.js';
import type { Analysis } from './find-commands.js';
import type { Model } from '../flow/command-facts.js';
import {
  andAncestors,
  andDescendants,
  holdersOf,
  modelsIn,
  type Group,
} from './relatives.js';

export interface Declared {
  link: Link;
  declaration: Declaration;
  option: Option;
}

/** Among keys, `undefined` stands for any key at all. */
type Keys = Set<string | undefined>;

class KeysByCommand {
  readonly #ofGroup = new Map<Group, Keys>();
  readonly #ofModel = new Map<Model, Keys[]>();

  add(group: Group, key: string | undefined): void {
    const known = this.#ofGroup.get(group);
    if (known) return void known.add(key);
    const keys = new Set([key]);
    this.#ofGroup.set(group, keys);
    for (const model of group)
      this.#ofModel.set(model, [...(this.#ofModel.get(model) ?? []), keys]);
  }

  mayHave(model: Model, key: string): boolean {
    return this.#setsOf(model).some(
      (keys) => keys.has(key) || keys.has(undefined),
    );
  }

  hasAny(model: Model): boolean {
    return this.#ofModel.has(model);
  }

  /** The keys of all these commands together. */
  readonly of = remembered((group: Group): Keys => {
    const sets = new Set(group.flatMap((model) => this.#setsOf(model)));
    return new Set([...sets].flatMap((keys) => [...keys]));
  });

  #setsOf(model: Model): Keys[] {
    return this.#ofModel.get(model) ?? [];
  }
}

export interface OptionUse {
  declared: Map<Model, Declared[]>;
  /** The keys that can have a value. */
  settable: KeysByCommand;
  read: KeysByCommand;
}

function addDeclarations(
  model: Model,
  { declared, settable }: OptionUse,
  analysis: Analysis,
): void {
  const own: Declared[] = [];
  declared.set(model, own);
  for (const { link, reach } of model.links) {
    if (!optionMethods.has(link.method)) continue;
    const declaration = readDeclaration(link, analysis);
    const option = declaration && optionOf(declaration, analysis);
    for (const key of keysSetBy(declaration, option))
      settable.add(modelsIn({ model, reach }), key);
    if (option && reach === 'self') own.push({ link, declaration, option });
  }
  for (const { key, reach } of model.writes)
    settable.add(modelsIn({ model, reach }), key);
  if (model.origin === 'received' || model.hasUnseenDeclarations)
    settable.add(modelsIn({ model, reach: 'self' }), undefined);
}

/**
 * The commands whose options unseen code can read from this value. From a command it can get to the
 * ancestors and the subcommands. With the whole project in sight that code is a library, which does
 * not know the subcommands' keys.
 */
export function exposedBy(
  value: CommandValue | OptionsValue,
  { project }: Analysis,
): Group[] {
  if (value.kind === 'options') return [holdersOf(value)];
  const commands = modelsIn(value);
  return [
    andAncestors(commands),
    ...(project.isWhole ? [] : [andDescendants(commands)]),
  ];
}

function addReads(
  { reads, escapes }: Model,
  { read, settable }: OptionUse,
  analysis: Analysis,
): void {
  for (const { key, options } of reads) read.add(holdersOf(options), key);
  for (const value of escapes) {
    for (const group of exposedBy(value, analysis)) read.add(group, undefined);
    if (value.kind === 'command')
      settable.add(andDescendants(modelsIn(value)), undefined);
  }
}

export const optionUseIn = remembered((analysis: Analysis): OptionUse => {
  const use = {
    declared: new Map<Model, Declared[]>(),
    settable: new KeysByCommand(),
    read: new KeysByCommand(),
  };
  for (const model of analysis.models) {
    addDeclarations(model, use, analysis);
    addReads(model, use, analysis);
  }
  return use;
});
