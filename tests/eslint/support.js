import { describe, it } from 'node:test';
import plugin from 'commander-exact/eslint';
import { RuleTester as RuleTester10 } from 'eslint';
import { RuleTester as RuleTester9 } from 'eslint-9';
import typescript from 'typescript-eslint';

export const imports =
  "import { Command, Option, Argument, program } from 'commander-exact';\n";

const testers = [
  ['ESLint 10', RuleTester10, {}],
  ['ESLint 9', RuleTester9, {}],
  [
    'TypeScript',
    RuleTester10,
    { languageOptions: { parser: typescript.parser } },
  ],
];

/** Runs the cases under both ESLints and both parsers; those marked `ts`, under TypeScript's only. */
export function testRule(name, { valid, invalid }) {
  for (const [label, RuleTester, config] of testers) {
    Object.assign(RuleTester, { describe, it });
    const prepare = (cases) =>
      cases
        .map((each) => (typeof each === 'string' ? { code: each } : each))
        .filter(({ ts }) => !ts || label === 'TypeScript')
        .map(({ ts: _, ...each }) => each);
    new RuleTester(config).run(`${name}, ${label}`, plugin.rules[name], {
      valid: prepare(valid),
      invalid: prepare(invalid),
    });
  }
}
