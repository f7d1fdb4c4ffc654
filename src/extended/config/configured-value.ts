// Handles a configured value as the same words on a command line would be handled.
import { CommanderError, type Option } from 'commander';
import { isObject, isArray } from '../../shared/is-object.js';
import { isValueType, parseWith, runNow } from '../../schema/run.js';
import { isSwitch } from '../../shared/commands.js';
import { printable } from '../../text/printable.js';
import { refusal, refusalCode } from '../../text/refusal.js';
import { bool } from '../../values/choices.js';
import { integer } from '../../values/numbers.js';
import { hasLostDigits } from '../../values/value-type.js';
import { Failure } from '../errors/failure.js';
import { readingSecret, type Secrets } from '../errors/secrets.js';
import type { Reading } from '../resolve.js';
import { isAlike } from '../validators/kinds.js';
import {
  hasOwnValidator,
  refuseOtherChoice,
  shownChoicesOf,
  validatorOf,
  type Validator,
} from '../validators/validator.js';
import { readSwitch, saysOff } from '../validators/switches.js';
import { valueAfterUse } from '../validators/use.js';
import { buildsOnPrevious, holds } from './collecting.js';
import { isRecord, type Setting } from './sections.js';

const given = (read: () => unknown): Reading => ({ isOff: false, read });
const off = (read: () => unknown = () => undefined): Reading => ({
  isOff: true,
  read,
});

function refuse(cause: string): never {
  throw refusal(cause);
}

/**
 * Refuses a value that would mean something else as a word. `false` is fine for `bool`, but as a
 * path it would name a file. An id of 19 digits has lost its last ones when the file was read.
 */
function refuseIfWordDiffers(
  option: Option,
  value: unknown,
  output: unknown,
): void {
  if (hasLostDigits(value) && output !== value)
    refuse('It has more digits than a number can hold: put it in quotes.');
  if (
    typeof value === 'boolean' &&
    typeof output !== 'boolean' &&
    !option.argChoices?.includes(String(value))
  )
    refuse(
      'Expected a value, not true or false. If that word is meant, put it in quotes.',
    );
  if (isObject(value) && !isObject(output)) refuseObject(value);
}

function refuseObject(value: object): never {
  return refuse(
    value instanceof Date
      ? 'Expected text, not a date: put it in quotes.'
      : 'Expected one value, not a list or an object.',
  );
}

function refuseEmptyItem(value: unknown): void {
  if (value === null || value === undefined) refuse('An item has no value.');
}

/**
 * Whether a number is milliseconds since 1970. A smaller one is more likely seconds, or a day
 * such as 20260304.
 */
const isTimestamp = (value: unknown): boolean => Number(value) >= 1e11;

/** A schema may take a boolean or a number that it would not take as text. */
function outputOfValidator(
  option: Option,
  validator: Validator,
  value: unknown,
): unknown {
  refuseEmptyItem(value);
  refuseOtherChoice(validator, value);
  const asItIs = (): [unknown] | undefined => {
    const result = isValueType(validator.schema)
      ? undefined
      : runNow(validator.schema, value);
    if (typeof result !== 'object' || result.issues) return undefined;
    const isTaken =
      typeof result.value === typeof value ||
      (result.value instanceof Date && isTimestamp(value));
    return isTaken ? [result.value] : undefined;
  };
  const asWord = (): unknown => {
    try {
      return parseWith(
        validator.schema,
        isObject(value) ? value : String(value),
      );
    } catch (error) {
      const [output] = (typeof value === 'number' && asItIs()) || [];
      if (output === undefined) throw error;
      return output;
    }
  };
  const [output] = (typeof value === 'boolean' && asItIs()) || [asWord()];
  refuseIfWordDiffers(option, value, output);
  return output;
}

/** Gives the option each item in turn, as `--tag a --tag b` does. */
function afterEachUse(
  option: Option,
  items: unknown[],
  start: unknown,
): unknown {
  const takesObjects = validatorOf(option) !== undefined;
  let collects = option.variadic || takesObjects;
  return items.reduce((previous, item, index) => {
    refuseEmptyItem(item);
    if (isObject(item) && !takesObjects) refuseObject(item);
    const output = valueAfterUse(
      option,
      isObject(item) ? item : String(item),
      previous,
    );
    const isCollected =
      isArray(output) &&
      (option.variadic ||
        !validatorOf(option) ||
        validatorOf(option)?.accumulate);
    refuseIfWordDiffers(option, item, isCollected ? output.at(-1) : output);
    if (
      index > 0 &&
      !collects &&
      !holds(output, previous) &&
      !isAlike(previous, output)
    )
      collects =
        buildsOnPrevious(option, String(items[index - 1]), previous, output) ||
        refuse('Expected one value, not a list.');
    return output;
  }, start);
}

/**
 * One item for each time that the flag would be typed: `['a', 'b']` stands for
 * `--tag a --tag b`.
 */
