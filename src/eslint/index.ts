import type { Linter, Rule } from 'eslint';
import { chainDeclarations } from './rules/chain-declarations.js';
import { keepCompiling } from './rules/keep-compiling.js';
import { noDroppedValues } from './rules/no-dropped-values.js';
import { noEarlyOptions } from './rules/no-early-options.js';
import { noExecutableAction } from './rules/no-executable-action.js';
import { noFlagAsKey } from './rules/no-flag-as-key.js';
import { noHidingAnnotation } from './rules/no-hiding-annotation.js';
import { noReplacedParser } from './rules/no-replaced-parser.js';
import { noSecretDefault } from './rules/no-secret-default.js';
import { noSubcommandParse } from './rules/no-subcommand-parse.js';
import { noUndeclaredOption } from './rules/no-undeclared-option.js';
import { noUnusedOption } from './rules/no-unused-option.js';
import { requireParseAsync } from './rules/require-parse-async.js';
import { safeParser } from './rules/safe-parser.js';
import { singleWordCommand } from './rules/single-word-command.js';
import { swapImport } from './rules/swap-import.js';
import { register, type Source } from '../analysis/syntax/source.js';
import type { Plugin } from './types.js';

type RuleName = keyof Plugin['rules'];

const name = 'commander-exact';

/** Makes the linted file known before a rule looks at any of its nodes. */
const registering = (rule: Rule.RuleModule): Rule.RuleModule => ({
  ...rule,
  create(context) {
    register(context.sourceCode as Source);
    return rule.create(context);
  },
});

const plugin: Plugin = {
  meta: { name },
  rules: {
    'chain-declarations': chainDeclarations,
    'no-unused-option': noUnusedOption,
    'safe-parser': safeParser,
    'no-undeclared-option': noUndeclaredOption,
    'require-parse-async': requireParseAsync,
    'no-executable-action': noExecutableAction,
    'single-word-command': singleWordCommand,
    'no-flag-as-key': noFlagAsKey,
    'no-secret-default': noSecretDefault,
    'no-replaced-parser': noReplacedParser,
    'no-early-options': noEarlyOptions,
    'no-subcommand-parse': noSubcommandParse,
    'no-dropped-values': noDroppedValues,
    'swap-import': swapImport,
    'no-hiding-annotation': noHidingAnnotation,
    'keep-compiling': keepCompiling,
  },
  configs: { recommended: {}, strict: {}, migrate: {} },
};

for (const rule of Object.keys(plugin.rules) as RuleName[])
  plugin.rules[rule] = registering(plugin.rules[rule]);

function config(
  title: string,
  rules: RuleName[],
  more: Linter.RulesRecord = {},
): Linter.Config {
  return {
    name: `${name}/${title}`,
    plugins: { [name]: plugin },
    rules: {
      ...Object.fromEntries(rules.map((rule) => [`${name}/${rule}`, 'error'])),
      ...more,
    },
  };
}

const recommended: RuleName[] = [
  'chain-declarations',
  'no-unused-option',
  'safe-parser',
];

plugin.configs = {
  recommended: config('recommended', recommended),
  strict: config('strict', [
    ...recommended,
    'no-undeclared-option',
    'require-parse-async',
    'no-executable-action',
    'single-word-command',
    'no-flag-as-key',
    'no-secret-default',
    'no-replaced-parser',
    'no-early-options',
    'no-subcommand-parse',
    'no-dropped-values',
  ]),
  migrate: {
    ...config('migrate', ['swap-import'], {
      [`${name}/chain-declarations`]: ['error', { migrate: true }],
      // These two come last, since they wait for the fixes of the others.
      [`${name}/no-hiding-annotation`]: 'error',
      [`${name}/keep-compiling`]: 'error',
    }),
    // `--fix` would take out the comments for rules that this config does not run.
    linterOptions: { reportUnusedDisableDirectives: 'off' },
  },
};

export default plugin;
