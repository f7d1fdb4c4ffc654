import assert from 'node:assert/strict';
import { homedir } from 'node:os';
import { describe, test } from 'node:test';
import { Command, InvalidArgumentError, Option } from 'commander-exact';
import * as is from 'commander-exact/values';
import * as z from 'zod';

const at = (iso) => new Date(iso);

// For each type: what it reads, then what it refuses and the cause it names.
// prettier-ignore
const cases = {
  int: [is.int, { '+5': 5, ' -12\r': -12, '007': 7, '-0': 0, '9007199254740991': 2 ** 53 - 1 }, {
    '80abc': /follow the digits/, '': /empty/, ' ': /empty/, '9007199254740992': /safe integers/, '1.5': /decimal point/,
    '1e3': /exponent/, '0x10': /decimal digits/, '1,000': /comma/, Infinity: /not finite/, banana: /not a number/, '"80"': /quotes/, '\u22125': /U\+2212/, '1 2': /follow/ }],
  uint: [is.uint, { 0: 0 }, { '-1': /negative/ }],
  port: [is.port, { 0: 0, 65535: 65535 }, { 65536: /from 0 to 65535, but it is too large/ }],
  intRange: [is.intRange(-2, 2), { '-2': -2, 2: 2 }, { '-3': /too small/, 3: /too large/ }],
  float: [is.float, { '.5': 0.5, '+5.': 5, '-1.5e3': -1500, '0e5': 0 }, {
    '1,5': /comma/, NaN: /not a number/, '-Infinity': /not finite/, '1e999': /too large/, '1e-999': /close to zero/,
    '9007199254740993': /safe integers/, '1.2.3': /follow/, '.': /not a number/ }],
  bool: [is.bool, { YES: true, ' On\r': true, 1: true, off: false, N: false }, { maybe: /none of/, '': /empty/ }],
  oneOf: [is.oneOf(['a', ' b', 2]), { 'a\r': 'a', ' b': ' b', '+2': 2 }, { A: /one of "a", " b", 2/, '': /empty/ }],
  csv: [is.csv, { 'a, b\r': ['a', 'b'], '"a,b", " c "': ['a,b', ' c '], '"say ""hi"""': ['say "hi"'], 'a,,5",': ['a', '', '5"', ''], '': [], '""': [''] }, {
    '"a,b': /never closed/, "'a,b'": /quotes/, '"a"b': /follows a closing quote/, '“a,b”': /quotes/, 'x,“a,b”': /curly quote/ }],
  json: [is.json, { '{"a":[1,null]}': { a: [1, null] }, '"\\"1e999"': '"1e999', '\ufeff1': 1 }, {
    '{a:1}': /malformed/, '[12345678901234567890]': /safe integers/, '1e999': /too large/, '': /empty/ }],
  url: [is.url, { ' https://example.com/a?b\r': new URL('https://example.com/a?b'), 'jdbc:mysql://u:p@db': new URL('jdbc:mysql://u:p@db'), 'mailto:a@example.com': new URL('mailto:a@example.com') }, {
    'localhost:3000': /no scheme/, 'user:pass@db:5432/app': /no scheme/, 'localhost:': /no scheme/, 'user:pa/ss@db': /no scheme/, 'user:/pass@db': /no scheme/, 'user:pa#ss@db': /no scheme/, 'example.com': /no scheme/, 'C:\\dir': /no scheme/, 'https://': /malformed/, 'https://a\tb.com': /control/ }],
  path: [is.path, { './a b\r': './a b', '-': '-', '~/a': `${homedir()}/a`, '~a': '~a' }, { '': /empty/, 'a\0': /null character/, '"~/x"': /quotes/, '“a b”': /quotes/ }],
  email: [is.email, { "o'a+b@例え.jp ": "o'a+b@例え.jp" }, {
    a: /no @/, 'a@b@c.d': /more than one/, 'a b@c.d': /name/, 'a@b': /domain/, 'a@b..c': /domain/, 'a@b.c,d': /domain/ }],
  date: [is.date, {
    '2024-02-29': at('2024-02-29T00:00Z'), '0050-01-01': at('0050-01-01T00:00Z'), '2026-03-04 10:30': at('2026-03-04T10:30Z'),
    '2026-03-04T10:30:15.25+0530': at('2026-03-04T05:00:15.250Z'), '2026-03-04t10:30-02': at('2026-03-04T12:30Z') }, {
    '2026-02-30': /not a day/, '2026-13-01': /not a day/, '03/04/2026': /ambiguous/, '2026-03-04T24:00': /not a time/,
    '2026-03-04T10:30+25:00': /offset/, 2026: /not in that form/ }],
  regex: [is.regex, { '^a b $\r': /^a b $/, '/^a/i': /^a/i, '\\p{L}+': /\p{L}+/u, '/api/': /\/api\//, '/error/gi': /error/gi, '/^a/mi': /^a/im }, {
    '/assets/img': /looks like a path/, '/var/www/i': /looks like a path/, '(': /malformed: \w/, '': /empty/ }],
    duration: [is.duration, { '90s': 90000, '1h30m': 5400000, '1.5 h': 5400000, '1.1s': 1100, '2 Days': 172800000, 0: 0 }, {
    90: /ambiguous/, '1h30': /ambiguous/, '-1s': /negative/, '1M': /minutes or months/, '1y': /vary/, '1m1h': /large to small/, '1,5h': /comma/, '9999999999999w': /too large/ }],
  bytes: [is.bytes, { '10MB': 1e7, '10 MiB': 10 * 2 ** 20, '1.5kb': 1500, 512: 512 }, {
    '10M': /ambiguous/, '10Mb': /bits/, '1.5B': /whole number/, '-1kB': /negative/, '1XB': /unit/, '10000PB': /too large/ }],
  keyValue: [is.keyValue, { 'a=b=c': ['a', 'b=c'], 'a=': ['a', ''], 'a= b ': ['a', ' b '] }, { a: /no =/, '=b': /no key/, "'a=b'": /quotes/ }],
  csvOf: [is.csvOf(is.port), { '80, 443': [80, 443], '': [] }, { '80,x': /Item 2.*port/, '80,': /Item 2.*empty/ }],
  valueType: [is.valueType({ expected: 'an even number', read: (text, refuse) => (text % 2 === 0 ? +text : refuse('it is odd')) }), { ' 2\r': 2 }, {
    3: /Expected an even number, but it is odd\./, '': /empty/ }],
  tuple: [is.tuple(is.int, is.text), { ' 1  a': [1, 'a'] }, { 1: /2 values, but there is 1/, 'a a': /Value 1: Expected an integer/ }],
  fromSchema: [is.fromSchema(z.string().transform((text) => JSON.parse(text)).pipe(z.object({ a: z.number() }))), { '{"a":1}': { a: 1 } }, {
    '{}': /At a: /, '{': /JSON/ }],
  'fromSchema, asynchronous': [is.fromSchema(z.string().refine(async () => true)), {}, { a: /asynchronous/ }],
};

