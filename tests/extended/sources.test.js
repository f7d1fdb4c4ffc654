// Whatever the schema, the kind of flag and the source of the value, what the action
// receives fits the type that is inferred for it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { type } from 'arktype';
import { Command, Option } from 'commander-exact/extended';
import fc from 'fast-check';
import * as v from 'valibot';
import * as z4 from 'zod';
import * as z3 from 'zod-3';
import { compile, createProject } from '../support/compilers.js';
import { outcome } from '../support/outcome.js';

const scope = { Command, Option, type, v, z3, z4 };
const imports = `import { Command, Option } from 'commander-exact/extended'; import { type } from 'arktype';
import * as v from 'valibot'; import * as z4 from 'zod'; import * as z3 from 'zod-3';
declare function fits<Options>(observed: Options[]): void;`;

const zod = ['z3', 'z4'].flatMap((z) => [
  `${z}.string()`,
  `${z}.string().optional()`,
  `${z}.string().default('d')`,
  `${z}.string().default('d').optional()`,
  `${z}.coerce.number().default(1).nullable()`,
  `${z}.coerce.number().catch(0)`,
  `${z}.string().optional().pipe(${z}.string())`,
  `${z}.string().default('3').pipe(${z}.coerce.number())`,
  `${z}.string().transform((text) => text.length)`,
  `${z}.string().default('d').transform((text) => (text === 'a' ? null : text.length))`,
  `${z}.string().optional().transform((text) => text ?? 0)`,
  `${z}.preprocess((given) => String(given).split(','), ${z}.array(${z}.string()))`,
  `${z}.enum(['a', 'true'])`,
]);

const schemas = [
  ...zod,
  'z4.stringbool()',
  "z4.string().transform(Number).prefault('3')",
  'v.string()',
  'v.optional(v.string())',
  "v.optional(v.string(), 'd')",
  "v.nullish(v.pipe(v.string(), v.transform((text) => text.length)), () => 'd')",
  "v.pipe(v.optional(v.string(), 'd'), v.transform((text) => text.length))",
  "v.fallback(v.picklist(['a', '7']), 'a')",
  "type('string')",
  "type('string | undefined')",
  "type('string.integer.parse')",
  "type('string.integer.parse').default('1')",
  "type('string').pipe((text) => text.length)",
];

const declarations = fc
  .tuple(
    fc.constantFrom(...schemas),
    fc.constantFrom(
      '--x <v>',
      '--x [v]',
      '--x <v...>',
      '--x [v...]',
      '--no-x <v>',
      '--x',
      '--no-x',
    ),
    fc.constantFrom('', '.makeOptionMandatory()', ".default('auto')"),
  )
  .map(([schema, flags, more]) => ({
    flag: flags.split(' ')[0],
    source: `new Command().addOption(new Option('${flags}').env('X')${more}, ${schema})`,
  }));

const texts = ['a', '7', 'true', 'false', ''];
const inputsFor = (flag) => [
  {},
  ...[[], ['a'], ['7'], ['7', 'a']].map((words) => ({
    line: [flag, ...words],
  })),
  ...texts.map((X) => ({ env: { X } })),
  ...[...texts, 7, true, false, null, ['a', '7'], [], {}].map((x) => ({
    config: { x },
  })),
];

async function observe({ flag, source }) {
  const build = new Function(...Object.keys(scope), `return ${source};`);
  const received = new Set();
  for (const { line, env, config } of inputsFor(flag)) {
    const options = await outcome(
      build(...Object.values(scope)).config(() => config),
      line,
      env,
    );
    if (typeof options !== 'string')
      received.add(
        'x' in options
          ? `{ x: ${inspect(options.x, { breakLength: Infinity })} }`
          : '{}',
      );
  }
  return `{ const cmd = ${source}, options = cmd.opts(); fits<typeof options>([${[...received]}]); }`;
}

test('what the action receives fits its type', async () => {
  const lines = [];
  for (const declaration of fc.sample(declarations, { seed: 13, numRuns: 400 }))
    lines.push(await observe(declaration));
  assert.ok(lines.filter((line) => line.includes('{ x:')).length > 300);
  const { errors } = compile(
    createProject({
      'cases.ts': [imports.replaceAll('\n', ''), ...lines].join('\n'),
    }),
    '7',
  );
  assert.deepEqual(
    errors.map(({ line, message }) => `${lines[line - 2]} ${message}`),
    [],
  );
});
