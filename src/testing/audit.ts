import type { Command } from 'commander';
import {
  overloadsOf,
  withAncestors,
  withDescendants,
} from '../shared/commands.js';
import { requireFields } from '../shared/internals.js';
import { nearest } from '../text/names.js';
import { argumentFaults, checkOfNames } from './checks/commands.js';
import { effectFaults, idleFaults } from './checks/effects.js';
import { relationFaults } from './checks/relations.js';
import { shadowingFaults } from './checks/shadowing.js';
import {
  greedyOptionFaults,
  inheritanceFaults,
  missingPlaceholderFaults,
} from './checks/strict.js';
import { usageFaults } from './checks/usage.js';
import { choiceFaults } from './checks/choices.js';
import {
  findingCodes,
  strictCodes,
  type StrictCode,
  type AnyCommand,
  type Check,
  type Finding,
  type FindingCode,
} from './finding.js';

/** Findings to leave out. A field that is not given matches any finding. */
export interface Exemption<Code = FindingCode> {
  code?: Code;
  /** A command's path, with or without the program's name. */
  command?: string;
}

export interface AuditOptions {
  /** Deliberate cases. */
  ignore?: readonly (Exemption | FindingCode)[];
}

type AnyCode = FindingCode | StrictCode;

export interface StrictAuditOptions {
  /** Also reports mistakes that often ship, but can be deliberate. */
  strict?: boolean | undefined;
  /** Deliberate cases. */
  ignore?: readonly (Exemption<AnyCode> | AnyCode)[];
}

const codes = [...findingCodes, ...strictCodes];

const checksFor = (isStrict: boolean): Check[] => [
  shadowingFaults,
  relationFaults,
  choiceFaults,
  effectFaults,
  usageFaults,
  argumentFaults,
  checkOfNames(),
  ...(isStrict
    ? [
        idleFaults,
        missingPlaceholderFaults,
        inheritanceFaults,
        greedyOptionFaults,
      ]
    : []),
];

const namesOf = (command: Command): string[] =>
  withAncestors(command)
    .reverse()
    .map((each) => each.name());

function exemptionFrom(
  given: Exemption<AnyCode> | AnyCode,
): Exemption<AnyCode> {
  const exemption = typeof given === 'string' ? { code: given } : given;
  const { code } = exemption;
  if (code !== undefined && !codes.includes(code))
    throw new RangeError(
      `audit() has no code '${code}': did you mean '${nearest(String(code), codes)}'?`,
    );
  if (code === undefined && exemption.command === undefined)
    throw new TypeError(
      "An entry of audit()'s ignore needs a code, a command or both",
    );
  return exemption;
}

/**
 * Finds the declarations in a finished tree of commands that cannot work as they read.
 * It runs no action and changes nothing.
 *
 * @example
 * import assert from 'node:assert/strict';
 * import { Command } from 'commander';
 * import { audit } from 'commander-exact/testing';
 *
 * assert.deepEqual(audit(new Command().option('--dry-run')), []);
 */
export function audit(
  program: AnyCommand,
  options?: AuditOptions & { strict?: false },
): Finding[];
/** With `strict`, it also finds mistakes that often ship, but can be deliberate. */
export function audit(
  program: AnyCommand,
  options: StrictAuditOptions,
): Finding<AnyCode>[];
// Repeated last, because `programs.map(audit)` and `ReturnType<typeof audit>` use a function's
// last signature.
export function audit(program: AnyCommand, options?: AuditOptions): Finding[];
export function audit(
  program: AnyCommand,
  { ignore = [], strict = false }: StrictAuditOptions = {},
): Finding<AnyCode>[] {
  const root = program as Command | undefined;
  if (!Array.isArray(root?.commands))
    throw new TypeError('audit() needs a Command');
  requireFields();
  const exemptions = ignore.map(exemptionFrom);
  const checks = checksFor(strict);
  return withDescendants(root).flatMap((command) => {
    const names = namesOf(command);
    const path = names.join(' ').trim();
    const isExempt = (found: AnyCode): boolean =>
      exemptions.some(
        ({ code = found, command: wanted = path }) =>
          code === found &&
          (wanted === path || wanted === names.slice(1).join(' ')),
      );
    const faults = [command, ...overloadsOf(command)].flatMap((each) =>
      checks.flatMap((check) => [...check(each)]),
    );
    // Overloads may share an option, and with it a fault.
    const distinct = new Map(faults.map(([code, message]) => [message, code]));
    return [...distinct]
      .filter(([, code]) => !isExempt(code))
      .map(([message, code]) => ({ code, command: path, message }));
  });
}
