// The fixes of `chain-declarations`. They delete only a semicolon and a name, so
// the calls keep their order and every comment keeps its place.
import type { Rule, Scope, SourceCode } from 'eslint';
import { groupedBy } from '../../shared/grouped.js';
import type { Analysis } from '../../analysis/commands/find-commands.js';
import {
  parseMethods,
  returnsReceiver,
} from '../../analysis/commander/methods.js';
import type { Chain } from './lost-declarations.js';
import {
  annotationOf,
  type ChainCall,
  type Node,
} from '../../analysis/syntax/nodes.js';
import { parentOf, remembered } from '../../analysis/syntax/source.js';
import { indentLines, indentUnitOf } from './indentation.js';
import { endsInCommand, partsNeededNow, reaches } from './safe-to-join.js';

export interface Joining {
  /** All the chains on one command, and those of them whose types are lost. */
  chains: Chain[];
  lost: Set<Chain>;
  source: SourceCode;
  analysis: Analysis;
  isMigrating: boolean;
}

const start = (node: Node): number => node.range?.[0] ?? 0;
const end = (node: Node): number => node.range?.[1] ?? 0;

function siblingsOf(statement: Node): Node[] {
  const { body } = parentOf(statement) as { body?: unknown };
  return Array.isArray(body) ? (body as Node[]) : [];
}

const byHolder = remembered((chains: Chain[]) =>
  groupedBy(chains, ({ holder }) => holder),
);

/** The chain that is this whole statement, free of casts, `?.` and parentheses. */
function plainChain(
  statement: Node | undefined,
  chains: Chain[],
): Chain | undefined {
  return (byHolder(chains).get(statement as Node) ?? []).find(
    ({ root, chainCalls, holder }) =>
      holder.type === 'ExpressionStatement' &&
      start(root) === start(holder) &&
      chainCalls.length > 0 &&
      chainCalls.every(
        (chainCall, index) =>
          chainCall.receiver === (chainCalls[index - 1]?.call ?? root),
      ),
  );
}

function continueChain(
  fixer: Rule.RuleFixer,
  previous: Node,
  from: number,
  { root, chainCalls }: Chain,
  source: SourceCode,
): Rule.Fix[] {
  const semicolon = source.getLastToken(previous);
  const next = source.getTokenAfter(root, { includeComments: true });
  const wraps = next?.loc?.start.line !== root.loc?.end.line;

  // A name alone on its line goes with the line break after it.
  const to = wraps ? (next?.range?.[0] ?? end(root)) : end(root);
  if (chainCalls.length === 0) {
    // Nothing follows `return command`, so its semicolon ends the chain before it.
    return [
      fixer.removeRange([
        source.getCommentsAfter(previous).at(-1)?.range?.[1] ?? end(previous),
        end(parentOf(root)),
      ]),
    ];
  }
  const gap = source.text.slice(end(previous), from);
  // Empty lines are removed between the comments, but not inside one.
  const edges = [
    end(previous),
    ...source
      .getCommentsAfter(previous)
      .filter((comment) => start(comment as never) < from)
      .flatMap(({ range = [0, 0] }) => range),
    from,
  ];
  const emptyLines = edges.flatMap((edge, index): Rule.Fix[] => {
    const found =
      index % 2 === 0 &&
      /(?<=\n)(?:[ \t]*\r?\n)+/.exec(source.text.slice(edge, edges[index + 1]));
    return found
      ? [
          fixer.removeRange([
            edge + found.index,
            edge + found.index + found[0].length,
          ]),
        ]
      : [];
  });
  const lineAt = (index: number): number => source.getLocFromIndex(index).line;
  const startsLine = gap.includes('\n');
  const firstFreeLine = lineAt(end(previous)) + 1;
  // A call that has a line of its own is indented already, and so is all that follows it.
  const wrapped = chainCalls.find(
    ({ receiver, call }) => lineAt(end(receiver)) < lineAt(end(call.callee)),
  );
  const lastOnFirstLine =
    wrapped?.receiver ?? (chainCalls.at(-1) as ChainCall).call;
  return [
    ...(semicolon?.value === ';' ? [fixer.remove(semicolon)] : []),
    ...emptyLines,
    ...indentLines(fixer, [firstFreeLine, lineAt(from) - 1], source),
    fixer.replaceTextRange([from, to], startsLine ? indentUnitOf(source) : ''),
    ...(startsLine && !wraps
      ? indentLines(
          fixer,
          [lineAt(to) + 1, lineAt(end(lastOnFirstLine))],
          source,
        )
      : []),
  ];
}