for (const [name, [type, read, refused]] of Object.entries(cases)) {
  describe(name, () => {
    for (const [text, value] of Object.entries(read)) {
      test(`reads ${JSON.stringify(text)}`, () => {
        assert.deepEqual(type(text, 'previous'), value);
        assert.deepEqual(type.parse(text), value);
        assert.deepEqual(type.safeParse(text), { success: true, data: value });
        assert.deepEqual(type['~standard'].validate(text), { value });
      });
    }
    for (const [text, cause] of Object.entries(refused)) {
      test(`refuses ${JSON.stringify(text)}`, () => {
        assert.throws(() => type(text), InvalidArgumentError);
        assert.throws(() => type.parse(text), cause);
        assert.match(type.safeParse(text).error.message, cause);
        assert.match(type['~standard'].validate(text).issues[0].message, cause);
      });
    }
  });
}

test('input that is not text', () => {
  assert.equal(is.int.parse(5), 5);
  assert.equal(is.bool.parse(false), false);
  assert.throws(() => is.int.parse(undefined), /there is no value/);
  assert.throws(() => is.int.parse([5]), /not text/);
  assert.deepEqual(is.keyValue.parse(['A', 'b=c']), ['A', 'b=c']);
  assert.throws(() => is.keyValue.parse(['A=1', 'B=2']), /several pairs/);
  assert.throws(() => is.csv.parse([2 ** 63]), /put it in quotes/);
  assert.throws(() => is.duration.parse(5000), /without a unit/);
});

test('a bare null is JSON, but not for Commander', () => {
  assert.equal(is.json.parse('null'), null);
  assert.throws(() => is.json('null'), /bare null/);
});

test('a type that nothing can satisfy is refused when it is made', () => {
  assert.throws(() => is.intRange(5, 1), /lower bound first/);
  assert.throws(() => is.intRange(NaN, 1), RangeError);
  assert.throws(() => is.oneOf([]), /at least one/);
});

test('as parsers of the root entry', () => {
  const defaults = [1];
  const command = new Command()
    .option('-v', 'd', is.count, 0)
    .option('--id <n>', 'd', is.collectOf(is.int), defaults)
    .option('--tag <t>', 'd', is.collect)
    .option('--on', 'd', is.bool)
    .option('--no-off', 'd', is.bool)
    .addOption(new Option('--jobs [n]').preset(4).argParser(is.int))
    .addOption(new Option('--wait [time]').preset(5000).argParser(is.duration))
    .parse(
      '-vvv --id 2 --id 3 --tag a --tag b --on --no-off --jobs --wait'.split(
        ' ',
      ),
      { from: 'user' },
    );
  assert.deepEqual(command.opts(), {
    v: 3,
    id: [1, 2, 3],
    tag: ['a', 'b'],
    on: true,
    off: false,
    jobs: 4,
    wait: 5000,
  });
  assert.deepEqual(defaults, [1]);
});
