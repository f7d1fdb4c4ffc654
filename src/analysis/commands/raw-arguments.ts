// Code that reads `process.argv` itself uses a flag without going through Commander.
import { actionMethods } from '../commander/methods.js';
import { originOf } from '../project/callees.js';
import type { Project } from '../project/project.js';
import { asChainCall, keyOf, literalText, type Node } from '../syntax/nodes.js';
import { resolve } from '../syntax/scopes.js';
import {
  nodesOf,
  parentOf,
  remembered,
  textAt,
  type Source,
} from '../syntax/source.js';
import type { Analysis } from './find-commands.js';
import type { CommandFacts } from '../flow/command-facts.js';

/** `parse(process.argv)` only hands the arguments to Commander. */
const readsRawArguments =
  /(?<!parse(?:Async)?\((?:process\.)?)\b(?:argv|rawArgs)\b|\bparseArgs\(/;

function declaresOption(text: Node): boolean {
  const call = parentOf(text) as Node & { callee?: Node; arguments?: Node[] };
  return (
    call.arguments?.[0] === text &&
    /option$/i.test(textAt(call.callee ?? call).slice(-6))
  );
}

function flagsSoughtIn(source: Source, project: Project): string[] {
  // With `argv.includes(`--${name}`)` or `parseArgs`, a flag is named without its dashes.
  const addsDashes = /\(`--\$\{|\bparseArgs\(/.test(source.text);
  return nodesOf(source).flatMap((each) => {
    // The flag may be a constant from another file.
    const isSought =
      each.type === 'Identifier' &&
      /^(?:includes|indexOf)$/.test(asChainCall(parentOf(each))?.method ?? '');
    const node = isSought ? originOf(each, project) : each;
    const text = node.type === 'Property' ? keyOf(node) : literalText(node);
    if (text === undefined || declaresOption(node)) return [];
    if ('regex' in node) return text.match(/--[\w-]+/g) ?? [];
    if (text.startsWith('-')) return text.replace(/=$/, '');
    return addsDashes ? `--${text}` : [];
  });
}

export const soughtFlagsOf = remembered(
  ({ project }: Analysis): Set<string> =>
    new Set(
      project
        .sources(readsRawArguments)
        .flatMap((source) => flagsSoughtIn(source, project)),
    ),
);

/** An action that takes a slice of the raw arguments may pass them all on to another program. */
export const forwardsArguments = (facts: CommandFacts): boolean =>
  facts
    .ownCalls(actionMethods)
    .some(
      ({ args: [handler] }) => handler && slicesArguments(resolve(handler)),
    );

const slicesArguments = remembered((handler: Node): boolean =>
  textAt(handler).includes('process.argv.slice('),
);
