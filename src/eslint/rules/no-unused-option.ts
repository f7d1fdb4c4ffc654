import type { Analysis } from '../../analysis/commands/find-commands.js';
import { misplacedReadsIn } from '../../analysis/commands/misplaced-reads.js';
import { hidingPlacesIn } from '../../analysis/commands/sight.js';
import { unreadOptionsIn } from '../../analysis/commands/unread-options.js';
import type { Node } from '../../analysis/syntax/nodes.js';
import { counted } from '../../text/counted.js';
import { groupedBy } from '../../shared/grouped.js';
import { textOfMisplaced } from '../visitors/misplaced-report.js';
import {
  reportingAcrossFiles,
  type Problem,
} from '../visitors/across-files.js';
import type { ExactRule } from '../rule.js';

const unusedAt = (node: Node, text: string): Problem => ({
  node,
  messageId: 'unused',
  data: { text },
});

function unusedOptionsIn(analysis: Analysis): Problem[] {
  const causes = groupedBy(misplacedReadsIn(analysis), ({ usage }) => usage);
  return [...unreadOptionsIn(analysis)].flatMap(
    ([node, { option }]) =>
      causes
        .get(node)
        ?.map((read) => unusedAt(read.parameter, textOfMisplaced(read))) ??
      unusedAt(
        node,
        `"${option.flags}" shows in help, but the action never reads "${option.attributeName()}": read it, or remove the option.`,
      ),
  );
}

const uncheckedPlacesIn = (analysis: Analysis): Problem[] =>
  hidingPlacesIn(analysis).map(([node, { length }]) => ({
    node,
    messageId: 'unchecked',
    data: { commands: counted(length, 'command') },
  }));

const reportUnused = reportingAcrossFiles(unusedOptionsIn);
const reportBoth = reportingAcrossFiles((analysis) => [
  ...unusedOptionsIn(analysis),
  ...uncheckedPlacesIn(analysis),
]);

export const noUnusedOption: ExactRule = {
  config: 'recommended',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow an option that shows in help but that nothing reads',
    },
    schema: [
      {
        type: 'object',
        properties: { reportUnchecked: { type: 'boolean' } },
        additionalProperties: false,
      },
    ],
    messages: {
      unused: '{{text}}',
      unchecked:
        'The options of {{commands}} go out of sight here, so they all count as read. If this code only watches, give it a statement of its own, under the line "// commander-exact: observes".',
    },
  },
  create: (context) =>
    ((context.options[0] as { reportUnchecked?: boolean } | undefined)
      ?.reportUnchecked
      ? reportBoth
      : reportUnused)(context),
};
