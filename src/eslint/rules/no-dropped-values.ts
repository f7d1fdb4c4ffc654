import { Argument } from 'commander';
import type * as ES from 'estree';
import {
  optionOf,
  readDeclaration,
} from '../../analysis/commands/declarations.js';
import {
  objectMethods,
  isDeclaration,
  optionMethods,
} from '../../analysis/commander/methods.js';
import { mayHaveEffects } from '../../analysis/commander/parsers.js';
import { originOf } from '../../analysis/project/callees.js';
import { withNeighbours } from '../../analysis/project/neighbours.js';
import {
  isFunction,
  parametersOf,
  type Node,
} from '../../analysis/syntax/nodes.js';
import {
  definitionOf,
  resolve,
  textOf,
  variableOf,
} from '../../analysis/syntax/scopes.js';
import { parentOf, textAt } from '../../analysis/syntax/source.js';
import {
  extendedEntry,
  valuesEntry,
} from '../../analysis/commander/packages.js';
import { visitingCommandCalls } from '../visitors/calls.js';
import type { ExactRule } from '../rule.js';

/** The export of `commander-exact/values` that the parser is, or is made by. */
function valueTypeOf(parser: Node): string | undefined {
  const name = parser.type === 'CallExpression' ? parser.callee : parser;
  const isMember = name.type === 'MemberExpression';
  const specifier = definitionOf(variableOf(isMember ? name.object : name))
    ?.node as Node | undefined;
  const from =
    specifier && (parentOf(specifier) as Partial<ES.ImportDeclaration>).source;
  if (from?.value !== valuesEntry) return undefined;
  return textAt(
    isMember
      ? name.property
      : ((specifier as ES.ImportSpecifier).imported ?? name),
  );
}

/** Whether the parser certainly makes no use of the values before its own. */
function ignoresPrevious(parser: Node, isExtended: boolean): boolean {
  if (isFunction(parser))
    return (
      parametersOf(parser).length === 1 &&
      parametersOf(parser)[0]?.type !== 'RestElement' &&
      !/\barguments\b/.test(textAt(parser))
    );
  const valueType = valueTypeOf(parser);
  // The extended entry applies a value type to each word.
  if (valueType)
    return !isExtended && !/^(?:collect|collectOf|count)$/.test(valueType);
  return (
    !variableOf(parser) &&
    /^(?:Number|String|(?:Number\.)?parse(?:Float|Int))$/.test(textAt(parser))
  );
}

export const noDroppedValues: ExactRule = {
  config: 'strict',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow a parser that keeps only the last word of a variadic',
    },
    schema: [],
    messages: {
      dropped:
        '"{{usage}}" takes several words, but this parser ignores the previous value, so only the last word is kept: add each to the second parameter, or use collectOf().',
    },
  },
  create: (context) =>
    visitingCommandCalls(
      context,
      (chainCall) =>
        isDeclaration(chainCall) &&
        (chainCall.args[2] ?? objectMethods.has(chainCall.method)),
      (chainCall, analysis) => {
        const declaration = readDeclaration(chainCall, analysis);
        if (!declaration?.parser) return;
        const usage = textOf(declaration.usage) ?? '';
        const { variadic } =
          (optionMethods.has(chainCall.method)
            ? optionOf(declaration, analysis)
            : new Argument(usage)) ?? {};
        if (!variadic) return;
        // Parsers often live in a file of their own.
        const project = withNeighbours(context);
        const origin = originOf(declaration.parser, project);
        const isLossy =
          ignoresPrevious(
            isFunction(origin) ? origin : resolve(declaration.parser),
            context.sourceCode.text.includes(extendedEntry),
          ) && !mayHaveEffects(declaration.parser, project);
        if (isLossy)
          context.report({
            node: declaration.parser,
            messageId: 'dropped',
            data: { usage },
          });
      },
    ),
};
