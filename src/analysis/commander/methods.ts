// Commander's methods, by what they mean to the rules.
import type { Link } from '../syntax/nodes.js';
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
export const returnsReceiver = ({ method, args }: Link): boolean =>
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

export const isDeclaration = ({ method }: Link): boolean =>
  optionMethods.has(method) || argumentMethods.has(method);

/** The methods of `Help`, which describe a command and read none of its values. */
export const helpMethods =
  /^(?:formatHelp|padWidth|(?:sub)?command(?:Usage|Term|Description)|visible(?:Commands|Options|GlobalOptions|Arguments))$/;

/** Whether `.command()` is given a description, if the syntax tells. */
export function declaresExecutable({
  args: [, second],
}: Link): boolean | undefined {
  const value = second && resolve(second);
  if (!value || value.type === 'ObjectExpression') return false;
  if (value.type === 'TemplateLiteral' || value.type === 'BinaryExpression')
    return true;
  if (value.type === 'Identifier' && value.name === 'undefined') return false;
  return value.type === 'Literal' ? !!value.value : undefined;
}
