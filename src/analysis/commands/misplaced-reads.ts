// An action that reads an option from the parameter which holds an argument.
import { argumentMethods } from '../commander/methods.js';
import { exportOfType } from '../commander/imports.js';
import type { CommandFacts } from '../flow/command-facts.js';
import { functionsOf } from '../project/callees.js';
import {
  annotationOf,
  chainBefore,
  keyOf,
  parametersOf,
  withWrappers,
  type ChainCall,
  type Node,
} from '../syntax/nodes.js';
import { readsOf, textOf, variableOf } from '../syntax/scopes.js';
import { parentOf, remembered } from '../syntax/source.js';
import { optionsPosition } from './actions.js';
import type { Analysis } from './find-commands.js';
import { optionUseIn } from './option-use.js';

export interface MisplacedRead {
  parameter: Node;
  /** As it is declared, such as `<file>`. */
  argument: string;
  key: string;
  /** The flags of the option that was meant. */
  usage: Node;
  /** The name of a function that takes a plain `Command`, and whose result gets the action. */
  helper: Node | undefined;
}

/** None if one may have a parser, which may give it any key. */
function plainArgumentsOf(facts: CommandFacts): string[] {
  const calls = [
    ...(facts.madeBy ? [facts.madeBy.chainCall] : []),
    ...facts.chainCalls
      .map(({ chainCall }) => chainCall)
      .filter(({ method }) => argumentMethods.has(method)),
  ];
  const usages = calls.map(({ args }) =>
    args.length <= 2 ? textOf(args[0]) : undefined,
  );
  if (usages.includes(undefined)) return [];
  const words = usages.join(' ').match(/\S+/g) ?? [];
  return facts.madeBy ? words.slice(1) : words;
}

function keysReadFrom(parameter: Node): (string | undefined)[] {
  if (parameter.type === 'ObjectPattern')
    return parameter.properties.map((each) =>
      each.type === 'Property' ? keyOf(each) : undefined,
    );
  return readsOf(variableOf(parameter)).map((read) => {
    const member = parentOf(withWrappers(read));
    return member.type === 'MemberExpression' ? keyOf(member) : undefined;
  });
}

function plainHelperBefore(
  { call }: ChainCall,
  { project }: Analysis,
): Node | undefined {
  const [start] = chainBefore(call);
  if (start.type !== 'CallExpression') return undefined;
  const takesPlain = functionsOf(start.callee, project)
    ?.flatMap(parametersOf)
    .some((each) => {
      const type = annotationOf(each)?.typeAnnotation;
      return type && exportOfType(type) === 'Command';
    });
  return takesPlain ? start.callee : undefined;
}

function misplacedReadsOf(
  facts: CommandFacts,
  analysis: Analysis,
): MisplacedRead[] {
  const { declared, read } = optionUseIn(analysis);
  const [action, other] = facts.ownCalls(['action']);
  const [handler] = action?.args ?? [];
  const unread = (declared.get(facts) ?? []).filter(
    ({ option }) => !read.mayHave(facts, option.attributeName()),
  );
  if (!action || !handler || other || unread.length === 0) return [];
  const names = plainArgumentsOf(facts);
  if (optionsPosition({ facts, reach: 'self' }, action) !== names.length)
    return [];
  const [fn] = functionsOf(handler, analysis.project) ?? [];
  return names.flatMap((argument, index) => {
    const parameter = fn && parametersOf(fn)[index];
    const keys = parameter ? keysReadFrom(parameter) : [];
    // A text has `search`, and a list has `filter`.
    const meant = unread.find(({ option }) => {
      const key = option.attributeName();
      return (
        keys.includes(key) &&
        !(key in String.prototype) &&
        !(key in Array.prototype)
      );
    });
    return parameter && meant
      ? {
          parameter,
          argument,
          key: meant.option.attributeName(),
          usage: meant.declaration.usage,
          helper: plainHelperBefore(action, analysis),
        }
      : [];
  });
}

export const misplacedReadsIn = remembered(
  (analysis: Analysis): MisplacedRead[] =>
    analysis.commands.flatMap((facts) => misplacedReadsOf(facts, analysis)),
);
