// A value from any source gives what the equivalent command line gives.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Command as Plain } from 'commander';
import { Command } from 'commander-exact/extended';
import fc from 'fast-check';
import {
  declarations,
  declare,
  flagOf,
  keys,
  observe,
  variablesIn,
} from './generate.js';

const settings = { seed: 18, numRuns: 3000 };

const wordsOf = ({ key, kind }, value) => {
  const isLoneNegation = kind.isNegation && value.text === 'true';
  return isLoneNegation ? [] : value.words(flagOf(key));
};
const lineOf = (all, source) =>
  all.flatMap((each) => (each[source] ? wordsOf(each, each[source]) : []));

const conflict = (one, other) =>
  one.conflicts === other.key || other.conflicts === one.key;

/** The same wishes as one command line, worked out from the manual's order alone. */
function equivalentLine(all) {
  const asked = all
    .map((each) => ({ ...each, value: each.flag ?? each.variable }))
    .filter(({ value }) => value);
  const isGiven = ({ kind, value }) =>
    value.setting !== false || !kind.hasNegation;
  const implied = asked
    .filter((each) => each.implies && isGiven(each))
    .map(({ implies }) => all.find(({ key }) => key === implies));
  const above = [...asked, ...implied];
  const isRuledOut = (each) =>
    above.some((other) => other.key === each.key || conflict(each, other));
  const configured = all
    .filter((each) => each.setting && !isRuledOut(each))
    .map((each) => ({ ...each, value: each.setting }));
  // What a configured value implies gives way too.
  const declared = all.map((each) =>
    configured.some(({ key }) => key === each.key) &&
    each.implies &&
    isRuledOut(all.find(({ key }) => key === each.implies))
      ? { ...each, implies: undefined }
      : each,
  );
  return {
    declared,
    words: [...asked, ...configured].flatMap((each) =>
      wordsOf(each, each.value),
    ),
  };
}

test('flags, variables and a configuration give what one command line gives', () => {
  const endings = new Map();
  fc.assert(
    fc.property(declarations({ withRules: true }), (all) => {
      const values = Object.fromEntries(
        all
          .filter(({ setting }) => setting)
          .map(({ key, setting }) => [key, setting.setting]),
      );
      const [calls, expectedCalls] = [{}, {}];
      const actual = declare(new Command(), all, calls).config(() =>
        structuredClone(values),
      );
      const { code } = observe(actual, lineOf(all, 'flag'), variablesIn(all));

      const { declared, words } = equivalentLine(all);
      const hasRules = all.some(({ kind }) => kind.rule);
      const expected = declare(
        hasRules ? new Command() : new Plain(),
        declared,
        expectedCalls,
      );
      const { code: expectedCode } = observe(expected, words);

      endings.set(code, (endings.get(code) ?? 0) + 1);
      assert.equal(
        code?.replace('invalidConfig', 'invalidArgument'),
        expectedCode,
      );
      if (code) return;
      assert.deepEqual(actual.opts(), expected.opts());
      assert.deepEqual(calls, expectedCalls);
      for (const { key, flag, variable } of all) {
        const typed = expected.getOptionValueSource(key);
        const source =
          typed !== 'cli' ? typed : flag ? 'cli' : variable ? 'env' : 'config';
        assert.equal(actual.getOptionValueSource(key), source, key);
      }
    }),
    settings,
  );
  for (const code of [
    undefined,
    'commander.invalidConfig',
    'commander.invalidArgument',
    'commander.conflictingOption',
  ])
    assert.ok(endings.get(code) > 50, `${code}: ${endings.get(code)}`);
});

const strayWords = fc.array(
  fc.constantFrom(
    'go',
    'go',
    'help',
    'file',
    '--',
    '-h',
    '--nope',
    '-1',
    '--version',
    ...keys.map(flagOf),
  ),
  { maxLength: 3 },
);

test('with no feature in use, the results and the output are those of Commander', () => {
  const generated = declarations({ withRules: false });
  fc.assert(
    fc.property(
      generated,
      generated,
      strayWords,
      fc.boolean(),
      fc.boolean(),
      (outer, inner, stray, isPositional, isDefault) => {
        const [actual, expected] = [Command, Plain].map((Class) => {
          const events = [];
          const record = (name) => (command) =>
            events.push([
              name,
              structuredClone(command.opts()),
              keys.map((key) => command.getOptionValueSource(key)),
              command.args,
            ]);
          const root = declare(
            new Class('cli').version('1').enablePositionalOptions(isPositional),
            outer,
          );
          const child = declare(
            root.command('go [file]', { isDefault }),
            inner,
          );
          root
            .hook('preSubcommand', record('preSubcommand'))
            .hook('postAction', record('postAction'));
          child.action(
            (_file, _options, command) => void record('action')(command),
          );
          for (const key of keys)
            root.on(`optionEnv:${flagOf(key).slice(2)}`, (text) =>
              events.push([key, text]),
            );
          const words = [
            ...lineOf(outer, 'flag'),
            'go',
            ...lineOf(inner, 'flag'),
            ...stray,
          ];
          const { code, output } = observe(root, words, variablesIn(outer));
          // The one difference: a variable's value is not printed.
          return {
            code,
            events,
            output: output.replace(/value '[^']*' from env/, 'value from env'),
          };
        });
        assert.deepEqual(actual, expected);
      },
    ),
    settings,
  );
});
