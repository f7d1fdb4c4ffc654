// Help for a command with several classes.
import { Argument, type Command, type Help, type Option } from 'commander';
import { flagsOf, withAncestors } from '../../shared/commands.js';
import { chainedOptionsFor } from './form.js';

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

export function usageOf(form: Command, owner: Command): string {
  const [, ...ancestors] = withAncestors(owner).map((each) => each.name());
  return [
    ...ancestors.reverse(),
    [owner.name(), ...owner.aliases().slice(0, 1)].join('|'),
    ...[
      ...form.options,
      ...chainedOptionsFor(owner, form).filter(({ mandatory }) => mandatory),
    ]
      .filter(({ hidden }) => !hidden)
      .map(termOf),
    ...form.registeredArguments.map(argumentTermOf),
  ].join(' ');
}

/**
 * A parent's help lists the command's arguments. So the command gets one for each position, with
 * the names from all classes: `<id|name>`.
 */
export function summariseArguments(owner: Command, forms: Command[]): void {
  const lists = forms.map(({ registeredArguments }) => registeredArguments);
  const longest = Math.max(...lists.map(({ length }) => length));
  for (let position = 0; position < longest; position++) {
    const here = lists.flatMap((list) => list[position] ?? []);
    const summary = new Argument(
      [...new Set(here.map((each) => each.name()))].join('|'),
    );
    summary.required = lists.every((list) => list[position]?.required);
    summary.variadic = here.some(({ variadic }) => variadic);
    (owner.registeredArguments as Argument[]).push(summary);
  }
}

/**
 * The items without repeats. Two classes may describe one flag differently, and then both lines
 * stay.
 */
function distinct<Item extends { description: string }>(
  items: Item[],
  termOf: (item: Item) => string,
  describe: (item: Item) => string,
): Item[] {
  const texts = items.map(describe);
  const saysAllOf = (one: number, other: number): boolean =>
    termOf(items[one] as Item) === termOf(items[other] as Item) &&
    (texts[one] as string).includes(texts[other] as string);
  return items.filter(
    (_, index) =>
      !items.some(
        (_, other) =>
          other !== index &&
          saysAllOf(other, index) &&
          (other < index || texts[other] !== texts[index]),
      ),
  );
}

const withOptionsOf = (forms: Command[], owner: Command): Command =>
  Object.assign(Object.create(owner) as Command, {
    options: [...forms, owner].flatMap(({ options }) => options),
  });

export function showAll(
  help: Help,
  owner: Command,
  forms: Command[],
  hasOwnUsage: boolean,
): Help {
  const { commandUsage, visibleOptions, visibleArguments } = help;
  // Called for its effect: it puts the true defaults on each form's options.
  for (const form of forms) form.createHelp();
  const lines = (): string[] => {
    const hasCommands = help.visibleCommands(owner).length > 0;
    const path = withAncestors(owner)
      .map((each) => each.name())
      .reverse()
      .join(' ');
    return [
      ...new Set(forms.map((form) => usageOf(form, owner))),
      ...(hasCommands ? [`${path} [command]`] : []),
    ];
  };
  return Object.assign(help, {
    commandUsage: (command: Command) =>
      command === owner && !hasOwnUsage
        ? lines().join('\n       ')
        : commandUsage.call(help, command),
    visibleOptions: (command: Command) =>
      distinct(
        // Commander gets all classes' options together, so that it sorts them and notices if one
        // takes `-h`.
        visibleOptions.call(
          help,
          command === owner ? withOptionsOf(forms, owner) : command,
        ),
        ({ flags }) => flags,
        (option) => help.optionDescription(option),
      ),
    visibleArguments: (command: Command) =>
      distinct(
        (command === owner ? forms : [command]).flatMap((each) =>
          visibleArguments.call(help, each),
        ),
        (argument) => argument.name(),
        (argument) => help.argumentDescription(argument),
      ),
  });
}
