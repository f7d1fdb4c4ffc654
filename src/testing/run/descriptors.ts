// The functions of `fs` that programs use on the standard streams, as in `fs.readFileSync(0)`.
import fs from 'node:fs';
import type { RunState } from './run-state.js';
import { currentRun } from './ownership.js';
import { wrap, type Method, type Undo } from './replace.js';

const isInput = (file: unknown): boolean => file === 0 || file === '/dev/stdin';

function outputAt(file: unknown): NodeJS.WriteStream | undefined {
  if (file === 1 || file === '/dev/stdout') return process.stdout;
  return file === 2 || file === '/dev/stderr' ? process.stderr : undefined;
}

function encodingIn(settings: unknown): BufferEncoding | undefined {
  const { encoding = settings } = Object(settings) as { encoding?: unknown };
  return typeof encoding === 'string'
    ? (encoding as BufferEncoding)
    : undefined;
}

export function captureDescriptors(
  state: RunState,
  input: string | Uint8Array,
): Undo[] {
  const diverting = (
    target: object,
    name: string,
    applies: Method,
    substitute: Method,
  ): Undo =>
    wrap(target, name, (original) =>
      Object.assign(
        (...all: unknown[]) =>
          (currentRun() === state && applies(...all) ? substitute : original)(
            ...all,
          ),
        original,
      ),
    );
  const read: Method = (_, settings) => {
    const encoding = encodingIn(settings);
    return encoding
      ? Buffer.from(input).toString(encoding)
      : Buffer.from(input);
  };
  const write: Method = (file, data, ...rest) => {
    const [start = 0, length = Infinity] = rest.filter(
      (each): each is number =>
        typeof data !== 'string' && typeof each === 'number',
    );
    const bytes = Buffer.from(data as string).subarray(start, start + length);
    outputAt(file)?.write(bytes);
    return bytes.length;
  };
  return [
    diverting(fs, 'readFileSync', isInput, read),
    diverting(fs.promises, 'readFile', isInput, (...all) =>
      Promise.resolve(read(...all)),
    ),
    diverting(fs, 'readFile', isInput, (...all) =>
      process.nextTick(all.at(-1) as Method, null, read(...all)),
    ),
    diverting(
      fs,
      'createReadStream',
      (file, settings) =>
        isInput((Object(settings) as { fd?: unknown }).fd ?? file),
      (_, settings) => {
        const encoding = encodingIn(settings);
        return encoding ? process.stdin.setEncoding(encoding) : process.stdin;
      },
    ),
    ...['writeSync', 'writeFileSync', 'appendFileSync'].map((name) =>
      diverting(fs, name, outputAt, write),
    ),
  ];
}
