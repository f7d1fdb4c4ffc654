// Runs the migration's work on types for one linted file, for the two rules that report it.
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import type { Rule } from 'eslint';
import { mayHoldCommands } from '../../analysis/commander/imports.js';
import { hasPendingFixes } from '../fixes/pending.js';
import { isInMockedPackage } from '../../analysis/commander/mocks.js';
import type { Parser } from '../../analysis/project/parse.js';
import { Compiler, settingsFor, withSlashes } from '../../retype/compiler.js';
import type { Change } from '../../retype/edits.js';
import { retype, type Outcome } from '../../retype/retype.js';
import { ts, useTypeScript } from '../../retype/typescript.js';
import {
  ownPackage,
  replacedPackages,
} from '../../analysis/commander/packages.js';

const swaps = Object.fromEntries(
  replacedPackages.map((name) => [name, ownPackage]),
);

const compilers = new Map<string, Compiler>();
const outcomes = new WeakMap<object, Outcome | undefined>();

function canCompile({ filename, sourceCode }: Rule.RuleContext): boolean {
  const isUnswapped = sourceCode.ast.body.some(
    (each) =>
      each.type === 'ImportDeclaration' &&
      Object.hasOwn(swaps, String(each.source.value)) &&
      each.specifiers.length > 0,
  );
  if (
    isUnswapped ||
    !isAbsolute(filename) ||
    !/\.[cm]?tsx?$/.test(filename) ||
    !mayHoldCommands.test(sourceCode.text)
  )
    return false;
  try {
    useTypeScript(createRequire(filename)('typescript'));
  } catch {
    return false;
  }
  // TypeScript 7 has no compiler that JavaScript can call.
  return typeof ts.createProgram === 'function';
}

function retypeFile({
  filename,
  sourceCode,
  languageOptions,
}: Rule.RuleContext): Outcome {
  const path = withSlashes(filename);
  const settings = settingsFor(path);
  const compiler = compilers.get(settings.path) ?? new Compiler(settings);
  compilers.set(settings.path, compiler);
  // ESLint writes no file until it has fixed them all. So the files that this one imports are
  // migrated here too, in memory, or their helpers would still hide the types.
  const program = compiler.compile(new Map([[path, sourceCode.text]]), swaps);
  const texts = new Map(
    [path, ...(compiler.imports.get(path) ?? [])]
      .flatMap((each) => program.getSourceFile(each) ?? [])
      .filter(
        ({ text, isDeclarationFile }) =>
          !isDeclarationFile && mayHoldCommands.test(text),
      )
      .map(({ fileName, text }) => [fileName, text]),
  );
  const watch = (): Set<string> =>
    new Set([...texts.keys(), ...compiler.importersOf(new Set([path]))]);
  return retype({
    compiler,
    parser: languageOptions.parser as Parser,
    original: texts,
    texts,
    watch,
    swaps,
  });
}

/** `undefined` where the compiler cannot be asked, or another rule has yet to change the file. */
export function outcomeFor(context: Rule.RuleContext): Outcome | undefined {
  if (!outcomes.has(context.sourceCode)) {
    const isReady =
      !hasPendingFixes(context) &&
      !isInMockedPackage(context) &&
      canCompile(context);
    outcomes.set(context.sourceCode, isReady ? retypeFile(context) : undefined);
  }
  return outcomes.get(context.sourceCode);
}

export function reportChanges(
  context: Rule.RuleContext,
  kinds: Change['kind'][],
): void {
  for (const { kind, edits } of outcomeFor(context)?.changes.get(
    withSlashes(context.filename),
  ) ?? []) {
    if (!kinds.includes(kind) || !edits[0]) continue;
    context.report({
      loc: context.sourceCode.getLocFromIndex(edits[0].range[0]),
      messageId: kind,
      fix: () => edits,
    });
  }
}
