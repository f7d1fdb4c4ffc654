// When `port = option('--port')` runs, `option` cannot know its class or its field. So a class is
// constructed once to record its declarations. In each later construction, the calls get their
// values in that same order.
import type { Argument, Option } from 'commander';
import { once } from '../shared/once.js';

export type CommandClass = new () => { run(command: unknown): unknown };

export type Instance = InstanceType<CommandClass>;

export interface Declaration {
  method: 'option' | 'requiredOption' | 'argument' | 'trailingArgument';
  source: string | Option | Argument | readonly (string | Option)[];
  /** The parameters after the flags or the `Option`. */
  rest: unknown[];
}

type Receiver = (declaration: Declaration) => unknown;

const current = once<{ receive?: Receiver | undefined }>('fields', () => ({}));

export function usageOf(source: Declaration['source']): string {
  if (typeof source === 'string') return source;
  if (Array.isArray(source)) return source.map(usageOf).join(' and ');
  if (Object(source) !== source) return String(source);
  const made = source as Option | Argument;
  return 'flags' in made ? made.flags : made.name();
}

export const isOption = ({ method }: Declaration): boolean =>
  method === 'option' || method === 'requiredOption';

export const nameOf = (Class: CommandClass): string =>
  Class.name || 'An unnamed class';

/** Runs a step, and puts the class's name before the message of what it throws. */
export function namingClass<Result>(
  Class: CommandClass,
  step: () => Result,
): Result {
  try {
    return step();
  } catch (error) {
    throw new Error(`${nameOf(Class)}: ${(error as Error).message}`, {
      cause: error,
    });
  }
}

export function declare(declaration: Declaration): unknown {
  if (current.receive) return current.receive(declaration);
  throw new Error(
    `${declaration.method}('${usageOf(declaration.source)}') was called outside a command's class: call it in a field's initialiser, and let commandOf() construct the class`,
  );
}

export function construct(Class: CommandClass, receive: Receiver): Instance {
  const outer = current.receive;
  current.receive = receive;
  try {
    return new Class();
  } finally {
    current.receive = outer;
  }
}

export function refuseChange(Class: CommandClass): never {
  throw new Error(
    `${nameOf(Class)} does not declare the same options and arguments each time that it is constructed: only a parser or a default may depend on another field`,
  );
}

/** Constructs the class with a value for each declaration. */
export function instantiate(
  Class: CommandClass,
  expected: Declaration[],
  valueAt: (index: number, declaration: Declaration) => unknown,
): Instance {
  let count = 0;
  const instance = construct(Class, (declaration) => {
    const { method, source = '' } = expected[count] ?? {};
    if (
      method !== declaration.method ||
      usageOf(source) !== usageOf(declaration.source)
    )
      refuseChange(Class);
    return valueAt(count++, declaration);
  });
  return count === expected.length ? instance : refuseChange(Class);
}
