// `npm run bench`: this package, the peer and plain Commander, side by side.
import { bundleSize } from './bundle.js';
import { createCliProject, measureCheck } from './checker.js';
import { editRun } from './editor.js';
import { libraries, shapes } from './generate.js';
import { startupRuns } from './startup.js';
import { slowestValueType } from './values.js';

const rounds = Number(process.env.ROUNDS ?? 5);

const median = (numbers) =>
  numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Takes turns, so that a slow moment of the machine falls on all alike. */
function sample(runs, count) {
  const all = Array.from({ length: count }, () => runs.map((run) => run()));
  return runs.map((_, index) => all.map((round) => round[index]));
}

function printTable(title, header, rows) {
  console.log(`\n${title}\n`);
  for (const cells of [header, header.map(() => '---'), ...rows])
    console.log(`| ${cells.join(' | ')} |`);
}

const whole = (number) => Math.round(number).toLocaleString('en');
const sideBySide = ([exact, peer, plain]) =>
  `${[exact, peer, plain].map(whole).join(' / ')} (${(exact / peer).toFixed(2)}×)`;

function checkerRow(name, shape, version) {
  const projects = Object.values(libraries).map((library) =>
    createCliProject(library, shape),
  );
  const samples = sample(
    projects.map((project) => () => measureCheck(project, version)),
    rounds,
  );
  const column = (field) =>
    sideBySide(samples.map((runs) => median(runs.map((run) => run[field]))));
  const errors = samples.map(([{ errors }]) =>
    errors.some(({ code }) => code === 2589) ? 'TS2589' : errors.length,
  );
  return [
    name,
    column('instantiations'),
    column('milliseconds'),
    column('megabytes'),
    errors.join(' / '),
  ];
}

console.log(
  'Each cell: commander-exact / peer / plain Commander (ours as a multiple of the peer)',
);

for (const version of ['5.9', '7']) {
  printTable(
    `TypeScript ${version}, median of ${rounds}`,
    ['Shape', 'Instantiations', 'Check time, ms', 'Memory, MB', 'Errors'],
    Object.entries(shapes).map(([name, shape]) =>
      checkerRow(name, shape, version),
    ),
  );
}

printTable(
  'From an edit to completions, TypeScript 5.9',
  ['Shape', 'ms'],
  ['1×8', '1×60', '400×12'].map((name) => {
    const runs = Object.values(libraries).map((library) =>
      editRun(library, shapes[name]),
    );
    return [name, sideBySide(sample(runs, 5 * rounds).map(median))];
  }),
);

const startups = startupRuns();
const times = sample(
  startups.map(([, run]) => run),
  20 * rounds,
).map(median);
printTable(
  'Start-up',
  ['Program', 'ms'],
  startups.map(([name], index) => [
    name,
    `${times[index].toFixed(1)} (${(times[index] / times[0]).toFixed(2)}×)`,
  ]),
);

printTable(
  'Minified bundle',
  ['Import', 'Bytes'],
  ['commander', 'commander-exact', 'commander-exact/extended'].map((entry) => [
    entry,
    whole(
      bundleSize(`import { Command } from '${entry}'; new Command().parse();`),
    ),
  ]),
);

printTable(
  'The slowest value type on a long input',
  ['Repeats', 'ms'],
  [10000, 100000].map((repeats) => [
    whole(repeats),
    slowestValueType(repeats).toFixed(1),
  ]),
);
