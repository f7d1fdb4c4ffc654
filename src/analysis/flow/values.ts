// The values that the analysis follows: a command, its options, or something that holds one.
import type { CommandFacts } from './command-facts.js';
import type { FunctionNode } from '../syntax/nodes.js';

/**
 * Which commands a value may be, seen from the command in its `facts`: that one, an ancestor (`cmd.parent`),
 * it or a descendant (a hook's second parameter), or any in its tree (`cmd.parent.commands[0]`).
 */
export type Reach = 'self' | 'up' | 'down' | 'any';

export interface CommandValue {
  kind: 'command';
  facts: CommandFacts;
  reach: Reach;
}

export interface OptionsValue {
  kind: 'options';
  facts: CommandFacts;
  reach: Reach;
  hasGlobals: boolean;
  /** False if the expression may also hold another object, as `options ?? defaults` does. An unknown key is then no mistake. */
  isOnlyOptions: boolean;
  /** True for one value whose key is not known, such as `options[key]`. */
  isOneValue: boolean;
  /** Keys that the code has added in a copy. */
  added: readonly string[];
  /** The functions that it has been passed to. */
  through: readonly FunctionNode[];
}

/** An array or an object that holds a value. An array has no key. */
export interface Container {
  kind: 'container';
  key: string | undefined;
  content: Value;
}

export type Value = CommandValue | OptionsValue | Container;

export const commandValue = (
  facts: CommandFacts,
  reach: Reach = 'self',
): CommandValue => ({ kind: 'command', facts, reach });

export const relativeOf = (
  { facts, reach }: CommandValue,
  step: 'up' | 'down',
): CommandValue =>
  commandValue(facts, reach === 'self' || reach === step ? step : 'any');

export const optionsValue = (
  { facts, reach }: CommandValue,
  hasGlobals: boolean,
): OptionsValue => ({
  kind: 'options',
  facts,
  reach,
  hasGlobals,
  isOnlyOptions: true,
  isOneValue: false,
  added: [],
  through: [],
});

export const holding = (
  key: string | undefined,
  content: Value,
): Container => ({
  kind: 'container',
  key,
  content,
});

export const listOf = (content: Value): Container =>
  holding(undefined, content);

export const isList = (value: Value): value is Container =>
  value.kind === 'container' && value.key === undefined;

export const isOneValue = (value: Value): boolean =>
  value.kind === 'options' && value.isOneValue;

/** The options of whichever command runs, as in a hook on the program. */
export const isOfAnyCommand = (value: Value): value is OptionsValue =>
  value.kind === 'options' &&
  (value.reach === 'down' || value.reach === 'any') &&
  !value.isOneValue;

export const contentOf = (value: Value): CommandValue | OptionsValue =>
  value.kind === 'container' ? contentOf(value.content) : value;

export const withOptions = (
  value: Value,
  change: (options: OptionsValue) => Partial<OptionsValue>,
): Value =>
  value.kind === 'container'
    ? { ...value, content: withOptions(value.content, change) }
    : value.kind === 'options'
      ? { ...value, ...change(value) }
      : value;

export const mayBeOther = (value: Value): Value =>
  withOptions(value, () => ({ isOnlyOptions: false }));

/** Two values of one command with the same signature lead to the same findings. */
export const signatureOf = (value: Value): string =>
  value.kind === 'container'
    ? `[${value.key}]${signatureOf(value.content)}`
    : value.kind === 'command'
      ? value.reach
      : `${value.reach} ${value.hasGlobals} ${value.isOnlyOptions} ${value.isOneValue} ${value.added.join()}`;

export const nestingOf = (value: Value): number =>
  value.kind === 'container' ? 1 + nestingOf(value.content) : 0;
