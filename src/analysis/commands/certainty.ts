// Whether an expression such as `options.key` reads the options of the commands found, and nothing else.
import { actionMethods, parseMethods } from '../commander/methods.js';
import { withWrappers, type FunctionNode } from '../syntax/nodes.js';
import { parentOf, remembered } from '../syntax/source.js';
import type { Analysis } from './find-commands.js';
import type { CommandFacts, Read } from '../flow/command-facts.js';
import { holdersOf, withAncestors, type Group } from './relatives.js';
import { isSharedOutOfSight } from './shared-program.js';

const hasAllAncestorsInSight = (facts: CommandFacts): boolean =>
  withAncestors(facts).every(
    (each) => each.parents.size > 0 || each.countCalls(parseMethods) > 0,
  );

export class ReadCertainty {
  readonly #analysis: Analysis;
  readonly #commandsAtAbandonedNodes: Set<CommandFacts>;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
    this.#commandsAtAbandonedNodes = analysis.flow.commandsAtAbandonedNodes();
  }

  holdsFor({ options }: Read): boolean {
    const { facts, reach, hasGlobals, isOnlyOptions, through } = options;
    const looksUp = hasGlobals || reach === 'up' || reach === 'any';
    return (
      isOnlyOptions &&
      // A hook sees every subcommand, and those that are attached out of sight too.
      (reach === 'self' || this.#analysis.project.isWhole) &&
      !this.#commandsAtAbandonedNodes.has(facts) &&
      this.#areFinished(holdersOf(options)) &&
      (!looksUp || hasAllAncestorsInSight(facts)) &&
      through.every(this.#getsOnlyOptions)
    );
  }

  readonly #areFinished = remembered((group: Group): boolean =>
    group.every(
      (facts) =>
        // An exported command with no action may get more options elsewhere.
        (!facts.isHandedOn || facts.countCalls(actionMethods) > 0) &&
        !isSharedOutOfSight(facts, this.#analysis),
    ),
  );

  readonly #getsOnlyOptions = remembered((fn: FunctionNode): boolean => {
    const { uses, entries } = this.#analysis.flow;
    const { nodes, isComplete } = uses.ofDefinition(fn);
    return (
      isComplete &&
      nodes.every(
        (use) =>
          entries.has(use) ||
          entries.has(withWrappers(use)) ||
          /^TS/.test(parentOf(use).type),
      )
    );
  });
}
