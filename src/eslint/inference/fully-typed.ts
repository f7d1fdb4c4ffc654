// Whether the type of an expression will know all that is declared on its command.
import { functionsOf } from '../project/callees.js';
import {
  annotationOf,
  asLink,
  chainBefore,
  isFunction,
  parametersOf,
  resultsOf,
  type Link,
  type Node,
} from '../syntax/nodes.js';
import { definitionOf, readsOf, variableOf } from '../syntax/scopes.js';
import { parentOf } from '../syntax/source.js';
import type { Analysis } from '../analysis/find-commands.js';
import { exportOf } from '../commander/imports.js';
import { declaresExecutable, isDeclaration } from '../commander/methods.js';

/** The calls that the type has come by; `undefined` if an annotation or unseen code is on the way. */
function linksInType(
  expression: Node,
  analysis: Analysis,
  depth = 0,
): Link[] | undefined {
  const [root, links] = chainBefore(expression);
  const start = links.findLastIndex(
    (link) =>
      (link.method === 'command' && declaresExecutable(link) === false) ||
      link.method === 'createCommand',
  );
  if (start !== -1) return links.slice(start);
  const earlier =
    depth < 20 ? linksBefore(root, analysis, depth + 1) : undefined;
  return earlier && [...earlier, ...links];
}

function linksBefore(
  root: Node,
  analysis: Analysis,
  depth: number,
): Link[] | undefined {
  if (
    root.type === 'NewExpression' ||
    root.type === 'ThisExpression' ||
    exportOf(root) === 'program'
  )
    return [];
  if (root.type === 'CallExpression') {
    if (exportOf(root.callee) === 'createCommand') return [];
    const [fn] = functionsOf(root.callee, analysis.project) ?? [];
    const [result, other] =
      fn && !(fn as { returnType?: unknown }).returnType ? resultsOf(fn) : [];
    if (!fn || !result || other) return undefined;
    const [start, links] = chainBefore(result);
    const index = parametersOf(fn).findIndex(
      (parameter) => variableOf(start)?.defs[0]?.name === parameter,
    );
    const given = (fn as { typeParameters?: unknown }).typeParameters
      ? root.arguments[index]
      : undefined;
    const earlier = given && linksInType(given, analysis, depth);
    return earlier
      ? [...earlier, ...links]
      : linksInType(result, analysis, depth);
  }
  const definition = definitionOf(variableOf(root));
  const init =
    definition?.type === 'Variable' && !annotationOf(definition.name)
      ? definition.node.init
      : undefined;
  return init && !isFunction(init)
    ? linksInType(init, analysis, depth)
    : undefined;
}

export function isFullyTyped(expression: Node, analysis: Analysis): boolean {
  const seen = linksInType(expression, analysis)?.map(({ call }) => call);
  const models = analysis.commandsAt(expression);
  return (
    !!seen &&
    models.length > 0 &&
    models.every(({ links }) =>
      links.every(
        ({ link, reach }) =>
          reach !== 'self' || !isDeclaration(link) || seen.includes(link.call),
      ),
    ) &&
    !isGivenAway(expression, analysis)
  );
}

/** Whether a statement such as `addOptions(command);` may declare more, out of sight. */
function isGivenAway(expression: Node, analysis: Analysis): boolean {
  const [root, links] = chainBefore(expression);
  if (links.some(({ method }) => method === 'command')) return false;

  return readsOf(variableOf(root)).some((read) => {
    const call = parentOf(read);
    return (
      call.type === 'CallExpression' &&
      call.callee !== read &&
      parentOf(call).type === 'ExpressionStatement' &&
      !/^(?:addCommand|copyInheritedSettings)$/.test(
        asLink(call)?.method ?? '',
      ) &&
      !functionsOf(call.callee, analysis.project)
    );
  });
}
