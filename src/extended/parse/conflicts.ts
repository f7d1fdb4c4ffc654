// Commander's check for conflicts, except that a switch that is turned off takes no part,
// and that the message says where each value came from.
import type { Command, Option } from 'commander';
import {
  optionsOf,
  parsedValuesOf,
  keyOf,
  sourceOf,
} from '../../shared/commands.js';
import { conflictsOf } from '../../shared/internals.js';
import type { Grounds } from '../errors/failure.js';
import { optionThatStores, Rank } from '../resolve.js';
import { progressOf } from './progress.js';
import { rankOf } from './values.js';

function isGiven(command: Command, option: Option): boolean {
  const key = keyOf(option);
  const source = sourceOf(command, key);
  const entry = progressOf(command).resolved.get(key);
  const isOff = entry?.isOff && entry.source === source;
  return (
    parsedValuesOf(command)[key] !== undefined && source !== 'default' && !isOff
  );
}

function titleOf(command: Command, option: Option): string {
  const key = keyOf(option);
  const sharing = optionsOf(command, key);
  const giver =
    optionThatStores(sharing, parsedValuesOf(command)[key]) ?? option;
  const rank = rankOf(command, key);
  const variable = [giver, ...sharing].find(
    ({ envVar }) => envVar && envVar in process.env,
  )?.envVar;
  if (rank === Rank.variable && variable)
    return `environment variable '${variable}'`;
  const isConfigured =
    rank === Rank.configured || rank === Rank.impliedByConfigured;
  return `option '${giver.flags}'${isConfigured ? ' from the configuration' : ''}`;
}

export function refuseConflicts(command: Command): void {
  for (const option of command.options) {
    const keys = conflictsOf(option);
    if (keys.length === 0 || !isGiven(command, option)) continue;
    const other = command.options.find(
      (each) => keys.includes(keyOf(each)) && isGiven(command, each),
    );
    if (!other) continue;
    const grounds: Grounds = {
      code: 'commander.conflictingOption',
      isBeyondWords: [option, other].some(
        (each) =>
          ![Rank.flag, Rank.implied].includes(rankOf(command, keyOf(each))),
      ),
    };
    command.error(
      `error: ${titleOf(command, option)} cannot be used with ${titleOf(command, other)}`,
      grounds,
    );
  }
}
