import type { Rule } from 'eslint';
import {
  optionMethods,
  parseMethods,
} from '../../analysis/commander/methods.js';
import { commandNameIn } from '../../analysis/commands/declarations.js';
import type { Analysis } from '../../analysis/commands/find-commands.js';
import type { CommandFacts } from '../../analysis/flow/command-facts.js';
import {
  chainBefore,
  type ChainCall,
  type Node,
} from '../../analysis/syntax/nodes.js';
import { resolve } from '../../analysis/syntax/scopes.js';
import { textAt } from '../../analysis/syntax/source.js';
import {
  reportingAcrossFiles,
  type Problem,
} from '../visitors/across-files.js';
import { visitingCommandCalls } from '../visitors/calls.js';
import type { ExactRule } from '../rule.js';

const methodNameOf = ({ call }: ChainCall): Node =>
  (call.callee as { property?: Node }).property ?? call;

/** The name of the command on which `.command()` is called, if it has one. */
function nameOf(parent: CommandFacts, { call }: ChainCall): string | undefined {
  const [start] = chainBefore(resolve(chainBefore(call)[0]));
  const [naming] = parent.ownCalls(['name']);
  return commandNameIn(
    naming?.args[0] ?? ('arguments' in start ? start.arguments[0] : undefined),
  );
}

/** Whether the parent of an attached subcommand is neither attached nor parsed, though it has something to lose. */
function losesParent({ madeBy }: CommandFacts): boolean {
  if (!madeBy) return false;
  const { parent, chainCall } = madeBy;
  const name = nameOf(parent, chainCall);
  return (
    parent.origin === 'made' &&
    parent.parents.size === 0 &&
    !parent.isHandedOn &&
    parent.countCalls(parseMethods) === 0 &&
    // `new Command().command('add <file>')` is a way to declare a name and arguments at once.
    (parent.countCalls(optionMethods) > 0 ||
      (!!name && name !== commandNameIn(chainCall.args[0])))
  );
}

function lostParentsIn(analysis: Analysis): Problem[] {
  const attachments = new Map(
    analysis.commands
      .flatMap((facts) => facts.ownCalls(['addCommand']))
      .map((each) => [each.call, each]),
  );
  return [...attachments.values()].flatMap((chainCall) => {
    const usage = analysis.attachedBy(chainCall).find(losesParent)?.madeBy
      ?.chainCall.args[0];
    return usage
      ? {
          node: methodNameOf(chainCall),
          messageId: 'attached',
          data: { name: commandNameIn(usage) ?? 'that' },
        }
      : [];
  });
}

const reportLostParents = reportingAcrossFiles(lostParentsIn);

const reportParsing = (context: Rule.RuleContext): Rule.RuleListener =>
  visitingCommandCalls(
    context,
    // Given other words, as in a test, a subcommand may well be meant to parse them.
    ({ method, args }) =>
      parseMethods.has(method) &&
      args.every((each) => textAt(each) === 'process.argv'),
    (chainCall, analysis) => {
      const commands = analysis.commandsAt(chainCall.receiver);
      const madeBy = commands[0]?.madeBy;
      if (!madeBy || !commands.every((each) => each.madeBy)) return;
      context.report({
        node: methodNameOf(chainCall),
        messageId: 'subcommand',
        data: {
          name: commandNameIn(madeBy.chainCall.args[0]) ?? 'its own name',
        },
      });
    },
  );

export const noSubcommandParse: ExactRule = {
  config: 'strict',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow parsing or attaching a subcommand in place of its parent',
    },
    schema: [],
    messages: {
      attached:
        '.command() returns the subcommand, so "{{name}}" is attached here, and its parent is lost, with any options of that: keep the parent in a variable, and attach that.',
      subcommand:
        '.command() returns the subcommand, so it is what parses here, and takes "{{name}}" for an argument: keep the parent in a variable, and parse with that.',
    },
  },
  create: (context) => ({
    ...reportParsing(context),
    ...reportLostParents(context),
  }),
};
