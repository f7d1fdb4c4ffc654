// Runs a declaration on the real Commander.
import { values, varying } from './fixtures.js';

const words = ['a', '7', 'b'];

function declare(commander, source, environment) {
  const scope = () => ({ ...commander, ...values, ...environment });
  const run = new Function(...Object.keys(scope()), `return ${source};`);
  return () => run(...Object.values(scope()));
}

/** Absent, bare, with one value and with several. */
function waysToGive(option) {
  const flag = option.long ?? option.short;
  if (!option.required && !option.optional) return [[], [flag], [flag, flag]];
  return [
    [],
    ...(option.required ? [] : [[flag]]),
    ...words.map((word) => [flag, word]),
    [flag, 'a', flag, '7'],
    ...(option.variadic ? [[flag, 'a', '7']] : []),
  ];
}

const product = (lists) =>
  lists.reduce(
    (heads, list) => heads.flatMap((head) => list.map((x) => [...head, x])),
    [[]],
  );

function commandLines(command) {
  const ways = product(command.options.map(waysToGive));
  const flags = ways.flatMap((way) => [way.flat(), way.toReversed().flat()]);
  const operands = [[]];
  const most = command.registeredArguments.length;
  for (let length = 1; most > 0 && length <= most + 1; length++) {
    operands.push(...product(Array(length).fill(['a', '7'])));
  }
  const lines = product([operands, flags]).map((parts) => parts.flat());
  return [...new Map(lines.map((line) => [line.join('\0'), line])).values()];
}

function parse(command, line) {
  let received;
  const silence = { writeOut() {}, writeErr() {} };
  const root = command.parent ?? command;
  root.exitOverride().configureOutput(silence);
  command
    .exitOverride()
    .configureOutput(silence)
    .action((...all) => (received = all.slice(0, -1)));
  try {
    root.parse(root === command ? line : [command.name(), ...line], {
      from: 'user',
    });
  } catch (error) {
    if (!error.code?.startsWith('commander.')) throw error;
  }
  return received;
}

function environmentsFor(source) {
  const choices = Object.entries(varying)
    .filter(([name]) => source.includes(name))
    .map(([name, all]) => all.map((value) => [name, value]));
  return product(choices).map(Object.fromEntries);
}

/** Either the error that declaring throws, or all that the action received. */
export function observe(commander, source) {
  const received = [];
  for (const environment of environmentsFor(source)) {
    const build = declare(commander, source, environment);
    let command;
    try {
      command = build();
    } catch (error) {
      return { thrown: error.message };
    }
    for (const line of commandLines(command)) {
      const parameters = parse(build(), line);
      if (parameters) received.push(parameters);
    }
  }
  return { received };
}
