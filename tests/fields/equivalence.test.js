// A generated class gives what the same declarations give as a chain, with or without rivals.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Command, Option } from 'commander-exact/extended';
import {
  argument,
  commandOf,
  option,
  requiredOption,
} from 'commander-exact/fields';
import * as is from 'commander-exact/values';
import fc from 'fast-check';
import {
  declarations,
  declare,
  flagOf,
  observe,
  optionsFor,
  variablesIn,
} from '../extended/generate.js';

const argumentKinds = [
  [],
  [['<one>']],
  [['[one]', 'd', is.int, 5]],
  [['<one>', 'd', is.int], ['[rest...]']],
  [['[rest...]', 'd', is.int]],
];

const programs = fc.record({
  all: declarations({ withRules: true }).map((all) =>
    // A field refuses an implied value that it cannot hold.
    all.map((each) => {
      const { kind } = all.find(({ key }) => key === each.implies) ?? {};
      const holdsText =
        kind?.usage === '<v>' && !kind.rule && !kind.parser && !kind.choices;
      return holdsText ? each : { ...each, implies: undefined };
    }),
  ),
  positional: fc.constantFrom(...argumentKinds),
  operands: fc.constantFrom([], ['1'], ['1'], ['-1'], ['x'], ['2', '3']),
  inherited: fc.nat(4),
  readsItself: fc.boolean(),
});

function classOf({ all, positional, inherited, readsItself }, seen, calls) {
  const field = (index) => {
    const [[first, rule], [negation] = []] = optionsFor(all[index], calls);
    return option(negation ? [first, negation] : first, rule);
  };
  const word = (index) => argument(...positional[index]);
  const report = (instance) =>
    seen.push({
      options: Object.fromEntries(all.map(({ key }) => [key, instance[key]])),
      words: positional.map((_, index) => instance[`word${index}`]),
    });
  const options = all.map(({ key }, index) => `${key} = field(${index});`);
  const words = positional.map((_, index) => `word${index} = word(${index});`);
  const source = `class Base { ${options.slice(0, inherited).join('')} ${words.join('')} }
    return class extends Base {
      ${options.slice(inherited).join('')}
      ${readsItself ? 'hasAlpha = !!this.alpha;' : ''}
      run() { report(this); }
    }`;
  return new Function('field', 'word', 'report', source)(field, word, report);
}

function parse(command, { all, operands }) {
  const flags = all.flatMap(({ key, flag }) => flag?.words(flagOf(key)) ?? []);
  return observe(command, [...operands, ...flags], variablesIn(all));
}

const configured = (command, { all }) =>
  command.config(() =>
    structuredClone(
      Object.fromEntries(
        all
          .filter(({ setting }) => setting)
          .map(({ key, setting }) => [key, setting.setting]),
      ),
    ),
  );

function asChain(program, calls) {
  const seen = [];
  const command = declare(new Command('cli'), program.all, calls);
  for (const parameters of program.positional) command.argument(...parameters);
  command.action(() => {
    const values = program.all.map(({ key }) => [key, command.opts()[key]]);
    seen.push({
      options: Object.fromEntries(values),
      words: command.processedArgs,
    });
  });
  return { ...parse(configured(command, program), program), seen };
}

test('a class gives what a chain gives, each time that it parses', () => {
  let runs = 0;
  fc.assert(
    fc.property(programs, (program) => {
      const [seen, calls, expectedCalls] = [[], {}, {}];
      const expected = asChain(program, expectedCalls);
      const Class = classOf(program, seen, calls);
      const command = configured(commandOf('cli', Class), program);
      const { code } = parse(command, program);
      // Of two mistakes, another may come first when the parsers run in the fields' order.
      if (program.readsItself) assert.equal(!code, !expected.code);
      else assert.equal(code, expected.code);
      assert.deepEqual(seen, expected.seen);
      if (code) return;
      runs++;
      assert.deepEqual(calls, expectedCalls);
      parse(command, program);
      assert.deepEqual(seen, [expected.seen[0], expected.seen[0]]);
    }),
    { seed: 19, numRuns: 1500 },
  );
  assert.ok(runs > 200, `${runs}`);
});

/** None can match, though each claims words and variables of the generated class. */
const rivals = [
  class {
    never = requiredOption('--never <x>');
    alpha = option('--alpha <x>', 'd', () => null.bug);
    rest = argument('[rest...]');
    run() {}
  },
  class {
    gamma = option(new Option('--gamma <x>').env('TEST_GAMMA'), is.url);
    digit = option('-1');
    first = argument('<a>', 'd', ['never']);
    second = argument('<b>');
    run() {}
  },
];

test('a class that cannot match changes no result', () => {
  let runs = 0;
  fc.assert(
    fc.property(programs, (program) => {
      const [alone, overloaded] = [[], []];
      const [calls, expectedCalls] = [{}, {}];
      const one = commandOf('cli', classOf(program, alone, expectedCalls));
      const expected = parse(configured(one, program), program);
      const many = commandOf(
        'cli',
        ...rivals,
        classOf(program, overloaded, calls),
      );
      const actual = parse(configured(many, program), program);
      assert.deepEqual(overloaded, alone);
      assert.equal(!actual.code, !expected.code);
      if (expected.code) {
        if (actual.code !== 'commander.noMatchingUsage' && !program.readsItself)
          assert.equal(actual.output, expected.output);
        return;
      }
      runs++;
      assert.deepEqual(calls, expectedCalls);
      assert.deepEqual(many.opts(), one.opts());
      assert.deepEqual(many.args, one.args);
      for (const key of Object.keys(one.opts()))
        assert.equal(
          many.getOptionValueSource(key),
          one.getOptionValueSource(key),
        );
    }),
    { seed: 19, numRuns: 1500 },
  );
  assert.ok(runs > 200, `${runs}`);
});
