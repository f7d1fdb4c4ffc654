// The helper types of @commander-js/extra-typings, with the same parameters.
import type { ReadFlags } from '../usage/flags.js';
import type { AddParsedOption } from '../shape/add-option.js';
import type { AddArguments } from '../shape/argument-list.js';
import type { StatedOptions } from '../shape/state.js';
import type { CommandWords, SplitArguments } from '../usage/argument-words.js';
import type {
  ArgumentSettings,
  ArgumentValue,
} from '../value/argument-value.js';
import type { OptionSettings } from '../value/option-value.js';

/**
 * `Options` with one more option declared.
 *
 * @example
 * import type { InferOptions } from 'commander-exact';
 *
 * type WithPort = InferOptions<{}, '--port <n>', undefined, number, true>;
 * const options: WithPort = { port: 80 };
 */
export type InferOptions<
  Options,
  Usage extends string,
  DefaultT = undefined,
  CoerceT = undefined,
  Mandatory extends boolean = false,
  PresetT = undefined,
  ChoicesT = undefined,
> = AddParsedOption<
  StatedOptions<Options>,
  ReadFlags<Usage>,
  OptionSettings<DefaultT, CoerceT, Mandatory, PresetT, ChoicesT>
>['opts'];

/**
 * The value of one argument.
 *
 * @example
 * import type { InferArgument } from 'commander-exact';
 *
 * const files: InferArgument<'[files...]'> = ['a.txt'];
 */
export type InferArgument<
  Usage extends string,
  DefaultT = undefined,
  CoerceT = undefined,
  ArgRequired extends boolean | undefined = undefined,
  ChoicesT = undefined,
> = ArgumentValue<
  Usage,
  ArgumentSettings<DefaultT, CoerceT, ArgRequired, ChoicesT>
>;

/**
 * The values of arguments that are separated by spaces.
 *
 * @example
 * import type { InferArguments } from 'commander-exact';
 *
 * const paths: InferArguments<'<from> [to]'> = ['a.txt', undefined];
 */
export type InferArguments<Usage extends string> = ValuesOf<
  SplitArguments<Usage>
>;

/**
 * The values of the arguments that follow a command's name.
 *
 * @example
 * import type { InferCommandArguments } from 'commander-exact';
 *
 * const url: InferCommandArguments<'get <url>'> = ['https://example.com'];
 */
export type InferCommandArguments<Usage extends string> = ValuesOf<
  CommandWords<Usage>
>;

type ValuesOf<Words> = AddArguments<StatedOptions<{}>, Words, false>['args'];