/** Moves the statements right after `const program = …` into its initialiser. */
export function joinDeclaration(
  variable: Scope.Variable,
  { chains, lost, source, analysis, isMigrating }: Joining,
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
    (annotationOf(id) && !isMigrating) ||
    !isOpenEnded
  )
    return undefined;

  const owner = parentOf(definition.parent);
  const declaration =
    owner.type === 'ExportNamedDeclaration' ? owner : definition.parent;
  const siblings = siblingsOf(declaration);
  // Inside its own initialiser the variable has no value yet, and no type.
  const canMove = (chainCall: ChainCall): boolean =>
    returnsReceiver(chainCall) &&
    !parseMethods.has(chainCall.method) &&
    !(isMigrating ? partsNeededNow(chainCall) : chainCall.args).some((part) =>
      reaches(part, variable),
    );

  const run: Chain[] = [];
  for (const statement of siblings.slice(siblings.indexOf(declaration) + 1)) {
    const chain = plainChain(statement, chains);
    if (!chain) break;
    const stop = chain.chainCalls.findIndex((chainCall) => !canMove(chainCall));
    const isWhole = stop === -1 && endsInCommand(chain, analysis);
    const endsInParse =
      stop > 0 &&
      stop === chain.chainCalls.length - 1 &&
      parseMethods.has(chain.chainCalls[stop]?.method ?? '');
    if (isWhole || endsInParse) run.push(chain);
    if (!isWhole) break;
  }
  while (run.length > 0 && !lost.has(run.at(-1) as Chain)) run.pop();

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
        const last = chain.chainCalls.at(-1) as ChainCall;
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
            `${source.getLastToken(chain.holder)?.value === ';' ? ';' : ''}${newline}${indent}${variable.name}`,
          ),
        ];
      }),
  ];
}

/** Joins the statements that lead up to the one chain that needs their types. */
export function joinReader(
  reader: Chain,
  { chains, lost, source, analysis }: Joining,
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
    : holder.type === 'ReturnStatement'
      ? holder
      : plainChain(holder, [reader])?.holder;
  if (!statement) return undefined;
  // `const options = ` moves up to the first statement.
  const head = source.text.slice(start(statement), start(root));
  // A doc comment or a directive above it would be left behind.
  const isCommented =
    head !== '' &&
    source
      .getCommentsBefore(statement)
      .some(({ value }) =>
        /^\*|^\s*(?:eslint-|@ts-|biome-|prettier-)/.test(value),
      );
  if (isCommented || /\/[/*]|\(\s*$/.test(head)) return undefined;

  const siblings = siblingsOf(statement);
  const run: Chain[] = [];
  for (const earlier of siblings
    .slice(0, Math.max(0, siblings.indexOf(statement)))
    .reverse()) {
    const chain = plainChain(earlier, chains);
    const canJoin = (chainCall: ChainCall): boolean =>
      returnsReceiver(chainCall) &&
      chainCall.method !== 'parseAsync' &&
      !(
        isAssigned &&
        source
          .getDeclaredVariables(statement)
          .some((each) => chainCall.args.some((arg) => reaches(arg, each)))
      );
    if (!chain?.chainCalls.every(canJoin) || !endsInCommand(chain, analysis))
      break;
    run.unshift(chain);
  }
  while (run.length > 0 && !lost.has(run[0] as Chain)) run.shift();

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
