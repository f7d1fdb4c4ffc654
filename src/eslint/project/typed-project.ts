// The project as typescript-eslint's program has it. Other files are converted on demand by
// the same parser, so that one analysis serves with and without type information.
import type { Rule } from 'eslint';
import type ts from 'typescript';
import type { Node } from '../syntax/nodes.js';
import {
  childrenOf,
  register,
  remembered,
  sourceOf,
  type Source,
} from '../syntax/source.js';
import type { Project } from './project.js';

export interface Services {
  program?: ts.Program | null;
  esTreeNodeToTSNodeMap: { get(node: Node): ts.Node | undefined };
  tsNodeToESTreeNodeMap: { get(node: ts.Node): Node | undefined };
}

interface Parser {
  parseForESLint(
    file: ts.SourceFile,
    options: object,
  ): Omit<Source, 'text'> & { services: Services };
}

type TypedSource = Source & { parserServices: Services };

// The value of `SymbolFlags.Alias`. TypeScript itself is not a dependency.
const aliasSymbol = 1 << 21;

const converted = new WeakMap<ts.SourceFile, TypedSource | undefined>();

function convert(file: ts.SourceFile, parser: Parser): TypedSource | undefined {
  try {
    const options = {
      filePath: file.fileName,
      sourceType: 'module',
      lib: [],
      project: null,
      projectService: false,
    };
    const { services, ...parsed } = parser.parseForESLint(file, options);
    const source = register({
      ...parsed,
      text: file.text,
      parserServices: services,
    });
    const pending = [source.ast];
    for (let node = pending.pop(); node; node = pending.pop()) {
      for (const child of childrenOf(node, source))
        pending.push(Object.assign(child, { parent: node }));
    }
    return source;
  } catch {
    // ESLint reports the syntax error when it comes to that file.
    return undefined;
  }
}

export const servicesOf = (source: Source): Services | undefined => {
  const { parserServices } = source as Partial<TypedSource>;
  return parserServices?.esTreeNodeToTSNodeMap ? parserServices : undefined;
};

const typedNodeOf = (node: Node): ts.Node | undefined =>
  servicesOf(sourceOf(node))?.esTreeNodeToTSNodeMap.get(node);

/** The type of a node of the linted file, where there is type information. */
export function typeOf(node: Node): ts.Type | undefined {
  const typed = typedNodeOf(node);
  return (
    typed &&
    servicesOf(sourceOf(node))
      ?.program?.getTypeChecker()
      .getTypeAtLocation(typed)
  );
}

function visit(node: ts.Node, each: (node: ts.Node) => void): void {
  each(node);
  node.forEachChild((child) => visit(child, each));
}

type Named = ts.Node & {
  name?: { text?: string };
  propertyName?: { text?: string };
  body?: unknown;
  initializer?: ts.Node;
  members?: Named[];
  expression?: ts.Node;
  heritageClauses?: unknown;
};

class TypedProject implements Project {
  readonly isWhole = true;
  readonly #checker: ts.TypeChecker;
  readonly #files: Set<ts.SourceFile>;
  readonly #parser: Parser;

