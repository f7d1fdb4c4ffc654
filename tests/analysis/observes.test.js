// A statement that only watches the options need not silence the rules.
import { imports, testRule } from '../eslint/support.js';

const watched = (statement, action = '() => {}') => `${imports}
import { track } from 'telemetry';
const cli = new Command().hook('preAction', (_, leaf) => {
  ${statement}
});
cli.command('a').option('--dry-run').action(${action});
cli.command('b').option('--json').action((o) => o.json);
cli.parse();`;

const track = 'track({ options: leaf.opts() });';
const observes = '// commander-exact: observes\n';
const options = [{ reportUnchecked: true }];

testRule('no-unused-option', {
  valid: [
    watched(track),
    // The comment covers one statement.
    watched(`${observes}track('start');\n${track}`),
    { code: watched(observes + track, '(o) => o.dryRun'), options },
  ],
  invalid: [
    ...[
      observes + track,
      `${observes}// Sent as they are\n${track}`,
      `${observes}if (leaf.opts().dryRun) { track(leaf); }`,
    ].map((statement) => ({
      code: watched(statement),
      errors: [{ message: /"--dry-run"/ }],
    })),
    {
      code: watched(track),
      options,
      errors: [{ line: 5, message: /options of 2 commands go out of sight/ }],
    },
  ],
});

testRule('no-undeclared-option', {
  valid: [watched(track, '(o) => o.force')],
  invalid: [
    {
      code: watched(observes + track, '(o) => o.force'),
      errors: [{ message: /"force" is never set/ }],
    },
  ],
});
