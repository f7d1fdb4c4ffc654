import type { Analysis } from '../../analysis/commands/find-commands.js';
import type { CommandFacts } from '../../analysis/flow/command-facts.js';
import { withDescendants } from '../../analysis/commands/relatives.js';
import { functionsOf } from '../../analysis/project/callees.js';
import {
  asChainCall,
  isFunction,
  resultsOf,
  unwrap,
  type Node,
} from '../../analysis/syntax/nodes.js';
import {
  reportingAcrossFiles,
  type Problem,
} from '../visitors/across-files.js';
import type { ExactRule } from '../rule.js';

function returnsPromise(callee: Node, analysis: Analysis, depth = 0): boolean {
  const isPromise = (result: Node): boolean => {
    const node = unwrap(result);
    if (node.type === 'NewExpression')
      return (
        node.callee.type === 'Identifier' && node.callee.name === 'Promise'
      );
    if (/^(?:then|catch|finally)$/.test(asChainCall(node)?.method ?? ''))
      return true;
    return (
      node.type === 'CallExpression' &&
      depth < 4 &&
      returnsPromise(node.callee, analysis, depth + 1)
    );
  };
  return !!functionsOf(callee, analysis.project)?.some(
    (fn) => fn.async || resultsOf(fn).some(isPromise),
  );
}

const handlerIndexes: Record<string, number> = {
  action: 0,
  actionMerged: 0,
  config: 0,
  hook: 1,
};

function asynchronousMethodOf(
  { chainCalls }: CommandFacts,
  analysis: Analysis,
): string | undefined {
  return chainCalls.find(({ chainCall: { method, args } }) => {
    const handler = Object.hasOwn(handlerIndexes, method)
      ? args[handlerIndexes[method] ?? 0]
      : undefined;
    // A wrapper that is given an asynchronous function passes its promise on.
    const wrapped =
      handler?.type === 'CallExpression'
        ? (handler.arguments as Node[]).filter(isFunction)
        : [];
    return (
      handler &&
      (returnsPromise(handler, analysis) || wrapped.some((fn) => fn.async))
    );
  })?.chainCall.method;
}

function earlyParsesIn(analysis: Analysis): Problem[] {
  const problems = new Map<Node, Problem>();
  for (const facts of analysis.commands) {
    const parses = facts.ownCalls(['parse']);
    if (parses.length === 0) continue;
    const method = withDescendants(facts)
      .map((each) => asynchronousMethodOf(each, analysis))
      .find(Boolean);
    for (const { call } of parses) {
      const node = (unwrap(call.callee) as { property: Node }).property;
      const what =
        method === 'hook' ? 'hook' : method === 'config' ? 'loader' : 'action';
      if (method)
        problems.set(node, { node, messageId: 'early', data: { what } });
    }
  }
  return [...problems.values()];
}

export const requireParseAsync: ExactRule = {
  config: 'strict',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Require parseAsync() where an action or a hook is asynchronous',
    },
    schema: [],
    messages: {
      early:
        'parse() does not wait for the asynchronous {{what}}, so its failure escapes a try, and later code runs first: await parseAsync() instead.',
    },
  },
  create: reportingAcrossFiles(earlyParsesIn),
};
