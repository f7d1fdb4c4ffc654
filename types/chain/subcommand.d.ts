// What `.command()` returns.
import type { OptionValues } from '#commander';
import type { AddArguments } from '../shape/argument-list.js';
import type { WithGlobals } from '../shape/globals.js';
import type { AnyState, State } from '../shape/state.js';
import type { CommandWords } from '../usage/argument-words.js';
import type { CommandMark } from '../usage/refusals.js';
import type { Command } from './command.js';
import type { Become, HolderOf, ResultWithoutThis } from './become.js';
import type { Indexable } from './holding.js';
import type { IsOpenState } from './readers.js';
import type { StateOf } from './state.js';
import type { Extras } from './subclass.js';
import type { KeepsNames, WithMarks } from './with-argument.js';

/** What `.command()` returns: the parent if it is given a description, and else the subcommand. */
export type AfterCommand<
  Self,
  Usage extends string,
  Description,
> = Description extends ''
  ? Subcommand<Self, Usage>
  : Description extends string
    ? [CommandMark<Usage>] extends [never]
      ? Self
      : WithMarks<Self, CommandMark<Usage>>
    : Subcommand<Self, Usage>;

export type Subcommand<Self, Usage extends string> = Self extends Indexable
  ? Child<
      Created<OwnerOfCreateCommand<Self>['createCommand']>,
      CommandWords<Usage>,
      GlobalsFrom<StateOf<Self>>
    >
  : ResultWithoutThis<Self>;

/** What a subcommand inherits. A parent that may be any command may have any option. */
type GlobalsFrom<Parent extends AnyState> =
  IsOpenState<Parent> extends true
    ? OptionValues
    : WithGlobals<Parent['opts'], Parent['globals']>;

type Child<Made extends Indexable, Words, Globals> = Made extends unknown
  ? Become<
      Made,
      AddArguments<Attached<StateOf<Made>, Globals>, Words, KeepsNames<Made>>
    >
  : never;

/**
 * The state of a new subcommand. Its size is 0 even after `createCommand(): App`, so that a
 * misspelt key of its options is an error.
 */
type Attached<Made extends AnyState, Globals> = State<
  Made['args'],
  Made['opts'],
  Globals,
  Made['declared'],
  [keyof Made['opts']] extends [never] ? 0 : Made['size'],
  Made['notes']
>;

/**
 * The part of `Self` to read `createCommand` from. In `App & Command<…>`, the compiler would
 * take the last signature, which is not the override.
 */
type OwnerOfCreateCommand<Self extends Indexable> =
  StateOf<Self>['kind'] extends 'subclass'
    ? Self
    : number extends StateOf<Self>['size']
      ? Extras<Self, HolderOf<StateOf<Self>>> extends infer Rest extends {
          createCommand: unknown;
        }
        ? Rest
        : Self
      : Self;

type Created<Method> = Method extends (...args: never) => infer Made
  ? '~state' extends keyof Made
    ? Made & {}
    : Made & Command
  : Command;
