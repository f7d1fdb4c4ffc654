import type { Rule } from 'eslint';

/** A rule, which says what config it belongs to. `strict` has the `recommended` ones too. */
export interface ExactRule extends Rule.RuleModule {
  config: 'recommended' | 'strict' | 'migrate';
}
