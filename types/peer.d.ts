// The helper types of @commander-js/extra-typings, with the same parameters.
import type {
  ArgumentSettings,
  ArgumentValue,
  CommandWords,
  SplitArguments,
} from './argument-list.js';
import type { ArgumentList, DeclareArguments } from './declare-argument.js';
import type { Command } from './command.js';
import type { OptionsOf } from './helpers.js';
import type { OptionSettings } from './option-value.js';
import type { WithOption } from './with-option.js';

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
> = OptionsOf<
  WithOption<
    Command<[], Options & {}>,
    Usage,
    OptionSettings<DefaultT, CoerceT, Mandatory, PresetT, ChoicesT>
  >
>;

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

type ValuesOf<Words> =
  DeclareArguments<ArgumentList<[], never>, Words, false> extends ArgumentList<
    infer Args,
    unknown
  >
    ? Args
    : never;
