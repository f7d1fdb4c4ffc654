// What `.command()` returns.
import type { AddArguments } from '../shape/argument-list.js';
import type { WithGlobals } from '../shape/globals.js';
import type { AnyState, State } from '../shape/state.js';
import type { CommandWords } from '../usage/argument-words.js';
import type { CommandMark } from '../usage/refusals.js';
import type { Command } from './command.js';
import type { Become, HolderOf, Unbound } from './become.js';
import type { Indexable } from './holding.js';
import type { StateOf } from './state.js';
import type { Extras } from './subclass.js';
import type { KeepsNames, WithMarks } from './with-argument.js';

/** The parent if given a description, else the child. */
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
      Created<Maker<Self>['createCommand']>,
      CommandWords<Usage>,
      WithGlobals<StateOf<Self>['opts'], StateOf<Self>['globals']>
    >
  : Unbound<Self>;

type Child<Made extends Indexable, Words, Globals> = Made extends unknown
  ? Become<
      Made,
      AddArguments<Attached<StateOf<Made>, Globals>, Words, KeepsNames<Made>>
    >
  : never;

/** A new command is closed, even where a bare annotation names its class. */
type Attached<Made extends AnyState, Globals> = State<
  Made['args'],
  Made['opts'],
  Globals,
  Made['declared'],
  [keyof Made['opts']] extends [never] ? 0 : Made['size'],
  Made['notes']
>;

/** In `Subclass & Command<…>` the last signature would be that of `Command`. */
type Maker<Self extends Indexable> = StateOf<Self>['kind'] extends 'subclass'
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
