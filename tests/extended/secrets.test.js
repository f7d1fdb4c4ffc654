// No seven characters of a refused secret are printed or thrown, wherever in a value it stands.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { type } from 'arktype';
import {
  Command,
  InvalidArgumentError,
  Option,
} from 'commander-exact/extended';
import { commandOf, option } from 'commander-exact/fields';
import { run } from 'commander-exact/testing';
import * as is from 'commander-exact/values';
import fc from 'fast-check';
import * as v from 'valibot';
import * as yup from 'yup';
import * as z from 'zod';
import * as z3 from 'zod-3';
import { outcome } from '../support/outcome.js';

const secrets = fc.sample(
  fc.string({
    unit: fc.constantFrom(...'bcdfgqxzBCDFGQXZ0123456789_-'),
    minLength: 7,
    maxLength: 40,
  }),
  { seed: 1, numRuns: 6 },
);

const quoted = (value) => `Bad: ${inspect(value, { depth: null })}`;
const refuse = (value) => {
  throw new InvalidArgumentError(quoted(value));
};
const zodLike = (zod) => ({
  only: zod.string().superRefine((text, context) => {
    if (text !== 'good')
      context.addIssue({ code: 'custom', message: quoted(text) });
  }),
  object: zod.object,
  list: zod.array,
  after: (convert, schema) => zod.string().transform(convert).pipe(schema),
});

/** `only` takes the word "good", and quotes any other. */
const libraries = {
  'Zod 3': { ...zodLike(z3), only: z3.enum(['good']) },
  'Zod 4': zodLike(z),
  Valibot: {
    only: v.picklist(['good']),
    object: v.object,
    list: v.array,
    after: (convert, schema) =>
      v.pipe(v.string(), v.transform(convert), schema),
  },
  ArkType: {
    only: type("'good'"),
    object: type,
    list: (item) => item.array(),
    after: (convert, schema) =>
      type('string').pipe((text) => convert(text), schema),
  },
  Yup: {
    only: yup.string().oneOf(['good'], 'Bad: ${value}'),
    object: yup.object,
    list: yup.array,
    after: (convert, schema) =>
      yup
        .mixed()
        .transform(convert)
        .test((value) => !!schema.validateSync(value)),
  },
};

const asJson = (secret) =>
  JSON.stringify({ user: 'me', db: { keys: ['good', secret] } });
const asUrl = (secret) => `postgres://admin:${secret}@db.test/app`;
const passwordOf = (text) => new URL(text).password;
const parseJson = (text) => JSON.parse(text);

/** Each is a validator, and a value that has the secret in it. */
function placesFor({ only, object, list, after }) {
  const nested = object({ db: object({ keys: list(only) }) });
  return [
    [is.csvOf(only), (secret) => `good,${secret}`],
    [is.tuple(only, only), (secret) => `good ${secret}`],
    [after(parseJson, nested), asJson],
    [after(parseJson, nested), (secret) => `{"user": "me", "key": x${secret}}`],
    [after(passwordOf, only), asUrl],
    [nested, (secret) => JSON.parse(asJson(secret))],
  ];
}

