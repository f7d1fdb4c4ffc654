// An import that only a removed annotation used.
import type { Rule } from 'eslint';
import type * as ES from 'estree';
import { modules } from '../../commander/imports.js';
import { report } from '../../fixes/pending.js';
import { removeImported } from '../../fixes/remove.js';

export function checkImport(
  declaration: ES.ImportDeclaration,
  context: Rule.RuleContext,
): void {
  const source = context.sourceCode;
  if (!modules.has(String(declaration.source.value))) return;
  const unused = declaration.specifiers.filter((specifier) => {
    const { name } = specifier.local;
    const isAnnotation =
      specifier.type === 'ImportSpecifier' &&
      /^(?:Command|Option|Argument|OptionValues)$/.test(
        (specifier.imported as ES.Identifier).name,
      );
    const isInJsDoc = source
      .getAllComments()
      .some(({ value }) => value.includes(`{${name}`));
    return (
      isAnnotation &&
      !isInJsDoc &&
      source.getDeclaredVariables(specifier)[0]?.references.length === 0
    );
  });
  if (unused[0])
    report(context, {
      node: unused[0],
      messageId: 'unusedImport',
      fix: (fixer) => removeImported(fixer, unused, declaration, source),
    });
}
