// The fixes of `chain-declarations`. They delete only a semicolon and a name, so
// the calls keep their order and every comment keeps its place.
import type { Rule, Scope, SourceCode } from 'eslint';
import { parseMethods, returnsReceiver } from './methods.js';
import {
  descendantsOf,
  linksAfter,
  parentOf,
  variableOf,
  type Link,
  type Node,
} from './syntax.js';

/** A chain of calls that starts at a variable. */
export interface Chain {
  root: Node;
  links: Link[];
  /** The node that holds the chain's last call. */
  holder: Node;
}

export function chainAt(root: Node): Chain {
  const links = linksAfter(root);
  return { root, links, holder: parentOf(links.at(-1)?.call ?? root) };
}

const start = (node: Node): number => node.range?.[0] ?? 0;
const end = (node: Node): number => node.range?.[1] ?? 0;

function siblingsOf(statement: Node): Node[] {
  const { body } = parentOf(statement) as { body?: unknown };
  return Array.isArray(body) ? (body as Node[]) : [];
}

/** The chain that is this whole statement, free of casts, `?.` and parentheses. */
function plainChain(
  statement: Node | undefined,
  chains: Chain[],
): Chain | undefined {
  return chains.find(
    ({ root, links, holder }) =>
      holder === statement &&
      holder.type === 'ExpressionStatement' &&
      start(root) === start(holder) &&
      links.length > 0 &&
      links.every(
        (link, index) => link.receiver === (links[index - 1]?.call ?? root),
      ),
  );
}

/** Whether the code mentions the variable, even by way of other names. */
function reaches(
  node: Node,
  variable: Scope.Variable,
  source: SourceCode,
  seen = new Set<Scope.Variable>(),
): boolean {
  return descendantsOf(node, source).some((each) => {
    const other = variableOf(each, source);
    if (!other || seen.has(other)) return false;
    seen.add(other);
    const definitions = other.defs.filter(({ type }) => type !== 'Parameter');
    return (
      other === variable ||
      definitions.some((definition) =>
        reaches(definition.node as Node, variable, source, seen),
      )
    );
  });
}

function continueChain(
  fixer: Rule.RuleFixer,
  previous: Node,
  from: number,
  { root }: Chain,
  source: SourceCode,
): Rule.Fix[] {
  const semicolon = source.getLastToken(previous);
  const next = source.getTokenAfter(root, { includeComments: true });
  const wraps = next?.loc?.start.line !== root.loc?.end.line;
  const startsLine = source.text.slice(end(previous), from).includes('\n');
  // A name alone on its line goes with the line break after it.
  const to = wraps ? (next?.range?.[0] ?? end(root)) : end(root);
  return [
    ...(semicolon?.value === ';' ? [fixer.remove(semicolon)] : []),
    fixer.replaceTextRange([from, to], startsLine ? '  ' : ''),
  ];
}

/** Moves the statements right after `const program = …` into its initialiser. */
export function joinDeclaration(
  variable: Scope.Variable,
  chains: Chain[],
  lost: Chain[],
  source: SourceCode,
): [Chain[], Rule.ReportFixer] | undefined {
  const [definition] = variable.defs;
  if (
    definition?.type !== 'Variable' ||
    definition.parent.declarations.length !== 1
  )
    return undefined;
  const { id, init } = definition.node;
  const isOpenEnded =
    init &&
    /^(?:Call|New)Expression$/.test(init.type) &&
    source.getLastToken(init)?.value === ')';
  if (
    id.type !== 'Identifier' ||
    ('typeAnnotation' in id && id.typeAnnotation) ||
    !isOpenEnded
  )
    return undefined;

  const owner = parentOf(definition.parent);
  const declaration =
    owner.type === 'ExportNamedDeclaration' ? owner : definition.parent;
  const siblings = siblingsOf(declaration);
  // Inside its own initialiser the variable has no value yet, and no type.
  const canMove = (link: Link): boolean =>
    returnsReceiver(link) &&
    !parseMethods.has(link.method) &&
    !link.args.some((arg) => reaches(arg, variable, source));

  const run: Chain[] = [];
  for (const statement of siblings.slice(siblings.indexOf(declaration) + 1)) {
    const chain = plainChain(statement, chains);
    if (!chain) break;
    const stop = chain.links.findIndex((link) => !canMove(link));
    const isWhole = stop === -1;
    const endsInParse =
      stop > 0 &&
      stop === chain.links.length - 1 &&
      parseMethods.has(chain.links[stop]?.method ?? '');
    if (isWhole || endsInParse) run.push(chain);
    if (!isWhole) break;
  }
  while (run.length > 0 && !lost.includes(run.at(-1) as Chain)) run.pop();

  return [
    run,
    (fixer) =>
      run.flatMap((chain, index) => {
        const joined = continueChain(
          fixer,
          run[index - 1]?.holder ?? declaration,
          start(chain.root),
          chain,
          source,
        );
        const last = chain.links.at(-1) as Link;
        if (canMove(last)) return joined;
        // `parse` runs actions, which may read the variable, so it stays a statement.
        const newline = source.text.includes('\r\n') ? '\r\n' : '\n';
        const indent = /^\s*/.exec(
          source.lines[(chain.root.loc?.start.line ?? 1) - 1] ?? '',
        )?.[0];
        return [
          ...joined,
          fixer.insertTextAfter(
            last.receiver,
            `;${newline}${indent}${variable.name}`,
          ),
        ];
      }),
  ];
}

/** Joins the statements that lead up to the one chain that needs their types. */
export function joinReader(
  reader: Chain,
  chains: Chain[],
  lost: Chain[],
  source: SourceCode,
): [Chain[], Rule.ReportFixer] | undefined {
  const { holder, root } = reader;
  const declaration =
    holder.type === 'VariableDeclarator' ? parentOf(holder) : undefined;
  const isAssigned =
    declaration?.type === 'VariableDeclaration' &&
    declaration.declarations.length === 1 &&
    declaration.kind === 'const';
  const statement = isAssigned
    ? declaration
    : plainChain(holder, [reader])?.holder;
  if (!statement) return undefined;
  // `const options = ` moves up to the first statement.
  const head = source.text.slice(start(statement), start(root));
  if (/\/[/*]|\(\s*$/.test(head)) return undefined;

  const siblings = siblingsOf(statement);
  const run: Chain[] = [];
  for (const earlier of siblings
    .slice(0, Math.max(0, siblings.indexOf(statement)))
    .reverse()) {
    const chain = plainChain(earlier, chains);
    const canJoin = (link: Link): boolean =>
      returnsReceiver(link) &&
      link.method !== 'parseAsync' &&
      !(
        isAssigned &&
        source
          .getDeclaredVariables(statement)
          .some((each) => link.args.some((arg) => reaches(arg, each, source)))
      );
    if (!chain?.links.every(canJoin)) break;
    run.unshift(chain);
  }
  while (run.length > 0 && !lost.includes(run[0] as Chain)) run.shift();

  return [
    run,
    (fixer) => [
      fixer.insertTextBefore((run[0] as Chain).holder, head),
      ...run.flatMap((chain, index) => {
        const next = run[index + 1];
        return continueChain(
          fixer,
          chain.holder,
          start(next?.holder ?? statement),
          next ?? reader,
          source,
        );
      }),
    ],
  ];
}
