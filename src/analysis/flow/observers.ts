// A call such as `track(command.opts())` may use every option, or only watch. The user says which.
import { groupedBy } from '../../shared/grouped.js';
import type { Project } from '../project/project.js';
import type { Node } from '../syntax/nodes.js';
import { descendantsOf, nodesOf } from '../syntax/source.js';

/** The marking comment, and any other comments between it and the code. */
const marker =
  /^[ \t]*\/\/ *commander-exact: observes\b.*(?:\s|\/\/.*|\/\*[^]*?\*\/)*/gm;

/** The nodes of each statement that follows the comment `// commander-exact: observes`. */
export function observingNodesIn(project: Project): Set<Node> {
  return new Set(
    project.sources(/commander-exact: observes/).flatMap((source) => {
      const statementsAt = groupedBy(
        nodesOf(source).filter(({ type }) =>
          /(?:Statement|Declaration)$/.test(type),
        ),
        ({ range }) => range?.[0],
      );
      return [...source.text.matchAll(marker)]
        .flatMap(
          ({ index, 0: comments }) =>
            statementsAt.get(index + comments.length)?.[0] ?? [],
        )
        .flatMap((statement) => descendantsOf(statement));
    }),
  );
}
