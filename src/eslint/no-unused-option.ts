import type { Rule, SourceCode } from 'eslint';
import { commandsIn, type CommandModel } from './commands.js';
import {
  optionKey,
  readDeclaration,
  type Declaration,
} from './declarations.js';
import { keysRead } from './keys-read.js';
import {
  actionMethods,
  argumentMethods,
  optionMethods,
  ownReaders,
  readsNoOptions,
} from './methods.js';
import {
  ancestorsOf,
  descendantsOf,
  isFunction,
  resolve,
  textOf,
  variableOf,
  type Link,
  type Node,
} from './syntax.js';

function isWatchedFromAbove({ parent }: CommandModel): boolean {
  if (!parent) return false;
  const reachesChildren = (link: Link): boolean =>
    !readsNoOptions(link) && !ownReaders.has(link.method);
  return (
    parent.escapes ||
    parent.links.some(reachesChildren) ||
    isWatchedFromAbove(parent)
  );
}

const blockOf = ({ call }: Link): Node | undefined =>
  ancestorsOf(call).find((node) =>
    /^(?:Program|Block|If|For|While|DoWhile|Switch|Conditional|Logical|Arrow)/.test(
      node.type,
    ),
  );

const countWords = (usage: string | undefined): number =>
  usage?.trim().split(/ +/).length ?? NaN;

/** How many parameters precede the options; `NaN` if the syntax does not tell. */
function optionsPosition(
  { links, origin }: CommandModel,
  action: Link,
  source: SourceCode,
): number {
  if (action.method === 'actionMerged') return 0;
  let position = origin ? countWords(textOf(origin.args[0], source)) - 1 : 0;
  for (const link of links.filter(({ method }) =>
    argumentMethods.has(method),
  )) {
    if (blockOf(link) !== blockOf(action)) return NaN;
    position +=
      link.method === 'arguments'
        ? countWords(textOf(link.args[0], source))
        : 1;
  }
  return position;
}

/** A parser that does more than return a value is a listener in all but name. */
function hasEffects(parser: Node | undefined, source: SourceCode): boolean {
  const fn = parser && resolve(parser, source);
  if (!fn || !isFunction(fn)) return false;
  const isOuter = (node: Node): boolean => {
    if (node.type === 'MemberExpression') return isOuter(node.object);
    if (node.type !== 'Identifier') return node.type === 'ThisExpression';
    const definition = variableOf(node, source)?.defs[0];
    return definition
      ? !ancestorsOf(definition.name).includes(fn)
      : ['console', 'process', 'globalThis'].includes(node.name);
  };
  return descendantsOf(fn.body, source).some(
    (node) =>
      (node.type === 'AssignmentExpression' && isOuter(node.left)) ||
      (node.type === 'UpdateExpression' && isOuter(node.argument)) ||
      (node.type === 'CallExpression' && isOuter(node.callee)),
  );
}

const plainMethods = [
  'argParser',
  'choices',
  'conflicts',
  'default',
  'env',
  'helpGroup',
  'makeOptionMandatory',
  'preset',
];

/** With `implies` it has another use, and with `hideHelp` it promises nothing. */
const existsToBeRead = (
  { isComplete, methods, parser }: Declaration,
  source: SourceCode,
): boolean =>
  isComplete &&
  methods.every((method) => plainMethods.includes(method)) &&
  !hasEffects(parser, source);

function check(command: CommandModel, context: Rule.RuleContext): void {
  const source = context.sourceCode;
  const actions = command.links.filter(({ method }) =>
    actionMethods.has(method),
  );
  if (
    actions.length === 0 ||
    command.escapes ||
    !command.links.every(readsNoOptions) ||
    isWatchedFromAbove(command)
  )
    return;
  const reads = actions.map((action) => {
    const position = optionsPosition(command, action, source);
    return Number.isNaN(position)
      ? undefined
      : keysRead(action.args[0], position, source);
  });
  for (const link of command.links.filter(({ method }) =>
    optionMethods.has(method),
  )) {
    const declaration = readDeclaration(link, source);
    const key = declaration && optionKey(declaration, source);
    if (
      !declaration ||
      key === undefined ||
      !existsToBeRead(declaration, source)
    )
      continue;
    if (reads.every((keys) => keys && !keys.has(key))) {
      const flags = textOf(declaration.usage, source) ?? key;
      context.report({
        node: declaration.usage,
        messageId: 'unused',
        data: { flags, key },
      });
    }
  }
}

export const noUnusedOption: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow an option that shows in help but that the action never reads',
    },
    schema: [],
    messages: {
      unused:
        '"{{flags}}" shows in help, but the action never reads "{{key}}": read it, or remove the option.',
    },
  },
  create: (context) => ({
    'Program:exit'() {
      for (const command of commandsIn(context.sourceCode).all)
        check(command, context);
    },
  }),
};