async function assertHidden(build, value, secret) {
  const sources = [[build().config(() => ({ token: value })), {}]];
  if (typeof value === 'string') sources.push([build(), { TOKEN: value }]);
  for (const [command, env] of sources) {
    const printed = await run(command, [], { env }).then(
      ({ stderr }) => stderr,
      (error) => inspect(error, { depth: null }),
    );
    assert.match(printed, env.TOKEN ? /'TOKEN'/ : /'(?:--)?token/);
    for (let at = 0; at + 7 <= secret.length; at++)
      assert.ok(
        !printed.toLowerCase().includes(secret.slice(at, at + 7).toLowerCase()),
        printed,
      );
  }
}

const token = () => new Option('--token <v>').env('TOKEN');

for (const [name, library] of Object.entries(libraries))
  test(`through ${name}`, async () => {
    for (const secret of secrets)
      for (const [rule, around] of placesFor(library)) {
        const value = around(secret);
        for (const build of [
          () => new Command().addOption(token(), rule),
          () =>
            commandOf(
              'cli',
              class {
                token = option(token(), rule);
                run() {}
              },
            ),
        ])
          await assertHidden(build, value, secret);
      }
  });

test('through validate()', async () => {
  for (const { only, object, list } of Object.values(libraries))
    for (const secret of secrets)
      for (const [parser, schema, value] of [
        [is.csv, list(only), `good,${secret}`],
        [is.json, object({ db: object({ keys: list(only) }) }), asJson(secret)],
        [is.fromSchema(z.string().transform(passwordOf)), only, asUrl(secret)],
      ])
        await assertHidden(
          () =>
            new Command()
              .addOption(token(), parser)
              .validate(object({ token: schema })),
          value,
          secret,
        );
});

test('through a plain parser, whatever it throws', async () => {
  const throwing = (make) => (part) => {
    throw make(part);
  };
  for (const secret of secrets)
    for (const [partOf, value] of [
      [(text) => text.split(',')[1], `good,${secret}`],
      [(text) => JSON.parse(text).db, asJson(secret)],
      [passwordOf, asUrl(secret)],
    ])
      for (const fail of [
        refuse,
        (part) => v.parse(v.number(), part),
        (part) => z3.enum(['good']).parse(part),
        (part) => type('number').assert(part),
        (part) => yup.number().validateSync(part),
        throwing(
          (part) => new Error('Failed', { cause: new Error(quoted(part)) }),
        ),
        throwing((part) => new AggregateError([new Error(quoted(part))])),
        throwing((part) =>
          Object.assign(new Error('Failed'), { sent: new Map([[1, part]]) }),
        ),
      ])
        await assertHidden(
          () =>
            new Command().addOption(
              token().argParser((text) => fail(partOf(text))),
            ),
          value,
          secret,
        );
});

test('a check of all options, and a loader, show no part of a variable', async () => {
  const [secret] = secrets;
  const say = ({ token }) => `Refused ${passwordOf(token)}`;
  for (const command of [
    new Command().addOption(token()).validate(
      v.pipe(
        v.any(),
        v.check(
          () => false,
          ({ input }) => say(input),
        ),
      ),
    ),
    new Command()
      .addOption(token())
      .config((options) => assert.fail(say(options))),
  ])
    assert.match(
      await outcome(command, '', { TOKEN: asUrl(secret) }),
      /Refused \*\*\*$/,
    );
});

test('a short part is hidden in quotes, and the choices stay', async () => {
  const stages = ['production', 'development'];
  assert.match(
    await outcome(
      new Command().addOption(token(), is.csvOf(v.picklist(stages))),
      '',
      { TOKEN: 'production,pin' },
    ),
    /Item 2: .*\("production" \| "development"\) but received "\*\*\*"$/,
  );
});

test('a long value with many issues is hidden whole', async () => {
  const items = Array.from({ length: 5000 }, (_, n) => `secret-${n}`);
  const command = new Command()
    .addOption(token(), is.csv)
    .validate(v.object({ token: v.array(v.number()) }));
  const lines = (await outcome(command, '', { TOKEN: items.join() })).split(
    '\n',
  );
  assert.equal(lines.filter((line) => line.endsWith('"***"')).length, 5000);
});

test("a JSON variable's field is named, but not a token that is its key", async () => {
  const [secret] = secrets;
  const schema = z
    .string()
    .transform(parseJson)
    .pipe(z.record(z.string(), z.number()));
  assert.match(
    await outcome(new Command().addOption(token(), schema), '', {
      TOKEN: JSON.stringify({ password: 'x', [secret]: 'y' }),
    }),
    /At password: .*At \*\*\*: /,
  );
});

test('a password is hidden in the form that a URL gives it', async () => {
  for (const [password, convert] of [
    ['s3c@x^y', String],
    ['s3c%40x%5Eyz', decodeURIComponent],
  ]) {
    const parser = (text) => refuse([convert(passwordOf(text))].join());
    assert.match(
      await outcome(new Command().addOption(token().argParser(parser)), '', {
        TOKEN: asUrl(password),
      }),
      /Bad: '\*\*\*'$/,
    );
  }
});

test("a file's contents are not shown as its path, nor a bare token as a name", async () => {
  const [secret] = secrets;
  const command = new Command()
    .addOption(token())
    .config(({ token }) => readFileSync(token));
  for (const TOKEN of [asJson(secret), asUrl(secret), `BEGIN\n${secret}\nEND`])
    assert.match(await outcome(command, '', { TOKEN }), /ENOENT.* '\*\*\*'$/);
  assert.match(
    await outcome(new Command().config(new Function('return ghp_4eC39Hq'))),
    /A name is not defined$/,
  );
});
