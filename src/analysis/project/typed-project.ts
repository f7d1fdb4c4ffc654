// The project as typescript-eslint's program has it. Other files are converted on demand by
// the same parser, so that one analysis serves with and without type information.
import type { Rule } from 'eslint';
import type ts from 'typescript';
import { isRequire, type Node } from '../syntax/nodes.js';
import {
  isCommonJsExport,
  parentOf,
  remembered,
  type Source,
} from '../syntax/source.js';
import { parse, type Parser } from './parse.js';
import type { Project, Uses } from './project.js';
import { importsIn, ownFilesOf, testFilesOf } from './test-files.js';
import { groupedBy } from '../../shared/grouped.js';
import { MemberIndex, type AnyNode } from './typed-members.js';
import { servicesOf, typedNodeOf, type TypedSource } from './typed-nodes.js';

// The values of `SymbolFlags.Alias` and `SymbolFlags.ValueModule`. TypeScript itself is not a dependency.
const aliasSymbol = 1 << 21;
const moduleSymbol = 1 << 9;

const converted = new WeakMap<ts.SourceFile, TypedSource | undefined>();

/** The value in `module.exports = value` or `exports.name = value`. */
function commonJsExportAt(node: Node): Node | undefined {
  const assignment = node.type === 'MemberExpression' ? parentOf(node) : node;
  return assignment.type === 'AssignmentExpression' &&
    isCommonJsExport(assignment.left)
    ? assignment.right
    : undefined;
}

export class TypedProject implements Project {
  readonly isWhole = true;
  readonly #checker: ts.TypeChecker;
  readonly #files: Set<ts.SourceFile>;
  readonly #parser: Parser;

  constructor(
    program: ts.Program,
    parser: Parser,
    files = ownFilesOf(program),
  ) {
    this.#checker = program.getTypeChecker();
    this.#parser = parser;
    this.#files = new Set(files);
  }

