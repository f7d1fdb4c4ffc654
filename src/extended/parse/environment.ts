// Reads an option's value from its environment variable.
import type { Command, CommanderError, Option } from 'commander';
import { isArray } from '../../shared/is-object.js';
import { refusalCode } from '../../text/refusal.js';
import {
  isSwitch,
  mayWantHelp,
  optionsOf,
  visibleOf,
  withAncestors,
  keyOf,
  sourceOf,
} from '../../shared/commands.js';
import { fieldOf } from '../../shared/internals.js';
import { printable } from '../../text/printable.js';
import { Failure } from '../errors/failure.js';
import { readingSecret } from '../errors/secrets.js';
import { readSwitch, saysOff } from '../validators/switches.js';
import { valueAfterUse } from '../validators/use.js';
import { shownChoicesOf, validatorOf } from '../validators/validator.js';
import { progressOf } from './progress.js';
import { secretsOf } from './values.js';

/**
 * Whether a validator has kept an empty text empty, as `text` and `csv` do. `z.coerce.number()` has
 * not: it makes 0.
 */
function isEmpty(output: unknown): boolean {
  const last: unknown = isArray(output) ? output.at(-1) : output;
  return (
    last === undefined ||
    last === null ||
    (typeof last === 'string' && !last.trim())
  );
}

/** What the variable gives the option, or `undefined` if it counts as not set. */
function readText(
  option: Option,
  text: string,
  previous: unknown,
): { value: unknown; isOff?: boolean } | undefined {
  const validator = validatorOf(option);
  if (!validator)
    return {
      value: valueAfterUse(
        option,
        isSwitch(option) ? undefined : text,
        previous,
      ),
    };
  const read = (): unknown =>
    isSwitch(option)
      ? readSwitch(option, validator, text, previous)
      : valueAfterUse(option, text, previous);
  if (text.trim() !== '')
    return { value: read(), isOff: isSwitch(option) && saysOff(text) };
  // `PORT=` is how a script or an env file leaves a setting out.
  try {
    const value = read();
    return isEmpty(value) && !isSwitch(option) ? { value } : undefined;
  } catch {
    return undefined;
  }
}

function refuse(
  command: Command,
  option: Option,
  text: string,
  error: unknown,
): void {
  const secrets = secretsOf(command, text);
  const { code, exitCode } = Object(error) as CommanderError;
  if (code !== refusalCode) {
    // Without its value, nothing else would tell which variable it was.
    Reflect.set(Object(error), 'envVar', option.envVar);
    throw secrets.hideOn(error, text);
  }
  const reason = secrets.reasonIn(error, text, shownChoicesOf(option));
  const message = printable(
    `option '${option.flags}' value from env '${option.envVar}' is invalid. ${reason}`,
  );
  const visible = visibleOf(command);
  const top = withAncestors(visible).pop() as Command;
  // As with a bad configuration, help still works. An option without a validator stays as in Commander.
  if (!validatorOf(option) || !mayWantHelp(visible, fieldOf(top, 'rawWords')))
    command.error(`error: ${message}`, { code, exitCode });
  progressOf(command).failure ??= new Failure(message, code);
}

function readVariable(command: Command, option: Option, text: string): void {
  const key = keyOf(option);
  let result: ReturnType<typeof readText>;
  try {
    result = readingSecret(text, () =>
      readText(option, text, command.getOptionValue(key)),
    );
  } catch (error) {
    refuse(command, option, text, error);
  }
  if (!result) return;
  // A variable that turns `--no-cache` off must not erase the value of `--cache <dir>`.
  if (result.isOff && !optionsOf(command, key).every(isSwitch)) return;
  const { turnedOff } = progressOf(command);
  // Of two variables for one key, one that is on wins over one that is off.
  if (result.isOff && sourceOf(command, key) === 'env' && !turnedOff.has(key))
    return;
  if (result.isOff) turnedOff.add(key);
  else turnedOff.delete(key);
  if (!result.isOff || result.value !== undefined)
    command.setOptionValueWithSource(key, result.value, 'env');
}

/**
 * Replaces the listener that Commander has just added for the variable, which would print a bad
 * value and cannot turn a switch off. Commander still decides when the variable applies.
 */
export function listenForVariable(command: Command, option: Option): void {
  const emitter = command as unknown as NodeJS.EventEmitter;
  const event = `optionEnv:${option.name()}`;
  emitter.removeListener(event, emitter.listeners(event).at(-1) as () => void);
  emitter.on(event, (text?: string) =>
    readVariable(
      command,
      option,
      text ?? process.env[option.envVar ?? ''] ?? '',
    ),
  );
}
