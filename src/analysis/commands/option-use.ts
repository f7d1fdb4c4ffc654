// For each command, the keys that it declares and the keys that the code reads.
import type { Option } from 'commander';
import type { CommandValue, OptionsValue } from '../flow/values.js';
import type { ChainCall } from '../syntax/nodes.js';
import { remembered } from '../syntax/source.js';
import { optionDeclaredBy, type Declaration } from './declarations.js';
import type { Analysis } from './find-commands.js';
import type { CommandFacts } from '../flow/command-facts.js';
import {
  groupWithAncestors,
  groupWithDescendants,
  holdersOf,
  commandsIn,
  type Group,
} from './relatives.js';

export interface DeclaredOption {
  chainCall: ChainCall;
  declaration: Declaration;
  option: Option;
}

/** Among keys, `undefined` stands for any key at all. */
type Keys = Set<string | undefined>;

class KeysByCommand {
  readonly #ofGroup = new Map<Group, Keys>();
  readonly #ofCommand = new Map<CommandFacts, Keys[]>();

  add(group: Group, key: string | undefined): void {
    const known = this.#ofGroup.get(group);
    if (known) return void known.add(key);
    const keys = new Set([key]);
    this.#ofGroup.set(group, keys);
    for (const facts of group)
      this.#ofCommand.set(facts, [...(this.#ofCommand.get(facts) ?? []), keys]);
  }

  mayHave(facts: CommandFacts, key: string | undefined): boolean {
    return this.#setsOf(facts).some(
      (keys) => keys.has(key) || keys.has(undefined),
    );
  }

  hasAny(facts: CommandFacts): boolean {
    return this.#ofCommand.has(facts);
  }

  /** The keys of all these commands together. */
  readonly of = remembered((group: Group): Keys => {
    const sets = new Set(group.flatMap((facts) => this.#setsOf(facts)));
    return new Set([...sets].flatMap((keys) => [...keys]));
  });

  #setsOf(facts: CommandFacts): Keys[] {
    return this.#ofCommand.get(facts) ?? [];
  }
}

export interface OptionUse {
  declared: Map<CommandFacts, DeclaredOption[]>;
  /** The keys that can have a value. */
  settable: KeysByCommand;
  read: KeysByCommand;
}

function addDeclarations(
  facts: CommandFacts,
  { declared, settable }: OptionUse,
  analysis: Analysis,
): void {
  const own: DeclaredOption[] = [];
  declared.set(facts, own);
  for (const { chainCall, reach } of facts.chainCalls) {
    const { declaration, option, keys } = optionDeclaredBy(chainCall, analysis);
    for (const key of keys) settable.add(commandsIn({ facts, reach }), key);
    if (declaration && option && reach === 'self')
      own.push({ chainCall, declaration, option });
  }
  for (const { key, reach } of facts.writes)
    settable.add(commandsIn({ facts, reach }), key);
  if (facts.origin === 'received' || facts.hasUnseenDeclarations)
    settable.add(commandsIn({ facts, reach: 'self' }), undefined);
}

/**
 * The commands whose options unseen code can read from this value. From a command it can get to the
 * ancestors and the subcommands. If the whole project is in sight, the unseen code must be a library,
 * which cannot know the subcommands' keys. So they are left out.
 */
export function exposedBy(
  value: CommandValue | OptionsValue,
  { project }: Analysis,
): Group[] {
  if (value.kind === 'options') return [holdersOf(value)];
  const commands = commandsIn(value);
  return [
    groupWithAncestors(commands),
    ...(project.isWhole ? [] : [groupWithDescendants(commands)]),
  ];
}

function addReads(
  { reads, escapes }: CommandFacts,
  { read, settable }: OptionUse,
  analysis: Analysis,
): void {
  for (const { key, options } of reads) read.add(holdersOf(options), key);
  for (const value of escapes) {
    for (const group of exposedBy(value, analysis)) read.add(group, undefined);
    if (value.kind === 'command')
      settable.add(groupWithDescendants(commandsIn(value)), undefined);
  }
}

export const optionUseIn = remembered((analysis: Analysis): OptionUse => {
  const use = {
    declared: new Map<CommandFacts, DeclaredOption[]>(),
    settable: new KeysByCommand(),
    read: new KeysByCommand(),
  };
  for (const facts of analysis.commands) {
    addDeclarations(facts, use, analysis);
    addReads(facts, use, analysis);
  }
  return use;
});
