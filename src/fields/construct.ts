// A field's initialiser cannot know its class, so a class is constructed twice: once to
// record its declarations, and for each invocation with their values in the same order.
import type { Argument, Option } from 'commander';
import { once } from '../shared/once.js';

export type CommandClass = new () => { run(command: unknown): unknown };

export interface Declaration {
  method: 'option' | 'requiredOption' | 'argument' | 'trailingArgument';
  source: string | Option | Argument | readonly (string | Option)[];
  /** The parameters after the source. */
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

export const nameOf = (Class: CommandClass): string =>
  Class.name || 'An unnamed class';

export function declare(declaration: Declaration): unknown {
  if (current.receive) return current.receive(declaration);
  throw new Error(
    `${declaration.method}('${usageOf(declaration.source)}') was called outside a command's class: call it in a field's initialiser, and let commandOf() construct the class`,
  );
}

function construct(
  Class: CommandClass,
  receive: Receiver,
): InstanceType<CommandClass> {
  const outer = current.receive;
  current.receive = receive;
  try {
    return new Class();
  } finally {
    current.receive = outer;
  }
}

// Node's `console.log` looks past the traps, and calls this on the target.
const use = Symbol.for('nodejs.util.inspect.custom');

type Target = Record<symbol, () => never>;

const traps: ProxyHandler<Target> = Object.fromEntries(
  Object.getOwnPropertyNames(Reflect).map((trap) => [
    trap,
    (target: Target) => target[use]?.(),
  ]),
);

const holds = (value: unknown, standIn: object): boolean =>
  typeof value === 'object' &&
  (value === standIn ||
    (Array.isArray(value)
      ? value.some((item) => holds(item, standIn))
      : (value as Option | null)?.defaultValue === standIn));

export function declarationsOf(Class: CommandClass): Declaration[] {
  const declarations: Declaration[] = [];
  let misuse: Error | undefined;
  const refuse = (): never => {
    misuse ??= new Error(
      `${nameOf(Class)} uses an option or an argument while it is being constructed, when nothing has been parsed: read the field in run(), or in a getter`,
    );
    throw misuse;
  };
  // It takes the place of each value, and throws on any use.
  const standIn = new Proxy<Target>({ [use]: refuse }, traps);
  const instance = construct(Class, (declaration) => {
    if (holds(declaration.source, standIn) || holds(declaration.rest, standIn))
      refuse();
    declarations.push(declaration);
    return standIn;
  });
  // The constructor may have caught it.
  if (misuse) throw misuse;
  if (typeof instance.run !== 'function')
    throw new TypeError(`${nameOf(Class)} has no run() method`);
  return declarations;
}

export function instantiate(
  Class: CommandClass,
  declarations: Declaration[],
  values: unknown[],
): InstanceType<CommandClass> {
  const refuse = (): never => {
    throw new Error(
      `${nameOf(Class)} does not declare the same options and arguments each time that it is constructed: a declaration must not depend on a condition or on another field`,
    );
  };
  let next = 0;
  const instance = construct(Class, ({ method, source }) => {
    const expected = declarations[next];
    if (
      expected?.method !== method ||
      usageOf(expected.source) !== usageOf(source)
    )
      refuse();
    return values[next++];
  });
  return next === declarations.length ? instance : refuse();
}
