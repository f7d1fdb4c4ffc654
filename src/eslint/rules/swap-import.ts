import type * as ES from 'estree';
import { report } from '../fixes/pending.js';
import { filesThatMock } from '../../analysis/commander/mocks.js';
import { literalText, type Node } from '../../analysis/syntax/nodes.js';
import { resolve } from '../../analysis/syntax/scopes.js';
import { textAt } from '../../analysis/syntax/source.js';
import {
  ownPackage,
  peerPackage,
  replacedPackages,
} from '../../analysis/commander/packages.js';
import type { ExactRule } from '../rule.js';

const swapped = new Set(
  replacedPackages.flatMap((name) => [name, `${name}/esm.mjs`]),
);

/** The helper types of the peer that this package lacks. */
const peerOnly =
  /^(?:Infer(?!(?:Options|Argument|Arguments|CommandArguments)$)|Combine|Resolve|Trim|Convert)/;

function obstacleIn({
  specifiers = [],
}: Partial<ES.ImportDeclaration>): [string, string] | undefined {
  for (const specifier of specifiers) {
    if (specifier.type === 'ImportDefaultSpecifier')
      return ['default', specifier.local.name];
    const name =
      specifier.type === 'ImportSpecifier' &&
      specifier.imported.type === 'Identifier'
        ? specifier.imported.name
        : '';
    if (peerOnly.test(name)) return ['peerOnly', name];
  }
  return undefined;
}

const isRequire = (callee: Node): boolean =>
  textAt(callee) === 'require' ||
  /^(?:\w+\.)?createRequire\(/.test(textAt(resolve(callee)));

export const swapImport: ExactRule = {
  config: 'migrate',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require Commander to be imported from commander-exact',
    },
    fixable: 'code',
    schema: [],
    messages: {
      swap: 'Import from "commander-exact", which infers the types.',
      default:
        '"commander-exact" has no default export: import the names that "{{name}}" is used for, such as { program }, and run this again.',
      mocked:
        'A mock of "{{module}}" would no longer apply: in {{name}}, make it a mock of "commander-exact" whose methods return this, and run this again.',
      peerOnly:
        '"commander-exact" has no "{{name}}": use OptionsOf or ArgumentsOf instead, and run this again.',
    },
  },
  create(context) {
    function check(from: Node | null | undefined, statement?: Node): void {
      if (!from || !swapped.has(literalText(from) ?? '')) return;
      const module = literalText(from)?.replace('/esm.mjs', '') ?? '';
      const mocks = filesThatMock(module, context.filename, context.cwd);
      const [messageId, name = ''] =
        mocks.length > 0
          ? ['mocked', mocks.join(', ')]
          : (obstacleIn((statement ?? {}) as ES.ImportDeclaration) ?? ['swap']);
      const [start = 0, end = 0] = from.range ?? [];
      report(context, {
        node: from,
        messageId,
        data: { name, module },
        fix:
          messageId === 'swap'
            ? (fixer) =>
                fixer.replaceTextRange([start + 1, end - 1], ownPackage)
            : null,
      });
    }
    return {
      'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType'(
        node: Node & { source?: Node },
      ) {
        check(node.source, node);
      },
      'CallExpression[callee.type="Identifier"]'(call: ES.CallExpression) {
        if (
          swapped.has(literalText(call.arguments[0]) ?? '') &&
          isRequire(call.callee)
        )
          check(call.arguments[0]);
      },
      TSExternalModuleReference: (node: Node) =>
        check((node as { expression?: Node }).expression),
      // `declare module 'commander'` needs no change, since this package's classes extend
      // Commander's.
      [`TSModuleDeclaration[id.value="${peerPackage}"]`]: (node: Node) =>
        check((node as { id?: Node }).id),
    };
  },
};
