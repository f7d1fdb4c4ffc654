// The compiler's real output for everyday slips. It must name nothing of our workings.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { compile, createProject } from '../support/compilers.js';

const inSubclass = (statement) =>
  `void class extends Command { constructor() { super(); ${statement} } };`;
const wrongAnnotation =
  ".option('--port <n>').action((options: { port?: number }) => {});";
const namesKeyAndTypes =
  /Types of property 'port' are incompatible\.\s+Type 'string \| undefined' is not assignable to type 'number \| undefined'/;
const annotated = (keys) =>
  `new Command().option('--no-banner').option('--dry-run').action((options: { ${keys} }) => {});`;

const mistakes = [
  ['new Command().option();', /^Expected at least 1 arguments, but got 0\.$/],
  [
    "new Command().option('-a', 'd', 1, 2, 3);",
    /^Expected [13]-4 arguments, but got 5\.$/,
  ],
  ['new Command().argument();', /^Expected 1-4 arguments, but got 0\.$/],
  ['new Command().action();', /^Expected 1 arguments, but got 0\.$/],
  ['new Command().command();', /^Expected 1-3 arguments, but got 0\.$/],
  [
    "new Command().addArgument(new Argument('a'), 1, 2);",
    /^Expected 1(-2)? arguments, but got 3\.$/,
  ],
  ["new Command('a', 'b');", /^Expected 0-1 arguments, but got 2\.$/],
  [
    "new Command().option('-a', 1);",
    /^Argument of type '(number|1)' is not assignable to parameter of type 'string( \| undefined)?'\.$/,
  ],
  [
    'new Command().option(1);',
    /^Argument of type '(number|1)' is not assignable to parameter of type 'string'\.$/,
  ],
  [`new Command()${wrongAnnotation}`, namesKeyAndTypes],
  [inSubclass(`this${wrongAnnotation}`), namesKeyAndTypes],
  [
    "new Command().option('--port <n>').opts().prot;",
    /^Property 'prot' does not exist on type '\{ port\?: string \| undefined; \}'\./,
  ],
  ...[
    '.opts().first',
    '.optsWithGlobals().first',
    ".argument('<a>').action((a, o) => o.first)",
  ].map((read) => [
    `new Command('cli')${read};`,
    /^Property 'first' does not exist on type 'NoOptionsInThisChain'\.$/,
  ]),
  [annotated('noBanner?: boolean'), /'".*noBanner.* \\"banner\\".*"'\.$/],
  [annotated("'dry-run'?: true"), /'".*dry-run.* \\"dryRun\\".*"'\.$/],
  [annotated('dryrun?: true'), /'".*dryrun.* \\"dryRun\\".*"'\.$/],
];

for (const entry of ['commander-exact', 'commander-exact/extended']) {
  const project = createProject({
    'cli.ts': [
      `import { Argument, Command } from '${entry}';`,
      ...mistakes.map(([line]) => line),
    ].join('\n'),
  });
  for (const version of ['5.9', '7']) {
    describe(`${entry}, TypeScript ${version}`, () => {
      const { errors } = compile(project, version);
      mistakes.forEach(([source, expected], index) => {
        test(source, () => {
          const found = errors.filter(({ line }) => line === index + 2);
          assert.equal(found.length, 1);
          assert.match(found[0].message, expected);
          assert.doesNotMatch(found[0].message, /[A-Z]\w+<|~/);
        });
      });
    });
  }
}
