// The entry's public types. They stand apart so that the build need not read the rules to find them.
import type { Linter, Rule } from 'eslint';

// The build puts the names from `rules/index.ts` in place of `string`.
type RuleName = string;

export interface Plugin {
  meta: { name: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: Record<'recommended' | 'strict' | 'migrate', Linter.Config>;
}

declare const plugin: Plugin;
export default plugin;
