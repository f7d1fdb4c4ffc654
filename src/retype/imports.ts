// Keeps a file's imports in step with the types that the migration writes and removes.
import type TS from 'typescript';
import { applyEdits, inserting, type Edit } from './edits.js';
import { descendantsOf } from './nodes.js';
import { ts } from './typescript.js';
import { ownModules, ownPackage } from '../analysis/commander/packages.js';

const written = [
  'Command',
  'Option',
  'Argument',
  'OptionsOf',
  'OptionsWithGlobalsOf',
  'OptionValues',
];
const removed = ['Command', 'Option', 'Argument', 'OptionValues'];

const mentions = (text: string, name: string): boolean =>
  new RegExp(`\\b${name}\\b`).test(text);

/** The names that the code uses, outside its imports. A comment such as `@param {Command}` counts. */
function namesUsedIn({ fileName }: TS.SourceFile, text: string): Set<string> {
  const file = ts.createSourceFile(
    fileName,
    text,
    ts.ScriptTarget.Latest,
    true,
  );
  const names = file.statements
    .filter((statement) => !ts.isImportDeclaration(statement))
    .flatMap(descendantsOf)
    .filter(ts.isIdentifier)
    // `commander.Command` needs no import of `Command`.
    .filter(
      (name) =>
        !(ts.isQualifiedName(name.parent) && name.parent.right === name) &&
        !(
          ts.isPropertyAccessExpression(name.parent) &&
          name.parent.name === name
        ),
    );
  return new Set([
    ...names.map((name) => name.text),
    ...removed.filter((name) => text.includes(`{${name}`)),
  ]);
}

function removing(
  unused: TS.ImportSpecifier[],
  { elements, parent }: TS.NamedImports,
): Edit[] {
  const { text } = parent.getSourceFile();
  const lastKept = elements.findLast((each) => !unused.includes(each));
  if (!lastKept) {
    const statement = parent.parent;
    const lineEnd = /^[ \t]*\r?\n/.exec(text.slice(statement.end))?.[0] ?? '';
    return [
      {
        range: [statement.getStart(), statement.end + lineEnd.length],
        text: '',
      },
    ];
  }
  return unused.map((each): Edit => {
    const index = elements.indexOf(each);
    // After the last name that stays, it is the comma before that has to go.
    return each.pos > lastKept.pos
      ? { range: [(elements[index - 1] as TS.Node).end, each.end], text: '' }
      : {
          range: [each.getStart(), (elements[index + 1] as TS.Node).getStart()],
          text: '',
        };
  });
}

const ownImportListsIn = (file: TS.SourceFile): TS.NamedImports[] =>
  file.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) =>
      ownModules.has((moduleSpecifier as TS.StringLiteral).text),
    )
    .flatMap(({ importClause }) => importClause?.namedBindings ?? [])
    .filter(ts.isNamedImports);

/** The name under which a file has imported a class, as `Flag` after `import { Option as Flag }`. */
export const localNameOf = (file: TS.SourceFile, name: string): string =>
  ownImportListsIn(file)
    .flatMap(({ elements }) => elements)
    .find(({ propertyName }) => propertyName?.text === name)?.name.text ?? name;

/** What the imports need once these edits are made. */
export function importEdits(file: TS.SourceFile, edits: Edit[]): Edit[] {
  const imports = file.statements.filter(ts.isImportDeclaration);
  const lists = ownImportListsIn(file);
  const used = namesUsedIn(file, applyEdits(file.text, edits));
  const bound = imports
    .flatMap(({ importClause }) =>
      importClause ? descendantsOf(importClause) : [],
    )
    .flatMap((node) => (node as Partial<TS.ImportSpecifier>).name?.text ?? []);
  let missing = written.filter(
    (name) =>
      edits.some(({ text }) => mentions(text, name)) &&
      used.has(name) &&
      !bound.includes(name),
  );
  const changes = lists.flatMap((list): Edit[] => {
    const unused = list.elements.filter(
      ({ name, propertyName = name }) =>
        removed.includes(propertyName.text) && !used.has(name.text),
    );
    const lastKept = list.elements.findLast((each) => !unused.includes(each));
    const removals =
      unused.length > 0 && !/\/[/*]/.test(list.getText())
        ? removing(unused, list)
        : [];
    if (!lastKept || missing.length === 0) return removals;
    const gap =
      /\r?\n[ \t]*$/.exec(
        file.text.slice(lastKept.pos, lastKept.getStart()),
      )?.[0] ?? ' ';
    const added = missing.map(
      (name) => `,${gap}${list.parent.isTypeOnly ? '' : 'type '}${name}`,
    );
    missing = [];
    return [inserting(lastKept.end, added.join('')), ...removals];
  });
  if (missing.length === 0) return changes;
  const first = imports[0] ?? (file.statements[0] as TS.Statement);
  const quote = imports[0]?.moduleSpecifier.getText()[0] ?? "'";
  const ending = `${imports[0]?.getText().endsWith(';') === false ? '' : ';'}${/\r?\n/.exec(file.text)?.[0] ?? '\n'}`;
  return [
    inserting(
      first.getStart(),
      `import type { ${missing.join(', ')} } from ${quote}${ownPackage}${quote}${ending}`,
    ),
    ...changes,
  ];
}
