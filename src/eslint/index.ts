import type { Linter, Rule } from 'eslint';
import { chainDeclarations } from './chain-declarations.js';
import { noUnusedOption } from './no-unused-option.js';
import { safeParser } from './safe-parser.js';

export interface Plugin {
  meta: { name: string };
  rules: Record<
    'chain-declarations' | 'no-unused-option' | 'safe-parser',
    Rule.RuleModule
  >;
  configs: { recommended: Linter.Config };
}

const name = 'commander-exact';

const plugin: Plugin = {
  meta: { name },
  rules: {
    'chain-declarations': chainDeclarations,
    'no-unused-option': noUnusedOption,
    'safe-parser': safeParser,
  },
  configs: { recommended: {} },
};

plugin.configs.recommended = {
  name: `${name}/recommended`,
  plugins: { [name]: plugin },
  rules: Object.fromEntries(
    Object.keys(plugin.rules).map((rule) => [`${name}/${rule}`, 'error']),
  ),
};

export default plugin;