  constructor(program: ts.Program, parser: Parser) {
    this.#checker = program.getTypeChecker();
    this.#parser = parser;
    this.#files = new Set(
      program
        .getSourceFiles()
        .filter(
          (file) =>
            !file.isDeclarationFile &&
            !/\/node_modules\/|\.json$/.test(file.fileName),
        ),
    );
  }

  #sourceOf(file: ts.SourceFile): TypedSource | undefined {
    if (!this.#files.has(file)) return undefined;
    if (!converted.has(file)) converted.set(file, convert(file, this.#parser));
    return converted.get(file);
  }

  #nodeOf(typed: ts.Node | undefined): Node | undefined {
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

  importsOf(source: Source): Node[] {
    if (!this.#importers) {
      this.#importers = new Map();
      const names = [...this.#files].flatMap(
        (file) => (file as { imports?: ts.Node[] }).imports ?? [],
      );
      for (const name of names.filter(({ pos }) => pos >= 0)) {
        const imported =
          this.#checker.getSymbolAtLocation(name)?.valueDeclaration;
        const others = this.#importers.get(imported) ?? [];
        this.#importers.set(imported, others);
        others.push(name);
      }
    }
    return (this.#importers.get(typedNodeOf(source.ast)) ?? []).flatMap(
      (name) => this.#nodeOf(name) ?? [],
    );
  }

  definitionOf = remembered((expression: Node): Node | undefined => {
    const typed = typedNodeOf(expression);
    if (!typed) return undefined;
    const named = this.#checker.getSymbolAtLocation(typed);
    const symbol =
      named && named.flags & aliasSymbol
        ? this.#checker.getAliasedSymbol(named)
        : named;
    const declared = this.#bodyOf(symbol);
    if (declared) return declared;
    // A name from `await import()` has no initialiser, but the type of the function itself.
    const type = this.#checker.getTypeAtLocation(typed);
    const isCallable =
      type.getCallSignatures().length + type.getConstructSignatures().length >
      0;
    return isCallable ? this.#bodyOf(type.getSymbol()) : undefined;
  });

  #bodyOf(symbol: ts.Symbol | undefined): Node | undefined {
    const nodes = (symbol?.declarations ?? []).flatMap(
      (each) => this.#nodeOf(each) ?? [],
    );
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

  #subclasses: Named[] | undefined;

  #derives(type: ts.Type, base: ts.Node): boolean {
    const target = (type as ts.TypeReference).target ?? type;
    return (target.getBaseTypes() ?? []).some(
      (each) =>
        each.getSymbol()?.valueDeclaration === base ||
        this.#derives(each, base),
    );
  }

  overridesOf = remembered((method: Node): Node[] => {
    const typed = typedNodeOf(method) as Named | undefined;
    if (!typed?.name) return [];
    if (!this.#subclasses) {
      const found: Named[] = (this.#subclasses = []);
      for (const file of this.#files)
        if (/\bclass\b[^{]*\bextends\b/.test(file.text))
          visit(
            file,
            (node: Named) =>
              void (node.members && node.heritageClauses && found.push(node)),
          );
    }
    return this.#subclasses
      .flatMap(({ members = [] }) =>
        members.filter(
          (each) => each.body && each.name?.text === typed.name?.text,
        ),
      )
      .filter(({ parent }) =>
        this.#derives(this.#checker.getTypeAtLocation(parent), typed.parent),
      )
      .flatMap(
        (each) =>
          (this.#nodeOf(each) as { value?: Node } | undefined)?.value ?? [],
      );
  });

  readonly #mentions = new Map<string, Named[]>();

  /** The member accesses and the destructuring patterns that have this name. */
  #mentionsOf(name: string): Named[] {
    const found = this.#mentions.get(name) ?? [];
    if (this.#mentions.has(name)) return found;
    this.#mentions.set(name, found);
    for (const file of this.#files) {
      if (!file.text.includes(name)) continue;
      visit(file, (node: Named) => {
        const isPattern = 'dotDotDotToken' in node && 'propertyName' in node;
        const isAccess = 'questionDotToken' in node && node.expression;
        if (
          (isPattern || isAccess) &&
          (node.propertyName ?? node.name)?.text === name
        )
          found.push(node);
      });
    }
    return found;
  }

  usesOfMember(owner: Node, name: string): ReturnType<Project['usesOfMember']> {
    const typedOwner = typedNodeOf(owner);
    const isMember = (mention: Named): boolean => {
      const holder = this.#checker.getTypeAtLocation(
        mention.expression ?? mention.parent,
      );
      const declarations = this.#checker
        .getApparentType(holder.getNonNullableType())
        .getProperty(name)?.declarations;
      // A private name is not found by its text, and what is untyped could be anything.
      if (!declarations)
        return (
          !name.startsWith('#') ||
          mention.getSourceFile() === typedOwner?.getSourceFile()
        );
      return declarations.some((each) => {
        let above: ts.Node | undefined = each;
        while (above && above !== typedOwner) above = above.parent;
        return !!above;
      });
    };
    const mentions = this.#mentionsOf(name).filter(isMember);
    const nodes = mentions.flatMap(
      (each) => (each.expression && this.#nodeOf(each)) || [],
    );
    return { nodes, isComplete: nodes.length === mentions.length };
  }
}

const projects = new WeakMap<ts.Program, TypedProject>();

/** The linted file's project, if typescript-eslint has been given one. */
export function typedProjectOf({
  sourceCode,
  languageOptions,
}: Rule.RuleContext): Project | undefined {
  const source = register(sourceCode as Source);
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
  const project =
    projects.get(program) ?? new TypedProject(program, parser as Parser);
  projects.set(program, project);
  return project;
}

/** Whether two sources are the same file, though each may have its own tree. */
export const isSameFile = (one: Source, other: Source): boolean =>
  one === other ||
  (!!typedNodeOf(one.ast) && typedNodeOf(one.ast) === typedNodeOf(other.ast));

/** Without `strictNullChecks` a type does not tell whether a value may be `undefined`. */
export function isStrict(node: Node): boolean {
  const options = servicesOf(sourceOf(node))?.program?.getCompilerOptions();
  return (options?.strictNullChecks ?? options?.strict) === true;
}
