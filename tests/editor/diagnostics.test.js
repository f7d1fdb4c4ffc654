import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { compile, createProject } from '../support/compilers.js';

const start = `import { Argument, Command, Option } from 'commander-exact';
const cmd = new Command().option('-t, --tag <t>').option('--dry-run');`;

const notShort = '"-db" is not a short flag: use one character, or "--db"';
const inUse = '"-t" is already used on this command: choose another flag';
const lastOnly =
  'only the last argument can be variadic, so declare that one last';
const neverUsed =
  '"<dir>" is required, so its default is never used: make it optional, as "[dir]", or remove the default';

// `‸` marks the argument at fault.
const mistakes = [
  [".option(‸'-db, --database', 'd')", notShort],
  [".option(‸'-db <n>', 'd', (text) => text.length)", notShort],
  [".option(‸'-db', 'd', (_, n) => n + 1, 0)", notShort],
  [".addOption(new Option(‸'-db').default(1))", notShort],
  [
    ".option(‸'force', 'd')",
    '"force" has no flag: start with one, such as "--force"',
  ],
  [
    ".option(‸'-a, -A, --all', 'd', 'x')",
    '"-A" is one short flag too many: keep one, or declare a second option',
  ],
  [
    ".option(‸'--a, --b, --c')",
    '"--c" is one flag too many: use a short and a long flag, or two long flags',
  ],
  [
    ".option(‸'---a')",
    '"---a" is not a flag: use one dash and a character, or two dashes and a name',
  ],
  [
    ".requiredOption(‸' -a', 'd')",
    '" -a" starts with a space: remove it, so that a flag comes first',
  ],
  [
    ".option(‸'--a--b')",
    '"--a--b" has an empty word after a hyphen: remove the extra hyphen',
  ],
  [".option(‸'-t, --timeout <s>', 'd')", inUse],
  [".addOption(‸new Option('-t').implies({ a: 1 }))", inUse],
  [".version('1', ‸'-t')", inUse],
  [".version('1').option(‸'-V')", inUse.replace('-t', '-V')],
  [
    ".arguments(‸'<from...> <to>')",
    `"<to>" cannot follow "<from...>": ${lastOnly}`,
  ],
  [
    ".command(‸'x <a...> <b>').parent!.opts(); cmd",
    `"<b>" cannot follow "<a...>": ${lastOnly}`,
  ],
  [
    ".argument('<a...>').argument(‸'<b>').argument('<c>')",
    `"<b>" cannot follow a variadic argument: ${lastOnly}`,
  ],
  [
    ".argument('<a...>').addArgument(‸new Argument('<b>'))",
    `"<b>" cannot follow a variadic argument: ${lastOnly}`,
  ],
  [".argument('<dir>', 'd', ‸'.')", neverUsed],
  [".addArgument(‸new Argument('<dir>').default('.'))", neverUsed],
];

// After each mistake, the rest of the chain must keep its types.
const rest =
  ".option('--rest <n>', 'd', Number, 1).hook('preAction', (self) => self.opts().rest.toFixed() + self.opts().tag?.trim());";
const lines = mistakes.map(([links]) => `cmd${links}${rest}`);
const others = [
  'cmd.opts().dryrun;',
  "cmd.addOption('-a');",
  "cmd.helpOption('-db');",
];
const source = [start, ...lines, ...others].join('\n').replaceAll('‸', '');

for (const version of ['5.9', '7']) {
  describe(`TypeScript ${version}`, () => {
    const { errors } = compile(createProject({ 'cli.ts': source }), version);
    const errorsOn = (index) => errors.filter(({ line }) => line === index + 3);

    mistakes.forEach(([links, sentence], index) => {
      test(links, () => {
        const [error, ...more] = errorsOn(index);
        assert.deepEqual(more, []);
        assert.equal(error.column, lines[index].indexOf('‸') + 1);
        const [, expected] = error.message.match(
          /^Argument of type '.+' is not assignable to parameter of type '(".+")(?: \| undefined)?'\.$/,
        );
        assert.equal(JSON.parse(expected), sentence);
        assert.ok(error.message.length < 400);
      });
    });

    test('other mistakes', () => {
      const [misspelt, notAnOption, help] = others.map(
        (_, index) => errorsOn(mistakes.length + index)[0].message,
      );
      assert.match(
        misspelt,
        /^Property 'dryrun' does not exist .* Did you mean 'dryRun'\?$/,
      );
      assert.match(notAnOption, /This is not an Option/);
      assert.match(help, /is not a short flag/);
    });
  });
}
