// Gives a run the standard streams of a process whose streams are pipes.
import { Console } from 'node:console';

import { Readable, Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { nextTurn } from './clock.js';
import { captureDescriptors } from './descriptors.js';
import type { Life } from './life.js';
import { currentLife, isInListener } from './ownership.js';
import { divert, wrap, type Method, type Undo } from './replace.js';

/** More lines than this are data, which would take too long one by one. */
const mostPrompts = 200;

const notATerminal = {
  isTTY: undefined,
  columns: undefined,
  rows: undefined,
  hasColors: undefined,
  getColorDepth: undefined,
  setRawMode: undefined,
};

/** The test runner goes on writing its report to the same streams, and so do other tests. */
function isOutputOf(life: Life): boolean {
  const owner = currentLife();
  if (owner === life) return true;
  return (!owner || owner.isOver) && isInListener();
}

/** An earlier run that was cut off may still be unwinding. A real process would be silent. */
const isFromThePast = (): boolean => {
  const owner = currentLife();
  return !!owner?.isOver && owner.isCutOff;
};

function outputOf(life: Life, name: 'stdout' | 'stderr'): Writable {
  const decoder = new StringDecoder();
  const pipe = new Writable({
    write(chunk: Buffer, _encoding, done) {
      if (isOutputOf(life) || !isFromThePast())
        life.output[name] += decoder.write(chunk);
      done();
    },
    // As the real streams do, it stays open after `end()`.
    destroy(error, done) {
      done(error);
      (Reflect.get(this, '_undestroy') as Method).call(this);
    },
  });
  return Object.assign(pipe, notATerminal);
}

/**
 * `readline` drops the lines that come before their question. So it gets one line in each
 * turn, as from a person, while other readers get all at once.
 */
function inputOf(life: Life, input: string | Uint8Array): Readable {
  let turns = 0;
  let rest = Buffer.from(input);
  const pipe = new Readable({
    highWaterMark: 0,
    read() {
      void nextTurn().then(() => {
        const asks = this.listeners('data').some(({ name }) =>
          /^ondata$/i.test(name),
        );
        const end =
          (asks && ++turns < mostPrompts && rest.indexOf('\n') + 1) ||
          rest.length;
        const chunk = rest.subarray(0, end);
        rest = rest.subarray(end);
        life.isOutOfLines = asks && chunk.length === 0;
        this.push(chunk.length > 0 ? chunk : null);
      });
    },
  });
  return Object.assign(pipe, notATerminal, {
    ref: () => pipe,
    unref: () => pipe,
  });
}

/** A test runner's own `console` does not write to the process's streams. */
function captureConsole(life: Life): Undo[] {
  const direct = new Console(process.stdout, process.stderr);
  const methods = Object.keys(direct).filter(
    (name) => typeof Reflect.get(console, name) === 'function',
  );
  return methods.map((name) =>
    wrap(console, name, (original) => (...parameters) => {
      const isOwn = life.isOver
        ? !!currentLife()
        : isOutputOf(life) || isFromThePast();
      const method = isOwn ? (Reflect.get(direct, name) as Method) : original;
      return method.apply(console, parameters);
    }),
  );
}

export function captureStreams(
  life: Life,
  input: string | Uint8Array | undefined,
): Undo[] {
  const isOwn = (): boolean => currentLife() === life;
  const capture = (name: 'stdout' | 'stderr'): Undo[] =>
    divert(process[name], outputOf(life, name), (key) =>
      key === 'write' ? isOutputOf(life) || isFromThePast() : isOwn(),
    );
  // A test may have put a stream of its own there.
  const replacesStdin = input !== undefined || process.stdin.fd === 0;
  return [
    ...capture('stdout'),
    ...capture('stderr'),
    ...(replacesStdin
      ? divert(process.stdin, inputOf(life, input ?? ''), isOwn)
      : []),
    ...captureConsole(life),
    ...captureDescriptors(life, input ?? ''),
  ];
}
