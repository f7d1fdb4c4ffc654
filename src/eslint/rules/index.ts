// The one list of the rules. A rule's name is its export's, with hyphens.
export { chainDeclarations } from './chain-declarations.js';
export { keepCompiling } from './keep-compiling.js';
export { noDroppedValues } from './no-dropped-values.js';
export { noEarlyOptions } from './no-early-options.js';
export { noExecutableAction } from './no-executable-action.js';
export { noFlagAsKey } from './no-flag-as-key.js';
export { noHidingAnnotation } from './no-hiding-annotation.js';
export { noReplacedParser } from './no-replaced-parser.js';
export { noSecretDefault } from './no-secret-default.js';
export { noSubcommandParse } from './no-subcommand-parse.js';
export { noUndeclaredOption } from './no-undeclared-option.js';
export { noUnusedOption } from './no-unused-option.js';
export { requireParseAsync } from './require-parse-async.js';
export { safeParser } from './safe-parser.js';
export { singleWordCommand } from './single-word-command.js';
export { swapImport } from './swap-import.js';
