// Finds the class that accepts a line. Each class reads the words as it would alone.
import type { Command } from 'commander';
import type { ExtendedCommand } from '../../extended/command.js';
import {
  childNamed,
  flagsOf,
  isVersion,
  withDescendants,
} from '../../shared/commands.js';
import { fieldOf } from '../../shared/internals.js';
import type { Pending } from '../../shared/pending.js';
import { eventOf } from '../inputs.js';
import { attempt, type Trial } from './attempt.js';
import { chainedOptionsFor, type Form } from './form.js';
import { usageOf } from './help.js';
import { lineOf, type Line } from './line.js';

const requiredCount = ({ command }: Form): number =>
  command.options.filter(({ mandatory }) => mandatory).length +
  command.registeredArguments.filter(({ required }) => required).length;

function leadsToSubcommand(owner: Command, first: string | undefined): boolean {
  return (
    !!fieldOf(owner, 'defaultCommandName') ||
    !!childNamed(owner, first) ||
    (first !== undefined && first === fieldOf(owner, 'helpCommand')?.name())
  );
}

/** How many flags of the line no subcommand knows. */
function strayCount(owner: Command, { unknown }: Line): number {
  const known = owner.commands
    .flatMap(withDescendants)
    .flatMap(({ options }) => options.flatMap(flagsOf));
  return unknown.filter(
    (word) => word.startsWith('-') && !known.includes(word.split('=')[0] ?? ''),
  ).length;
}

function refuse(owner: Command, reasons: Map<Form, string>): never {
  const lines = [...reasons].map(([form, reason]) => {
    const oneLine = reason.replace(/^error: /, '').replaceAll('\n', ' ');
    return `\n  ${usageOf(form.command, owner)}\n    ${oneLine}`;
  });
  return owner.error(
    `error: no usage of '${owner.name()}' fits${lines.join('')}`,
    { code: 'commander.noMatchingUsage' },
  );
}

export function choose(
  owner: ExtendedCommand,
  forms: Form[],
  words: string[],
  given: Pick<Trial, 'earlierOperands' | 'presets' | 'sections'>,
  goOn: (reader?: Command, line?: Line) => Pending,
): Pending {
  // Commander reads `args` to suggest a subcommand, if no class fits.
  owner.args = [...given.earlierOperands, ...words];
  const reasons = new Map(forms.map((form) => [form, '']));
  const lines = new Map<Form, Line>();
  for (const form of [...forms].sort(
    (one, other) => requiredCount(other) - requiredCount(one),
  )) {
    const { command } = form;
    const options = [...command.options, ...chainedOptionsFor(owner, command)];
    const line = lineOf(owner, options, words);
    if (typeof line !== 'string') lines.set(form, line);
    reasons.set(form, typeof line === 'string' ? line : (line.complaint ?? ''));
  }
  const version = owner.options.find((option) => isVersion(owner, option));
  const asksForVersion = ({ uses }: Line): boolean =>
    uses.some(([event]) => version && event === eventOf(version));
  const leadsOn = ({ operands }: Line): boolean =>
    leadsToSubcommand(owner, [...given.earlierOperands, ...operands][0]);

  function tryInTurn(candidates: [Form, Line][], last: () => Pending): Pending {
    if (!candidates[0]) return last();
    const [form, line] = candidates[0];
    return attempt(
      owner,
      form,
      { ...given, line, leadsOn: leadsOn(line) },
      {
        fits: (reader) => goOn(reader, line),
        mismatch(reason) {
          reasons.set(form, reason);
          return tryInTurn(candidates.slice(1), last);
        },
      },
    );
  }

  /** No class runs, so the line is for a subcommand, or asks for help, or is wrong. */
  function withoutClass(): Pending {
    const all = [...lines.values()];
    const bare = lineOf(owner, owner.options, words);
    const most =
      typeof bare !== 'string' && leadsOn(bare)
        ? strayCount(owner, bare)
        : Infinity;
    // Use a class's flags only if the line has some that no subcommand knows.
    const leading = [...lines]
      .filter(([, line]) => leadsOn(line) && strayCount(owner, line) < most)
      .sort(
        ([, one], [, other]) =>
          strayCount(owner, one) - strayCount(owner, other),
      );
    if (version && all.length > 0 && all.every(asksForVersion))
      (owner as unknown as NodeJS.EventEmitter).emit(eventOf(version));
    if (leading.length > 0)
      return tryInTurn(leading, () => refuse(owner, reasons));
    if (most < Infinity) return goOn();
    // If one class has its own `-h`, the user may have meant that, so the line is an error and no
    // request for help.
    if (all.length === 0 || !all.every((line) => line.asksForHelp))
      return refuse(owner, reasons);
    return goOn(undefined, all[0]);
  }

  return tryInTurn(
    [...lines].filter(
      ([, line]) =>
        !line.complaint &&
        !line.asksForHelp &&
        !asksForVersion(line) &&
        !leadsOn(line),
    ),
    withoutClass,
  );
}
