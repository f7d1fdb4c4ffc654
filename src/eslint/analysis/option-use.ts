// For each command, the keys that it declares and the keys that the code reads.
import type { Option } from 'commander';
import { optionMethods } from '../commander/methods.js';
import type { Link } from '../syntax/nodes.js';
import { remembered } from '../syntax/source.js';
import {
  keysSetBy,
  optionOf,
  readDeclaration,
  type Declaration,
} from './declarations.js';
import type { Analysis } from './find-commands.js';
import type { Model } from './model.js';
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

function addReads(
  { reads, escapes }: Model,
  { read, settable }: OptionUse,
  { project }: Analysis,
): void {
  for (const { key, options } of reads) read.add(holdersOf(options), key);
  for (const value of escapes) {
    if (value.kind === 'options') {
      read.add(holdersOf(value), undefined);
      continue;
    }
    // From a command, unseen code can get to its ancestors' values and to its subcommands. With
    // the whole project in sight that code is a library, which does not know the subcommands' keys.
    const commands = modelsIn(value);
    read.add(andAncestors(commands), undefined);
    if (!project.isWhole) read.add(andDescendants(commands), undefined);
    settable.add(andDescendants(commands), undefined);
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
