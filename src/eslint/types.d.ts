// The entry's public types. They stand apart so that the build need not read the rules to find them.
import type { Linter, Rule } from 'eslint';

type RuleName =
  | 'chain-declarations'
  | 'no-unused-option'
  | 'safe-parser'
  | 'no-undeclared-option'
  | 'require-parse-async'
  | 'no-executable-action'
  | 'single-word-command'
  | 'no-flag-as-key'
  | 'no-secret-default'
  | 'no-replaced-parser'
  | 'no-early-options'
  | 'no-subcommand-parse'
  | 'no-dropped-values'
  | 'swap-import'
  | 'no-hiding-annotation'
  | 'keep-compiling';

export interface Plugin {
  meta: { name: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: Record<'recommended' | 'strict' | 'migrate', Linter.Config>;
}

declare const plugin: Plugin;
export default plugin;
