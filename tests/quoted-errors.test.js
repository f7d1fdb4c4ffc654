// Each error that the manual quotes is one that the compiler prints.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile, createProject } from './support/compilers.js';
import { blocksIn, pages, read } from './support/manual.js';

/** Compiles the sources at once, and checks that each has an error with its quote. In a quote, `…` is any text. */
function assertQuoted(cases, version) {
  const files = Object.fromEntries(
    cases.map(([, source], index) => [`${index}.ts`, source]),
  );
  const { errors } = compile(
    createProject(files, { types: ['node'] }),
    version,
  );
  cases.forEach(([quote], index) => {
    const printed = errors
      .filter(({ file }) => file === `${index}.ts`)
      .map(({ message }) => message.replaceAll('\\"', '"'))
      .join('\n');
    const parts = quote
      .split('…')
      .map((part) => part.replace(/[^\w ]/g, '\\$&'));
    assert.match(printed, new RegExp(parts.join('.*')));
  });
}

const extended = `import { Command } from 'commander-exact/extended'; import * as z from 'zod';`;
/** For each row under "Other errors", in order, the code that the row describes. */
const causes = [
  `new Command().option('--dry-run').opts().dryrun`,
  `''.split(new Command().option('--separator <c>').opts().separator)`,
  `const n: number = new Command().option('--port <n>', 'd', 80).opts().port`,
  `new Command().option('--out <dir>').action((options: { out: string }) => {})`,
  `const b: boolean = new Command().option('--force').opts().force`,
  `const n: number | undefined = new Command().option('--at <n>', 'd', (t) => Number(t) || undefined).opts().at`,
  `const c = new Command().option('--json'); c.argument('<id>'); c.action((id, options) => options.json)`,
  `const c = new Command().option('--force'); c.argument('<id>'); c.action((id: string) => {})`,
  `new Command().option(String('--name <n>')).action((options) => options.name.trim())`,
  `declare const required: boolean; new Command()[required ? 'requiredOption' : 'option']('-a <a>')`,
  `let option = new Option('--port <n>'); option = option.default('80')`,
  `class App extends Command { createCommand(name?: string) { return new App(name).option('-v'); } }`,
  `${extended} new Command().option('-n <n>', 'd', z.number())`,
  `${extended} new Command().option('-n <items...>', 'd', z.array(z.string()))`,
].map((code) =>
  code.startsWith('import')
    ? code
    : `import { Command, Option } from 'commander-exact'; ${code}`,
);

const rows = [
  ...read('docs/errors.md')
    .split(/^## /m)
    .find((section) => section.startsWith('Other errors'))
    .matchAll(/^\| `(.*?)` +\|/gm),
].map(([, quote], index) => [quote.replaceAll('\\|', '|'), causes[index]]);

const marked = pages
  .flatMap(blocksIn)
  .flatMap((source) =>
    [...source.matchAll(/@ts-expect-error (.*)/g)].map(([comment, quote]) => [
      quote,
      source.replace(comment, ''),
    ]),
  );

for (const version of ['5.9', '7'])
  test(`TypeScript ${version} prints the quoted errors`, () => {
    assert.equal(rows.length, causes.length);
    assert.ok(marked.length > 3);
    assertQuoted([...rows, ...marked], version);
  });
