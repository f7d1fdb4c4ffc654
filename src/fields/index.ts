import { Command } from 'commander';
import type { ExtendedCommand } from '../extended/command.js';
import { engine } from '../extended/engine.js';
import { wrapSteps } from '../shared/internals.js';
import { blueprintOf } from './blueprint.js';
import { declare, type CommandClass, type Declaration } from './construct.js';
import { joinParse, declareClassOn, instanceFor } from './equip.js';
import { keepParsesApart } from './overlap.js';
import { overload } from './overloads/overload.js';

const declaring =
  (method: Declaration['method']) =>
  (source: Declaration['source'], ...rest: unknown[]): unknown =>
    declare({ method, source, rest });

export const option = /* @__PURE__ */ declaring('option');
export const requiredOption = /* @__PURE__ */ declaring('requiredOption');
export const argument = /* @__PURE__ */ declaring('argument');
export const trailingArgument = /* @__PURE__ */ declaring('trailingArgument');

export function commandOf(
  name: string,
  ...classes: CommandClass[]
): ExtendedCommand {
  const [Class, other] = classes;
  if (
    typeof name !== 'string' ||
    !Class ||
    classes.some((each) => typeof each !== 'function')
  )
    throw new TypeError(
      "commandOf() needs a name and one or more classes, as in commandOf('serve', Serve)",
    );
  if (/\s/.test(name))
    throw new Error(
      `commandOf() takes a name of one word, not '${name}': declare arguments as fields, and nest commands with addCommand()`,
    );
  const command = new engine.Command(name);
  if (other) overload(command, classes.map(blueprintOf));
  else declareClassOn(command, blueprintOf(Class));
  let isActive = false;
  wrapSteps(command, {
    prepare(_, proceed) {
      if (!isActive) {
        joinParse(command);
        keepParsesApart(command);
      }
      isActive = true;
      proceed();
    },
  });
  // Commander's own `action` is used, since with the extended one `run` would not see the output
  // of a later `.validate()`.
  Command.prototype.action.call(
    command,
    () => instanceFor(command).run(command) as void | Promise<void>,
  );
  return command;
}
