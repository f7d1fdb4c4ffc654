// Commander's methods, by what they mean to the rules.
import type { Link } from './syntax.js';

const words = (text: string): string[] => text.trim().split(/\s+/);

export const optionMethods = new Set(words('option requiredOption addOption'));
export const argumentMethods = new Set(
  words('argument arguments addArgument trailingArgument'),
);
export const actionMethods = new Set(words('action actionMerged'));

/** Given no parameter, these return a setting instead of the command. */
const accessors = new Set(
  words(
    'alias aliases commandsGroup configureHelp configureOutput description executableDir helpGroup name optionsGroup summary usage version',
  ),
);

const settings = new Set(
  words(`addHelpCommand addHelpOption allowExcessArguments allowUnknownOption combineFlagAndOptionalValue
    copyInheritedSettings enablePositionalOptions exitOverride helpCommand helpOption nameFromFilename
    passThroughOptions setOptionValue setOptionValueWithSource showHelpAfterError showSuggestionAfterError`),
);

/** These give other code the command or its option values. */
const sharing = new Set(
  words(
    'addCommand addHelpText addListener hook on once prependListener storeOptionsAsProperties use validate',
  ),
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
        sharing,
        parseMethods,
      ].some((set) => set.has(method));

const inert = new Set(
  words(
    'catch createArgument createOption error finally help helpInformation outputHelp',
  ),
);

/** Whether the call certainly reads no option value, and lets no other code do so. */
export const readsNoOptions = (link: Link): boolean =>
  link.method === 'addHelpText'
    ? link.args.every(
        (text) => text.type === 'Literal' || text.type === 'TemplateLiteral',
      )
    : inert.has(link.method) ||
      accessors.has(link.method) ||
      (returnsReceiver(link) && !sharing.has(link.method));

/** These concern the command itself, and give no way to its subcommands. */
export const ownReaders = new Set(
  words(
    'addCommand command getOptionValue getOptionValueSource opts optsWithGlobals validate',
  ),
);
