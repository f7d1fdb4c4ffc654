// Has the compiler hold the inferred types against what Commander did.
import { compile, createProject } from '../support/compilers.js';
import { declarations } from './fixtures.js';
import { observe } from './observe.js';

const preamble = (library) => `
import { Argument, Command, Option, createArgument, createOption } from '${library}';
${declarations}
type Kind<T> = 0 extends 1 & T ? 'any'
  : T extends readonly (infer Item)[] ? 'array' | \`array of \${Kind<Item>}\`
  : T extends string ? 'string'
  : T extends number ? 'number'
  : T extends boolean | null | undefined ? \`\${T}\`
  : 'other';
declare function fits<T>(observed: T[]): void;
declare function only<Admitted extends Observed, Observed>(): void;`;

function kindsOf(value) {
  if (Array.isArray(value)) {
    return ['array', ...value.flatMap(kindsOf).map((k) => `array of ${k}`)];
  }
  const named = ['string', 'number'].includes(typeof value);
  return [named ? typeof value : String(value)];
}

function literal(value) {
  if (Array.isArray(value)) return `[${value.map(literal)}]`;
  if (value === null || typeof value !== 'object') {
    return JSON.stringify(value) ?? 'undefined';
  }
  const entries = Object.entries(value);
  return `{${entries.map(([key, each]) => `${literal(key)}:${literal(each)}`)}}`;
}

const distinct = (list) => [...new Set(list)];
const union = (list) => distinct(list).map(literal).join('|') || 'never';

function assertions(received) {
  const last = received[0].length - 1;
  const names = received[0].map((_, index) => `p${index}`);
  const column = (index) => received.map((parameters) => parameters[index]);
  const keys = distinct(column(last).flatMap(Object.keys));
  const admitsOnly = (type, observed) =>
    `only<Kind<${type}>, ${union(observed.flatMap(kindsOf))}>();`;
  return {
    names,
    unsound: names.map(
      (name, index) =>
        `fits<typeof ${name}>([${distinct(column(index).map(literal))}]);`,
    ),
    loose: [
      ...names
        .slice(0, last)
        .map((p, i) => admitsOnly(`typeof ${p}`, column(i))),
      `only<keyof typeof p${last}, ${union(keys)}>();`,
      ...keys.map((key) =>
        admitsOnly(
          `(typeof p${last})[${literal(key)}]`,
          column(last).map((options) => options[key]),
        ),
      ),
    ],
  };
}

const typeOf = (value) =>
  Array.isArray(value)
    ? 'string[]'
    : typeof value === 'object'
      ? `{${Object.keys(value).map((key) => `${literal(key)}?: unknown`)}}`
      : typeof value;

/** Where the number of arguments varies, a handler must compile for each number, annotated or not. */
function trueHandlers(source, received) {
  return distinct(received.map(({ length }) => length)).flatMap((length) => {
    const rows = received.filter((row) => row.length === length);
    const names = rows[0].map((_, index) => `p${index}`);
    const column = (index) => rows.map((row) => row[index]);
    const annotated = names.map(
      (name, index) =>
        `${name}: ${distinct(column(index).map(typeOf)).join('|')}`,
    );
    const checks = names.map(
      (name, index) =>
        `fits<typeof ${name}>([${distinct(column(index).map(literal))}]);`,
    );
    return [
      ['refused', `${source}.action((${annotated}) => {});`],
      ['unsound', `${source}.action((${names}) => { ${checks.join(' ')} });`],
    ];
  });
}

/** Source lines, each with the fault that an error on it stands for. */
function linesFor(source, { thrown, received }) {
  if (thrown !== undefined) return [['throws', `${source};`]];
  if (received.length === 0) return [['refused', `${source};`]];
  if (distinct(received.map(({ length }) => length)).length > 1)
    return [['refused', `${source};`], ...trueHandlers(source, received)];
  const { names, unsound, loose } = assertions(received);
  return [
    ['refused', source],
    ['unsound', `.action((${names}) => { ${unsound.join(' ')}`],
    ['loose', `${loose.join(' ')} });`],
  ];
}

/**
 * Returns the misses. A fault is `unsound` (a result does not fit), `loose`
 * (a kind was never seen), `refused` (Commander accepts what does not compile),
 * `accepted` (the reverse) or `repeated` (one mistake gave several errors).
 */
export function compare(
  sources,
  commander,
  { library = 'commander-exact', prelude = '', version = '7' } = {},
) {
  const lines = `${prelude}${preamble(library)}`.split('\n');
  const preambleLength = lines.length;
  const cases = sources.map((source) => {
    const observed = observe(commander, source);
    const faults = new Map();
    for (const [fault, text] of linesFor(source, observed)) {
      faults.set(lines.push(text), fault);
    }
    return { source, thrown: observed.thrown, faults };
  });
  const { errors } = compile(
    createProject({ 'cases.ts': lines.join('\n') }),
    version,
  );
  const errorsAt = new Map();
  for (const { line, message } of errors) {
    errorsAt.set(line, [...(errorsAt.get(line) ?? []), message]);
  }
  const misses = cases.flatMap((each) => missIn(each, errorsAt) ?? []);
  const stray = errors.find(({ line }) => !(line > preambleLength));
  if (stray) throw new Error(`The harness does not compile: ${stray.message}`);
  return misses;
}

function missIn({ source, thrown, faults }, errorsAt) {
  for (const [line, fault] of faults) {
    const messages = errorsAt.get(line) ?? [];
    if (fault === 'throws') {
      if (messages.length === 1) return undefined;
      const fault = messages.length === 0 ? 'accepted' : 'repeated';
      return { source, fault, detail: thrown };
    }
    if (messages.length > 0) return { source, fault, detail: messages[0] };
  }
}
