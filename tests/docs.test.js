// Every example in the README, the manual and the doc comments is compiled.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import plugin from 'commander-exact/eslint';
import { ESLint, Linter } from 'eslint';
import ts from 'typescript';
import typescript from 'typescript-eslint';
import { compile, createProject, repository } from './support/compilers.js';
import { openEditor } from './support/language-service.js';
import { blocksIn, filesIn, pages, read } from './support/manual.js';

const commentedIn = (file) =>
  [...read(file).matchAll(/@example\n(.*?)\*\//gs)].map(([, code]) =>
    code.replace(/^ *\* ?/gm, ''),
  );

/** The rows that begin with a declaration, under the heading of their second column. */
function rowsIn(page) {
  let heading;
  return read(page)
    .split('\n')
    .flatMap((line) => {
      const [, first = '', second = ''] = line
        .split(/(?<!\\)\|/)
        .map((cell) => cell.trim().replaceAll('\\|', '|'));
      if (first === 'Declaration') heading = second;
      return first.startsWith('`.')
        ? [{ links: first.slice(1, -1), result: second.slice(1, -1), heading }]
        : [];
    });
}

/** An example that starts with `// name.ts` is a file, which the page's other examples may import. */
const filesAmong = (examples) =>
  Object.fromEntries(
    examples.flatMap((source) => {
      const name = /^\/\/ (\S+\.ts)\n/.exec(source)?.[1];
      return name ? [[name, source]] : [];
    }),
  );

function errorsIn(source, others = {}) {
  // An example without an import is an ambient declaration file.
  const name = /^import /m.test(source) ? 'example.ts' : 'example.d.ts';
  const isIsolated = source.includes('isolatedDeclarations');
  return compile(
    createProject(
      { ...(!isIsolated && others), [name]: source },
      {
        types: ['node'],
        ...(isIsolated && {
          isolatedDeclarations: true,
          declaration: true,
        }),
      },
    ),
    '7',
  ).errors;
}

/** In a doc comment, `value;` above `// Type` says that the value has exactly that type. */
const withTypeChecks = (source) =>
  `${source.replace(/^ *(.*);\n *\/\/ ([[{].*)$/gm, 'expectTypeOf($1).toEqualTypeOf<$2>();')}import { expectTypeOf } from 'expect-type';`;

const sources = [
  ...pages.map((page) => [page, blocksIn(page)]),
  ...filesIn('dist', '.d.ts').map((file) => [
    file,
    commentedIn(file).map(withTypeChecks),
  ]),
];

/** These change every file of their project, or need settings of their own. */
const standsAlone = (source) =>
  /declare module|isolatedDeclarations/.test(source);

const pathOf = (file, index) => `${file}-examples/example${index}.ts`;
let errorsTogether;

function errorsOfExample(file, index) {
  errorsTogether ??= compile(
    createProject(
      Object.fromEntries(
        sources.flatMap(([name, examples]) => [
          ...Object.entries(filesAmong(examples)).map(([other, source]) => [
            `${name}-examples/${other}`,
            source,
          ]),
          ...examples.flatMap((source, at) =>
            standsAlone(source) ? [] : [[pathOf(name, at), source]],
          ),
        ]),
      ),
      { types: ['node'] },
    ),
    '7',
  ).errors;
  // An error without a file is one of the whole project.
  return errorsTogether.filter(
    (error) => !error.file || error.file === pathOf(file, index),
  );
}

for (const [file, examples] of sources)
  examples.forEach((source, index) => {
    test(`${file}, example ${index + 1}`, () =>
      assert.deepEqual(
        standsAlone(source)
          ? errorsIn(source, filesAmong(examples))
          : errorsOfExample(file, index),
        [],
      ));
  });

const start =
  "import { Argument, Command, Option, type ArgumentsOf } from 'commander-exact';";

test('the tables of types are true', () => {
  const rows = rowsIn('docs/types.md');
  const checks = rows.map(({ links, result, heading }) => {
    const actual =
      heading === '`opts()`'
        ? 'expectTypeOf(cmd.opts())'
        : 'expectTypeOf<ArgumentsOf<typeof cmd>>()';
    return `{ const cmd = new Command()${links}; ${actual}.toEqualTypeOf<${result}>(); }`;
  });
  assert.ok(rows.length > 30);
  assert.deepEqual(
    errorsIn(
      `${start} import { expectTypeOf } from 'expect-type'; declare const ci: boolean; declare function num(text: string): number;\n${checks.join('\n')}`,
    ),
    [],
  );
});

test('the table of errors is true', () => {
  const rows = rowsIn('docs/errors.md');
  const errors = errorsIn(
    start + rows.map(({ links }) => `new Command()${links};`).join('\n'),
  );
  assert.ok(rows.length > 10);
  assert.deepEqual(
    errors.map(({ message }) =>
      JSON.parse(message.match(/parameter of type '(.+)'\.$/)[1]),
    ),
    rows.map(({ result }) => result),
  );
});

test("the README's hovers are real", () => {
  const [program] = blocksIn('README.md');
  const editor = openEditor(ts, '');
  for (const name of ['(‸file,', ' ‸options)']) {
    const { type } = editor.hover(program.replace(name.replace('‸', ''), name));
    assert.ok(program.includes(`// ${type}\n`), type);
  }
});

test('the lint rules report the lines that their page marks', () => {
  const config = [
    { languageOptions: { parser: typescript.parser } },
    plugin.configs.strict,
  ];
  for (const source of blocksIn('docs/eslint.md')) {
    const marked = source.split('\n').flatMap(
      (line, index) =>
        line
          .match(/\/\/ (commander-exact\/.*)/)
          ?.slice(1)
          .map((rule) => [index + 1, rule]) ?? [],
    );
    assert.deepEqual(
      new Linter()
        .verify(source, config)
        .map(({ line, ruleId }) => [line, ruleId]),
      marked,
    );
  }
});

test("the lint page's config lints TypeScript as it stands", async () => {
  const [config] = blocksIn('docs/eslint.md');
  const cwd = createProject({
    'eslint.config.js': config,
    'src/cli.ts':
      "import { program } from 'commander';\nprogram.option('-a').action((_: object) => {});",
  });
  const results = await new ESLint({ cwd }).lintFiles('.');
  assert.deepEqual(
    results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId)),
    ['commander-exact/no-unused-option'],
  );
});

