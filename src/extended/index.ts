import { Command } from './types.js';

export * from 'commander-exact';
export { Command };
export type { ParamsOf } from './chain-types.js';

// For the declaration files of users' helpers, as in the root entry.
export type { Used, Validated } from './chain-types.js';
export type {
  Extensions,
  Rebuilder,
  WithAddedRule,
  WithRuledOption,
  WithTrailing,
} from './types.js';

/** Makes a command, as `new Command(name)` does. */
export function createCommand(name?: string): Command {
  return new Command(name);
}

/** A ready-made root command. */
export const program: Command = /* @__PURE__ */ new Command();
