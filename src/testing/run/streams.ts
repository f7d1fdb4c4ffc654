// Gives a run the standard streams of a process whose streams are pipes.
import { Console } from 'node:console';
import { Readable, Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { nextTurn } from './clock.js';
import { captureDescriptors } from './descriptors.js';
import type { RunState } from './run-state.js';
import { currentRun, isInListener } from './ownership.js';
import { divert, wrap, type Method, type Undo } from './replace.js';

/**
 * Input with more lines than this is taken for data and not for answers, and is given all at
 * once.
 */
const mostPrompts = 200;

const notATerminal = {
  isTTY: undefined,
  columns: undefined,
  rows: undefined,
  hasColors: undefined,
  getColorDepth: undefined,
  setRawMode: undefined,
};

/**
 * Whether a write belongs to this run. The test runner and other tests write to the same streams
 * meanwhile.
 */
function isOutputOf(state: RunState): boolean {
  const owner = currentRun();
  if (owner === state) return true;
  return (!owner || owner.isOver) && isInListener();
}

/**
 * Whether the code belongs to an earlier run that has exited, but whose `catch` or `finally`
 * still prints. A real process would be silent.
 */
const isFromEndedRun = (): boolean => {
  const owner = currentRun();
  return !!owner?.isOver && owner.isCutOff;
};

function outputOf(state: RunState, name: 'stdout' | 'stderr'): Writable {
  const decoder = new StringDecoder();
  const pipe = new Writable({
    write(chunk: Buffer, _encoding, done) {
      if (isOutputOf(state) || !isFromEndedRun())
        state.output[name] += decoder.write(chunk);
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
 * Makes the run's stdin. `readline` drops lines that arrive before their question, so it gets
 * one line in each turn of the event loop. Other readers get everything at once.
 */
function inputOf(state: RunState, input: string | Uint8Array): Readable {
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
        state.isOutOfLines = asks && chunk.length === 0;
        if (state.isOutOfLines) state.onOutOfLines();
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
function captureConsole(state: RunState): Undo[] {
  const direct = new Console(process.stdout, process.stderr);
  const methods = Object.keys(direct).filter(
    (name) => typeof Reflect.get(console, name) === 'function',
  );
  return methods.map((name) =>
    wrap(console, name, (original) => (...parameters) => {
      const isOwn = state.isOver
        ? !!currentRun()
        : isOutputOf(state) || isFromEndedRun();
      const method = isOwn ? (Reflect.get(direct, name) as Method) : original;
      return method.apply(console, parameters);
    }),
  );
}

/** `readline` marks a stream whose keys it decodes, and would not decode those of the next run. */
function forgetMarks(stream: object): Undo {
  const before = Object.getOwnPropertySymbols(stream);
  return () => {
    for (const mark of Object.getOwnPropertySymbols(stream))
      if (!before.includes(mark)) Reflect.deleteProperty(stream, mark);
  };
}

export function captureStreams(
  state: RunState,
  input: string | Uint8Array | undefined,
): Undo[] {
  const isOwn = (): boolean => currentRun() === state;
  const capture = (name: 'stdout' | 'stderr'): Undo[] =>
    divert(process[name], outputOf(state, name), (key) =>
      key === 'write' ? isOutputOf(state) || isFromEndedRun() : isOwn(),
    );
  // A test may have put a stream of its own there.
  const replacesStdin = input !== undefined || process.stdin.fd === 0;
  return [
    ...capture('stdout'),
    ...capture('stderr'),
    ...(replacesStdin
      ? [
          forgetMarks(process.stdin),
          ...divert(process.stdin, inputOf(state, input ?? ''), isOwn),
        ]
      : []),
    ...captureConsole(state),
    ...captureDescriptors(state, input ?? ''),
  ];
}