  #sourceOf(file: ts.SourceFile): TypedSource | undefined {
    if (!this.#files.has(file)) return undefined;
    if (!converted.has(file))
      converted.set(file, parse(file, file.fileName, this.#parser));
    return converted.get(file);
  }

  nodeOf(typed: ts.Node | undefined): Node | undefined {
    return (
      typed &&
      this.#sourceOf(
        typed.getSourceFile(),
      )?.parserServices.tsNodeToESTreeNodeMap.get(typed)
    );
  }

  sources(pattern: RegExp): Source[] {
    return [...this.#files]
      .filter(({ text }) => pattern.test(text))
      .flatMap((file) => this.#sourceOf(file) ?? []);
  }

  #importers: Map<unknown, ts.Node[]> | undefined;

  importsOf = remembered((source: Source): Node[] => {
    this.#importers ??= groupedBy(
      [...this.#files].flatMap(importsIn),
      (name) => this.#checker.getSymbolAtLocation(name)?.valueDeclaration,
    );
    return (this.#importers.get(typedNodeOf(source.ast)) ?? []).flatMap(
      (name) => this.nodeOf(name) ?? [],
    );
  });

  definitionOf = remembered((expression: Node): Node | undefined => {
    const typed = typedNodeOf(expression);
    if (!typed) return undefined;
    if (isRequire(expression)) {
      const [name] = (typed as ts.CallExpression).arguments;
      const module = name && this.#checker.getSymbolAtLocation(name);
      return this.#bodyOf(module?.exports?.get('export=' as ts.__String));
    }
    const symbol = this.#pastAlias(this.#checker.getSymbolAtLocation(typed));
    const declared = this.#bodyOf(symbol);
    if (declared) return declared;
    // In `const { run } = await import('./a.js')`, the name has no initialiser, but is the module's export.
    const part = symbol?.valueDeclaration as AnyNode | undefined;
    const module =
      part && 'propertyName' in part
        ? this.#checker.getTypeAtLocation(part.parent)
        : undefined;
    const isModule =
      ((module?.getSymbol()?.flags ?? 0) & moduleSymbol) !== 0 ||
      !!module?.getProperty('default');
    const exported = isModule
      ? module?.getProperty((part?.propertyName ?? part?.name)?.text ?? '')
      : undefined;
    return this.#bodyOf(this.#pastAlias(exported));
  });

  #pastAlias(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    return symbol && symbol.flags & aliasSymbol
      ? this.#checker.getAliasedSymbol(symbol)
      : symbol;
  }

  #bodyOf(symbol: ts.Symbol | undefined): Node | undefined {
    const nodes = (symbol?.declarations ?? []).flatMap(
      (each) => this.nodeOf(each) ?? [],
    );
    const [only, other] = nodes;
    const exported = only && !other && commonJsExportAt(only);
    if (exported) return exported;
    for (const node of nodes) {
      const holder = node as Node & {
        init?: Node;
        value?: Node;
        declaration?: Node;
        body?: unknown;
        parent?: { kind?: string; type: string };
      };
      const inner = /^Export/.test(node.type)
        ? (holder.declaration ?? node)
        : node;
      if (
        /^(?:Function|Class)(?:Declaration|Expression)$|^Arrow/.test(
          inner.type,
        ) ||
        inner !== node
      )
        return inner;
      const isFixed =
        node.type === 'VariableDeclarator'
          ? holder.parent?.kind === 'const'
          : holder.parent?.type !== 'ObjectPattern';
      const value = holder.init ?? holder.value;
      if (
        isFixed &&
        value?.type &&
        (value.type as string) !== 'TSEmptyBodyFunctionExpression'
      )
        return value;
      if ((node.type as string) === 'TSAbstractMethodDefinition') return value;
    }
    return undefined;
  }

  declaredResultOf(call: Node): 'this' | number | undefined {
    const typed = typedNodeOf(call) as ts.CallExpression | undefined;
    const declared =
      typed && this.#checker.getResolvedSignature(typed)?.declaration;
    const result = declared?.type?.getText();
    if (!declared || !result || result === 'this')
      return result as 'this' | undefined;
    const { typeParameters, parameters } = declared as ts.SignatureDeclaration;
    if (!typeParameters?.some(({ name }) => name.text === result))
      return undefined;
    const index = parameters.findIndex(
      ({ type }) => type?.getText() === result,
    );
    const hasThis = parameters[0]?.name.getText() === 'this';
    if (index === -1) return undefined;
    return hasThis && index === 0 ? 'this' : index - Number(hasThis);
  }

  #index: MemberIndex | undefined;

  get #members(): MemberIndex {
    return (this.#index ??= new MemberIndex(this.#files, this.#checker));
  }

  overridesOf = remembered((method: Node): Node[] => {
    const typed = typedNodeOf(method) as AnyNode | undefined;
    return (typed?.name ? this.#members.overridesOf(typed) : []).flatMap(
      (each) =>
        (this.nodeOf(each) as { value?: Node } | undefined)?.value ?? [],
    );
  });

  readonly #usesIn = remembered<Node, Map<string, Uses>>(() => new Map());

  usesOfMember(owner: Node, name: string): Uses {
    const known = this.#usesIn(owner).get(name);
    if (known) return known;
    const mentions = this.#members.mentionsOf(
      typedNodeOf(owner) as ts.Node,
      name,
    );
    const nodes = mentions.flatMap(
      (each) => (each.expression && this.nodeOf(each)) || [],
    );
    const uses = { nodes, isComplete: nodes.length === mentions.length };
    this.#usesIn(owner).set(name, uses);
    return uses;
  }
}

const projectsOf = remembered<ts.Program, Map<boolean, TypedProject>>(
  () => new Map(),
);

/** The project as this file sees it. To the program's own files, its tests do not exist: what only a test reads, no user's run reads. */
export function projectAround(
  file: ts.SourceFile,
  program: ts.Program,
  parser: Parser,
): TypedProject {
  const tests = testFilesOf(program);
  const isTest = tests.has(file);
  const project =
    projectsOf(program).get(isTest) ??
    new TypedProject(
      program,
      parser,
      ownFilesOf(program).filter((each) => isTest || !tests.has(each)),
    );
  projectsOf(program).set(isTest, project);
  return project;
}

/** Whether an analysis has had a reason to look into the file. */
export const hasBeenRead = (file: ts.SourceFile): boolean =>
  converted.has(file);

/** The linted file's project, if typescript-eslint has been given one. */
export function typedProjectOf({
  sourceCode,
  languageOptions,
}: Rule.RuleContext): Project | undefined {
  const source = sourceCode as Source;
  const program = servicesOf(source)?.program;
  const parser = languageOptions.parser as Partial<Parser> | undefined;
  // After a fix, typescript-eslint may make a program of the one file, with nothing resolved.
  if (
    !program ||
    !parser?.parseForESLint ||
    program.getCompilerOptions().noResolve
  )
    return undefined;
  const file = typedNodeOf(source.ast) as ts.SourceFile;
  if (!converted.has(file)) converted.set(file, source as TypedSource);
  return projectAround(file, program, parser as Parser);
}
