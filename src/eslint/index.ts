import type { Linter, Rule } from 'eslint';
import { ownPackage as name } from '../analysis/commander/packages.js';
import { register, type Source } from '../analysis/syntax/source.js';
import type { ExactRule } from './rule.js';
import * as exported from './rules/index.js';
import type { Plugin } from './types.js';

const table = Object.entries(exported).map(
  ([key, rule]): [string, ExactRule] => [
    key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    rule,
  ],
);

/** Makes the linted file known before a rule looks at any of its nodes. */
const registering = ({ meta, create }: ExactRule): Rule.RuleModule => ({
  meta,
  create(context) {
    register(context.sourceCode as Source);
    return create(context);
  },
});

const plugin: Plugin = {
  meta: { name },
  rules: Object.fromEntries(
    table.map(([ruleName, rule]) => [ruleName, registering(rule)]),
  ),
  configs: { recommended: {}, strict: {}, migrate: {} },
};

const rulesOf = (config: ExactRule['config']): Linter.RulesRecord =>
  Object.fromEntries(
    table
      .filter(([, rule]) => rule.config === config)
      .map(([ruleName]) => [`${name}/${ruleName}`, 'error']),
  );

const config = (title: string, rules: Linter.RulesRecord): Linter.Config => ({
  name: `${name}/${title}`,
  plugins: { [name]: plugin },
  rules,
});

plugin.configs = {
  recommended: config('recommended', rulesOf('recommended')),
  strict: config('strict', { ...rulesOf('recommended'), ...rulesOf('strict') }),
  migrate: {
    ...config('migrate', {
      // These two run first, since the others wait until they have nothing left to fix.
      [`${name}/swap-import`]: 'error',
      [`${name}/chain-declarations`]: ['error', { migrate: true }],
      ...rulesOf('migrate'),
    }),
    // `--fix` would take out the comments for rules that this config does not run.
    linterOptions: { reportUnusedDisableDirectives: 'off' },
  },
};

export default plugin;
