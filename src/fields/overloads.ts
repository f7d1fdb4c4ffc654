// One command for several classes. Each class has a hidden command of its own, which
// is tried on the words that the visible one has no use for.
import {
  CommanderError,
  type Argument,
  type Command,
  type Help,
  type Option,
  type ParseOptionsResult,
} from 'commander';
import type { ExtendedCommand } from '../extended/command.js';
import { flagsOf, overloaded, overloads } from '../shared/commands.js';
import { fieldOf, stepOf, wrapSteps } from '../shared/internals.js';
import { oneLine } from '../text/printable.js';
import type { CommandClass } from './construct.js';
import { declareOn } from './declare-on.js';

interface Form {
  command: ExtendedCommand;
  make: ReturnType<typeof declareOn>;
}

const silence = { writeOut(): void {}, writeErr(): void {} };

const requiredCount = ({ command }: Form): number =>
  command.options.filter(({ mandatory }) => mandatory).length +
  command.registeredArguments.filter(({ required }) => required).length;

function termOf(option: Option): string {
  const term = [flagsOf(option).at(-1), /[<[].*/.exec(option.flags)?.[0]]
    .filter(Boolean)
    .join(' ');
  return option.mandatory ? term : `[${term}]`;
}

function argumentTermOf(argument: Argument): string {
  const name = argument.name() + (argument.variadic ? '...' : '');
  return argument.required ? `<${name}>` : `[${name}]`;
}

function usageOf({ command }: Form, owner: Command): string {
  const names: string[] = [];
  for (let each: Command | null = owner; each; each = each.parent)
    names.unshift(each.name());
  return [
    ...names,
    ...command.options.filter(({ hidden }) => !hidden).map(termOf),
    ...command.registeredArguments.map(argumentTermOf),
  ].join(' ');
}

/** Why the form refuses the words, if it does. */
function tryForm(
  { command }: Form,
  owner: ExtendedCommand,
  { operands, unknown }: ParseOptionsResult,
): string | undefined {
  command
    .allowUnknownOption(fieldOf(owner, 'allowsUnknown'))
    .allowExcessArguments(fieldOf(owner, 'allowsExcess'))
    .combineFlagAndOptionalValue(fieldOf(owner, 'combinesFlagAndValue'))
    .passThroughOptions(fieldOf(owner, 'passesThrough'));
  try {
    stepOf(command, 'prepare')();
    void stepOf(command, 'parse')(operands, unknown);
    return undefined;
  } catch (error) {
    return error instanceof CommanderError
      ? error.message.replace(/^error: /, '').replaceAll('\n', ' ')
      : oneLine(error);
  }
}

/** The first item for each key, preferring one with a description. */
function distinct<Item extends { description: string }>(
  items: Item[],
  keyOf: (item: Item) => string,
): Item[] {
  const byKey = new Map<string, Item>();
  for (const item of items)
    if (!byKey.get(keyOf(item))?.description) byKey.set(keyOf(item), item);
  return [...byKey.values()];
}

function showAll(help: Help, owner: Command, forms: Form[]): Help {
  const own = {
    commandUsage: help.commandUsage,
    visibleOptions: help.visibleOptions,
    visibleArguments: help.visibleArguments,
  };
  const commands = forms.map(({ command }) => command);
  return Object.assign(help, {
    commandUsage: (command: Command) =>
      command === owner
        ? forms.map((form) => usageOf(form, owner)).join('\n       ')
        : own.commandUsage.call(help, command),
    visibleOptions: (command: Command) =>
      distinct(
        (command === owner ? [...commands, owner] : [command]).flatMap((each) =>
          own.visibleOptions.call(help, each),
        ),
        ({ flags }) => flags,
      ),
    visibleArguments: (command: Command) =>
      distinct(
        (command === owner ? commands : [command]).flatMap((each) =>
          own.visibleArguments.call(help, each),
        ),
        (argument) => argument.name(),
      ),
  });
}

/** Returns the function that makes an instance of the class that accepted the words. */
export function overload(
  owner: ExtendedCommand,
  classes: CommandClass[],
): () => InstanceType<CommandClass> {
  const forms = classes.map((Class): Form => {
    const command = owner.createCommand(owner.name()) as ExtendedCommand;
    command
      .helpOption(false)
      .exitOverride()
      .configureOutput(silence)
      .showSuggestionAfterError(false);
    return {
      command: Object.assign(command, { [overloaded]: owner }),
      make: declareOn(command, Class),
    };
  });
  const ranked = [...forms].sort(
    (one, other) => requiredCount(other) - requiredCount(one),
  );
  const { parseOptions, createHelp } = owner;
  let earlier: string[] = [];
  let words: ParseOptionsResult = { operands: [], unknown: [] };
  let chosen: Form | undefined;

  function choose(): Form {
    const reasons = new Map<Form, string>();
    for (const form of ranked) {
      const reason = tryForm(form, owner, words);
      if (reason === undefined) return form;
      reasons.set(form, reason);
    }
    const lines = forms.map(
      (form) => `\n  ${usageOf(form, owner)}\n    ${reasons.get(form)}`,
    );
    return owner.error(
      `error: no usage of '${owner.name()}' fits${lines.join('')}`,
      { code: 'commander.noMatchingUsage' },
    );
  }

  wrapSteps(owner, {
    parse(_, proceed, operands, unknown) {
      earlier = operands;
      return proceed(operands, unknown);
    },
    reportUnknown() {},
    // Commander calls this after help and before the hooks, which then see the values.
    processArguments() {
      chosen = choose();
      const { command } = chosen;
      for (const [key, value] of Object.entries(command.opts()))
        owner.setOptionValueWithSource(
          key,
          value,
          command.getOptionValueSource(key),
        );
      Object.assign(owner, {
        args: command.args,
        processedArgs: command.processedArgs,
      });
    },
  });
  const members: Partial<ExtendedCommand> = {
    parseOptions(given) {
      const parsed = parseOptions.call(owner, given);
      words = {
        operands: [...earlier, ...parsed.operands],
        unknown: parsed.unknown,
      };
      return parsed;
    },
    createHelp: () => showAll(createHelp.call(owner), owner, forms),
  };
  Object.assign(owner, members, {
    [overloads]: forms.map(({ command }) => command),
  });
  return () => (chosen as Form).make(owner);
}
