// Runs a declaration on the real Commander.
import { values, varying } from './fixtures.js';

const words = ['a', '7', 'b'];

function declare(commander, source, environment) {
  // Commander may push to a list, so each command gets its own.
  const copies = () =>
    Object.entries(environment).map(([name, value]) => [
      name,
      Array.isArray(value) ? [...value] : value,
    ]);
  const scope = () => ({
    ...commander,
    ...values,
    ...Object.fromEntries(copies()),
  });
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
    .filter(([name]) => new RegExp(`\\b${name}\\b`).test(source))
    .map(([name, all]) => all.map((value) => [name, value]));
  return product(choices).map(Object.fromEntries);
}

/** All that the action received, or the error if declaring throws whatever the variables hold. */
export function observe(commander, source) {
  const received = [];
  const errors = [];
  const environments = environmentsFor(source);
  for (const environment of environments) {
    const build = declare(commander, source, environment);
    let command;
    try {
      command = build();
    } catch (error) {
      errors.push(error.message);
      continue;
    }
    for (const line of commandLines(command)) {
      const parameters = parse(build(), line);
      if (parameters) received.push(parameters);
    }
  }
  return errors.length === environments.length
    ? { thrown: errors[0] }
    : { received };
}
