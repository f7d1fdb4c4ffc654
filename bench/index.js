// `npm run bench`: this package, the peer and plain Commander, side by side.
// Name parts to run only those, as in `npm run bench -- checker lint`, and shapes
// by a piece of their name, as in `npm run bench -- instructions --shape factories`.
import { parseArgs } from 'node:util';
import { bundleSize } from './bundle.js';
import {
  assignments,
  createAssignmentProject,
  createCliProject,
  measureCheck,
} from './checker.js';
import { editors, timeEdits } from './editor.js';
import { calls, typesByCall } from './first-uses.js';
import { libraries, shapes } from './generate.js';
import {
  canCountInstructions,
  countChecking,
  countRun,
} from './instructions.js';
import { lintedPrograms, lintRuns } from './lint.js';
import { sizeRuns } from './sizes.js';
import { largeStartupRuns, startupRuns } from './startup.js';
import { declarationRuns, slowestValueType, wordRuns } from './values.js';

const rounds = Number(process.env.ROUNDS ?? 5);

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { shape: { type: 'string', multiple: true, default: [''] } },
});

function chosenShapes() {
  const names = values.shape.flatMap((piece) => {
    const matching = Object.keys(shapes).filter((name) =>
      name.toLowerCase().includes(piece.toLowerCase()),
    );
    if (matching.length === 0)
      throw new Error(
        `"${piece}" is in none of the shapes: ${Object.keys(shapes).join('; ')}`,
      );
    return matching;
  });
  return [...new Set(names)].map((name) => [name, shapes[name]]);
}

const median = (numbers) =>
  numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Takes turns, so that a slow moment of the machine falls on all alike. */
function sample(runs, count) {
  const all = Array.from({ length: count }, () => runs.map((run) => run()));
  return runs.map((_, index) => all.map((round) => round[index]));
}

const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

function printTable(title, header, rows = []) {
  console.log(`\n${title}\n`);
  [header, header.map(() => '---'), ...rows].forEach(printRow);
}

const whole = (number) => Math.round(number).toLocaleString('en');
const sideBySide = (figures) =>
  `${figures.map(whole).join(' / ')} (${(figures[0] / figures[1]).toFixed(2)}×)`;

async function instructionsRow(name, shape) {
  const projects = [libraries.exact, libraries.peer].map((library) =>
    createCliProject(library, shape),
  );
  const counts = [];
  for (const project of projects) counts.push(await countChecking(project));
  const times = sample(
    projects.map((project) => () => measureCheck(project, '7').milliseconds),
    rounds,
  );
  return [name, sideBySide(counts), sideBySide(times.map(median))];
}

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

/** Each run's median, as a multiple of the first one's. */
function printTimes(title, named, count) {
  const times = sample(Object.values(named), count).map(median);
  printTable(
    title,
    ['Run', 'ms'],
    Object.keys(named).map((name, index) => [
      name,
      `${times[index].toFixed(1)} (${(times[index] / times[0]).toFixed(2)}×)`,
    ]),
  );
}

const legend =
  'commander-exact / peer / plain Commander (ours as a multiple of the peer)';

const parts = {
  async instructions() {
    if (!canCountInstructions()) {
      console.log('\nInstructions are not counted: install valgrind.');
      return;
    }
    printTable('Checking on TypeScript 7: commander-exact / peer', [
      'Shape',
      'Instructions, millions',
      `Time, ms, median of ${rounds}`,
    ]);
    for (const [name, shape] of chosenShapes())
      printRow(await instructionsRow(name, shape));
  },
  async assignment() {
    if (!canCountInstructions()) return;
    printTable(
      "The first assignment between a command and Commander's class, TypeScript 7",
      ['Assignment', 'Instructions, millions'],
    );
    const without = await countRun(createAssignmentProject(''));
    for (const [name, statement] of Object.entries(assignments))
      printRow([
        name,
        whole((await countRun(createAssignmentProject(statement))) - without),
      ]);
  },
  checker() {
    for (const version of ['5.9', '7']) {
      printTable(
        `TypeScript ${version}, median of ${rounds}: ${legend}`,
        ['Shape', 'Instantiations', 'Check time, ms', 'Memory, MB', 'Errors'],
        chosenShapes().map(([name, shape]) => checkerRow(name, shape, version)),
      );
    }
  },
  async editor() {
    printTable('Types that a new checker makes, on TypeScript 5.9', [
      'Call, in this order',
      'commander-exact / peer',
    ]);
    const counts = [libraries.exact, libraries.peer].map((library) =>
      typesByCall(library),
    );
    Object.keys(calls).forEach((name, at) =>
      printRow([name, counts.map((each) => each[at]).join(' / ')]),
    );
    printRow([
      'All',
      sideBySide(
        counts.map((each) => each.reduce((sum, count) => sum + count)),
      ),
    ]);
    printTable('From an edit to completions, ms: commander-exact / peer', [
      'Shape',
      ...Object.keys(editors).map((version) => `TypeScript ${version}`),
    ]);
    for (const name of [
      'Factories',
      'A subclass for each command',
      'A chain of 50',
    ]) {
      const cells = [];
      for (const version of Object.keys(editors)) {
        const medians = [];
        for (const library of [libraries.exact, libraries.peer])
          medians.push(
            median(await timeEdits(version, library, shapes[name], 5 * rounds)),
          );
        cells.push(sideBySide(medians));
      }
      printRow([name, ...cells]);
    }
  },
  lint() {
    for (const [name, generate] of Object.entries(lintedPrograms))
      for (const commands of [100, 1000])
        printTimes(
          `A typed lint run: ${whole(commands)} commands, ${name}`,
          lintRuns(generate(commands)),
          rounds,
        );
  },
  startup() {
    printTimes('Start-up, one command', startupRuns(), 20 * rounds);
    printTimes('Start-up, 100 commands', largeStartupRuns(), 20 * rounds);
    printTimes('Declaring 200 options', declarationRuns(), 4 * rounds);
  },
  bundle() {
    printTable(
      'Minified bundle',
      ['Import', 'Bytes'],
      ['commander', 'commander-exact', 'commander-exact/extended'].map(
        (entry) => [
          entry,
          whole(
            bundleSize(
              `import { Command } from '${entry}'; new Command().parse();`,
            ),
          ),
        ],
      ),
    );
  },
  input() {
    printTimes('Many words', wordRuns(), rounds);
    printTable(
      'Parsing a large input',
      ['Input', 'n', 'ms', 'ms at 10 n'],
      sizeRuns().map(([name, size, runs]) => [
        name,
        whole(size),
        ...sample(runs, rounds).map((times) => whole(median(times))),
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
  },
};

for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
  if (!Object.hasOwn(parts, name))
    throw new Error(`"${name}" is not one of ${Object.keys(parts).join(', ')}`);
  await parts[name]();
}
