// Puts the process's streams, environment and exit in the hands of one run.
import { Console } from 'node:console';
import { StringDecoder } from 'node:string_decoder';

export type Undo = () => void;

/** Gives an object a property for a while. What it had, own or inherited, comes back. */
export function replace(target: object, key: string, value: unknown): Undo {
  const own = Object.getOwnPropertyDescriptor(target, key);
  Object.defineProperty(target, key, {
    value,
    configurable: true,
    writable: true,
    enumerable: own?.enumerable ?? false,
  });
  return () => {
    if (own) Object.defineProperty(target, key, own);
    else Reflect.deleteProperty(target, key);
  };
}

/** Makes the stream a pipe that leads to `keep`, for the writes that `isOwn` claims. */
export function captureStream(
  stream: NodeJS.WriteStream,
  keep: (text: string) => void,
  isOwn: () => boolean,
): Undo[] {
  const passOn = stream.write.bind(stream) as (...all: unknown[]) => boolean;
  const decoder = new StringDecoder();
  const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    if (!isOwn()) return passOn(chunk, ...rest);
    const encoding = rest.find((each) => typeof each === 'string') as
      BufferEncoding | undefined;
    keep(
      decoder.write(
        typeof chunk === 'string'
          ? Buffer.from(chunk, encoding)
          : Buffer.from(chunk),
      ),
    );
    const done = rest.find((each) => typeof each === 'function');
    if (done) queueMicrotask(() => done());
    return true;
  };
  return [
    replace(stream, 'write', write),
    replace(stream, 'isTTY', false),
    () => keep(decoder.end()),
  ];
}

const consoleMethods = [
  'log',
  'info',
  'debug',
  'dir',
  'table',
  'warn',
  'error',
  'trace',
] as const;

/** A test runner's own `console` does not write to the process's streams. */
export function captureConsole(): Undo[] {
  const { stdout, stderr } = process;
  const direct = new Console({ stdout, stderr, colorMode: false });
  return consoleMethods.map((method) =>
    replace(console, method, direct[method]),
  );
}

/** An `undefined` takes a variable away. What an action changes is undone too. */
export function changeEnvironment(
  changes: Record<string, string | undefined>,
): Undo {
  const before = { ...process.env };
  const apply = (values: typeof changes): void => {
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) delete process.env[name];
      else if (process.env[name] !== value) process.env[name] = value;
    }
  };
  apply(changes);
  return () =>
    apply({
      ...Object.fromEntries(
        Object.keys(process.env).map((name) => [name, undefined]),
      ),
      ...before,
    });
}