test('links lead somewhere, in the published package too', () => {
  const published = [
    ...JSON.parse(read('package.json')).files,
    'README.md',
    'LICENSE',
  ];
  for (const page of pages) {
    for (const [, path, anchor] of read(page).matchAll(
      /\]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g,
    )) {
      const target = join(dirname(page), path);
      assert.ok(existsSync(join(repository, target)), `${page}: ${path}`);
      assert.ok(
        published.includes(target.split('/')[0]),
        `${page}: ${path} is not in the package`,
      );
      if (!anchor) continue;
      const headings = read(target)
        .match(/^#+ .*/gm)
        .map((line) =>
          line
            .toLowerCase()
            .replace(/^#+ |[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
      assert.ok(headings.includes(anchor), `${page}: ${path}#${anchor}`);
    }
  }
});

test("the testing page's tests pass", () => {
  const cwd = createProject(filesAmong(blocksIn('docs/testing.md')));
  // Under this variable, a test runner would report to ours and not print.
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined, NO_COLOR: '1' };
  const node = (...words) =>
    execFileSync(process.execPath, words, { cwd, env, encoding: 'utf8' });
  assert.match(node('--import', 'tsx', '--test', 'cli.test.ts'), /pass 2/);
  assert.match(
    node(join(repository, 'node_modules/vitest/vitest.mjs'), 'run', 'spec'),
    /Tests +1 passed/,
  );
});
