// Commander's methods, by what they mean to the rules.
import type { ChainCall } from '../syntax/nodes.js';
import { resolve } from '../syntax/scopes.js';

const words = (text: string): string[] => text.trim().split(/\s+/);

export const optionMethods = new Set(words('option requiredOption addOption'));
export const argumentMethods = new Set(
  words('argument arguments addArgument trailingArgument'),
);
export const actionMethods = new Set(words('action actionMerged'));

/** Given no parameter, or `undefined`, these return a setting instead of the command. */
export const accessors = new Set(
  words(
    'alias aliases commandsGroup configureHelp configureOutput description executableDir helpGroup name optionsGroup summary usage version',
  ),
);

const settings = new Set(
  words(`addCommand addHelpCommand addHelpOption addHelpText addListener allowExcessArguments allowUnknownOption
    combineFlagAndOptionalValue config copyInheritedSettings enablePositionalOptions exitOverride helpCommand helpOption
    hook nameFromFilename on once passThroughOptions prependListener setOptionValue setOptionValueWithSource
    showHelpAfterError showSuggestionAfterError storeOptionsAsProperties strictValues validate`),
);

export const parseMethods = new Set(words('parse parseAsync'));

/** Whether the call returns the command that it is made on. */
export const returnsReceiver = ({ method, args }: ChainCall): boolean =>
  accessors.has(method)
    ? args.length > 0
    : [
        optionMethods,
        argumentMethods,
        actionMethods,
        settings,
        parseMethods,
      ].some((set) => set.has(method));

/** These neither return the command nor read an option's value. */
export const inertMethods = new Set(
  words(`createArgument createHelp createOption emit error help helpInformation
    outputHelp restoreStateBeforeParse saveStateBeforeParse`),
);

export const isDeclaration = ({ method }: ChainCall): boolean =>
  optionMethods.has(method) || argumentMethods.has(method);

/** The methods of `Help`, which describe a command and read none of its values. */
export const helpMethods =
  /^(?:formatHelp|padWidth|(?:sub)?command(?:Usage|Term|Description)|visible(?:Commands|Options|GlobalOptions|Arguments))$/;

/** Whether `.command()` is given a description, if the syntax tells. */
export function declaresExecutable({
  args: [, second],
}: ChainCall): boolean | undefined {
  const value = second && resolve(second);
  if (!value || value.type === 'ObjectExpression') return false;
  if (value.type === 'TemplateLiteral' || value.type === 'BinaryExpression')
    return true;
  if (value.type === 'Identifier' && value.name === 'undefined') return false;
  return value.type === 'Literal' ? !!value.value : undefined;
}

/** These declare from a usage string, and may be given a parser and a default after it. */
export const usageMethods = new Set(words('option requiredOption argument'));

/** These declare from an `Option` or an `Argument`. */
export const objectMethods = new Set(words('addOption addArgument'));

/** These give the whole options object. */
export const optsMethods = new Set(words('opts optsWithGlobals'));

/** These hand the values of options to the program. */
export const readerMethods = new Set([
  ...actionMethods,
  ...optsMethods,
  'getOptionValue',
]);

/** These read the command's own values, without its ancestors'. */
export const ownValueMethods = new Set(
  words('opts getOptionValue getOptionValueSource'),
);

/** These keep a function, and call it only during the parse. */
export const handlerMethods = new Set([...actionMethods, 'hook']);

/** These return a new command. */
export const makerMethods = new Set(words('command createCommand'));

/** A call of one of these suggests that a value of unknown type is a command that is being built. */
export const buildingMethods = new Set([
  ...usageMethods,
  ...objectMethods,
  ...words('command action addCommand'),
]);

/** Other CLI libraries have `option` and `command` too, but none of these. */
export const onlyCommanderHas = new Set([
  ...objectMethods,
  ...words('requiredOption addCommand optsWithGlobals'),
]);

/** Code that takes one of these members without calling it can read any option, or declare more. */
export const revealingMembers = new Set([
  ...optsMethods,
  ...words('rawArgs _optionValues getOptionValue option addOption action'),
]);

/** An override of one of these changes which keys there are, or what reading them gives. */
export const changesWhatIsRead = new Set([
  ...optsMethods,
  ...words('getOptionValue createOption'),
]);

/** If a program replaces one of these on `Command.prototype`, no command can be followed. */
export const reliedOnMethods = new Set([
  ...makerMethods,
  ...optsMethods,
  ...words('action createOption'),
]);

/** These take a command, and read none of its options. `rejects` and `doesNotReject` are those of `node:assert`, matched by name alone. */
export const harmlessTakers = new Set(
  words(
    'addCommand addHelpCommand copyInheritedSettings rejects doesNotReject',
  ),
);

/** Matches the text of a file that may build or read a command without importing Commander. */
export const callsCommandMethods =
  /\b(?:new|extends) Command\b|\.(?:command|option|requiredOption|argument|action|opts(?:WithGlobals)?)\(/;