function itemsOf(option: Option, value: unknown): unknown[] {
  const validator = validatorOf(option);
  const isRepeated = option.variadic || validator?.accumulate;
  const item: object | undefined =
    validator && (Reflect.get(validator.schema, 'item') ?? validator.schema);
  if (isRepeated && item && 'isPair' in item && isRecord(value))
    return Object.entries(value).filter(
      ([, each]) => each !== null && each !== undefined,
    );
  const mayCollect = !validator && option.parseArg;
  return isArray(value) && (isRepeated || mayCollect)
    ? Array.from(value)
    : [value];
}

function planValue(option: Option, value: unknown, previous: unknown): Reading {
  const validator = validatorOf(option);
  const items = itemsOf(option, value);
  const readsEachAlone =
    validator && hasOwnValidator(option) && !validator.accumulate;
  if (items.length === 0) {
    // No command line gives an empty list, but `[]` is still a valid value for an option that
    // collects.
    const isCollecting = validator?.accumulate && 'item' in validator.schema;
    const isPlainList =
      option.variadic &&
      (readsEachAlone || !option.parseArg || option.argChoices);
    return off(() =>
      isCollecting ? (previous ?? []) : isPlainList ? [] : undefined,
    );
  }
  if (!readsEachAlone)
    return given(() => afterEachUse(option, items, previous));
  return given(() => {
    const outputs = items.map((item) =>
      outputOfValidator(option, validator, item),
    );
    return option.variadic ? outputs : outputs[0];
  });
}

/** Handles `cache: false` for `--cache [dir]` when there is no `--no-cache`. */
function planOptionalOff(option: Option, previous: unknown): Reading {
  const validator = validatorOf(option);
  // `z.boolean()` takes the one, and `z.stringbool()` the other.
  for (const input of validator && !option.variadic ? [false, 'false'] : []) {
    const result = runNow((validator as Validator).schema, input);
    if (
      typeof result === 'object' &&
      !result.issues &&
      typeof result.value === 'boolean'
    )
      return off(() => result.value);
  }
  const hasDefault =
    previous === undefined ? validator?.makeDefault : previous !== false;
  if (hasDefault)
    refuse(`'${option.flags}' has a default, and no negation to turn it off.`);
  return off();
}

const mostUses = 1000;

/** Handles a switch, for which `value` says whether the flag is given, or how often. */
function planSwitch(
  option: Option,
  value: unknown,
  previous: unknown,
): Reading {
  if (isObject(value)) refuse('Expected true or false.');
  const validator = validatorOf(option);
  if (validator) {
    const read = (): unknown => readSwitch(option, validator, value, previous);
    return saysOff(value) ? off(read) : given(read);
  }
  const isCount = option.parseArg && !bool.safeParse(value).success;
  const uses = isCount
    ? integer(`an integer from 0 to ${mostUses}`, 0, mostUses).parse(value)
    : Number(bool.parse(value));
  if (uses > 0)
    return given(() =>
      Array.from({ length: uses }).reduce(
        (sofar) => valueAfterUse(option, undefined, sofar),
        previous,
      ),
    );
  if (previous === true && !option.negate)
    refuse(
      `'${option.flags}' is on by default, and has no negation to turn it off.`,
    );
  return off();
}

function plan(sharing: Option[], value: unknown, previous: unknown): Reading {
  const option =
    sharing.find(({ negate }) => !negate) ?? (sharing[0] as Option);
  const negation = sharing.find((each) => each.negate && isSwitch(each));
  // `color: false` means `--no-color`, since both set the key `color`.
  if (negation && (isSwitch(option) ? saysOff(value) : value === false))
    return planSwitch(negation, true, previous);
  if (option === negation) {
    const isOn = bool.safeParse(value).success;
    return planSwitch(negation, isOn ? false : value, previous);
  }
  if (isSwitch(option)) return planSwitch(option, value, previous);
  if (typeof value === 'boolean' && !option.required)
    return value
      ? given(() => valueAfterUse(option, undefined, previous))
      : planOptionalOff(option, previous);
  // A boolean that only repeats the default, as `logFile: false` may, means that the option is not
  // given.
  if (typeof value === 'boolean' && value === previous && !option.parseArg)
    return off();
  return planValue(option, value, previous);
}

/**
 * Reads one configured value for the options that share its key. If it is refused, a `Failure`
 * names the key.
 */
export function planSetting(
  sharing: Option[],
  { path, value }: Setting,
  previous: unknown,
  secrets: () => Secrets,
): Reading {
  const guarded = <Result>(step: () => Result): Result => {
    try {
      return readingSecret(value, step);
    } catch (error) {
      // The parser has called `command.error()` itself, so its message is printed already.
      if (error instanceof CommanderError && error.code !== refusalCode)
        throw error;
      const choices = sharing.map(shownChoicesOf).find(Boolean);
      const reason = secrets().reasonIn(error, value, choices);
      throw new Failure(
        printable(`configuration key '${path}' is invalid. ${reason}`),
      );
    }
  };
  const { isOff, read } = guarded(() => plan(sharing, value, previous));
  return { isOff, read: () => guarded(read) };
}
