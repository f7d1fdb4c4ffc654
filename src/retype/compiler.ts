// Compiles a project with some of its files changed in memory.
import { dirname } from 'node:path';
import type TS from 'typescript';
import { ts } from './typescript.js';

/** Text that stands in for files on disk, by path. */
export type Texts = ReadonlyMap<string, string>;

/** Modules that the project's files get in place of those that they name. */
export type Swaps = Readonly<Record<string, string>>;

export interface Settings {
  /** The tsconfig's path, or `''` if there is none. */
  path: string;
  options: TS.CompilerOptions;
  fileNames: string[];
  references: readonly TS.ProjectReference[];
  /** What is wrong with the tsconfig. */
  faults: readonly TS.Diagnostic[];
}

export const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** The compiler's codes for a tsconfig that lists no file, as one with only references does. */
const noInputs = [18002, 18003];

const read = new Map<string, Settings | undefined>();

function readSettings(path: string): Settings | undefined {
  if (!read.has(path)) {
    const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic() {},
    });
    read.set(
      path,
      parsed && {
        ...parsed,
        path,
        references: parsed.projectReferences ?? [],
        faults: ts
          .getConfigFileParsingDiagnostics(parsed)
          .filter(({ code }) => !noInputs.includes(code)),
      },
    );
  }
  return read.get(path);
}

const strictSettings = (): Settings => ({
  path: '',
  options: {
    strict: true,
    allowJs: true,
    skipLibCheck: true,
    resolveJsonModule: true,
    esModuleInterop: true,
    jsx: ts.JsxEmit.Preserve,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: ['node'],
  },
  fileNames: [],
  references: [],
  faults: [],
});

/** The nearest tsconfig. A file that one of its references includes belongs to that, as in an editor. */
export function settingsFor(file: string): Settings {
  const path = ts.findConfigFile(dirname(file), ts.sys.fileExists);
  const nearest = path && readSettings(path);
  if (!nearest) return strictSettings();
  const referenced = nearest.references.flatMap(
    (each) => readSettings(ts.resolveProjectReferencePath(each)) ?? [],
  );
  return (
    referenced.find(({ fileNames }) => fileNames.includes(file)) ?? nearest
  );
}

const isLibrary = (path: string): boolean => path.includes('/node_modules/');

export class Compiler {
  readonly #settings: Settings;
  readonly #resolutions: TS.ModuleResolutionCache;
  /** Files that have been changed and not yet written. */
  readonly #unwritten: Texts;
  /** Most files are the same in each compilation, and are parsed once. */
  readonly #parsed = new Map<string, TS.SourceFile>();
  /** The project's own files that each file imports. */
  readonly imports = new Map<string, string[]>();

  constructor(settings: Settings, unwritten: Texts = new Map()) {
    this.#unwritten = unwritten;
    this.#settings = settings;
    this.#resolutions = ts.createModuleResolutionCache(
      process.cwd(),
      (path) => path,
      settings.options,
    );
  }

  compile(texts: Texts, swaps: Swaps = {}): TS.Program {
    const { options, fileNames } = this.#settings;
    const host = ts.createCompilerHost(options, true);
    host.getSourceFile = (path, target) =>
      this.#parse(path, target, texts, swaps);
    host.resolveModuleNameLiterals = (
      names,
      importer,
      _reference,
      _options,
      file,
    ) => {
      const found = names.map((name) =>
        ts.resolveModuleName(
          (!isLibrary(importer) &&
            Object.hasOwn(swaps, name.text) &&
            swaps[name.text]) ||
            name.text,
          importer,
          options,
          host,
          this.#resolutions,
          undefined,
          ts.getModeForUsageLocation(file, name, options),
        ),
      );
      this.imports.set(
        importer,
        found
          .flatMap(
            ({ resolvedModule }) => resolvedModule?.resolvedFileName ?? [],
          )
          .filter((path) => !isLibrary(path)),
      );
      return found;
    };
    return ts.createProgram(
      [...new Set([...fileNames, ...texts.keys()])],
      options,
      host,
    );
  }

  /** The files that import one of these. */
  importersOf(files: Set<string>): string[] {
    return [...this.imports]
      .filter(
        ([path, imported]) =>
          !isLibrary(path) && imported.some((each) => files.has(each)),
      )
      .map(([path]) => path);
  }

  /** The files, with all that import them, at any remove. */
  withImporters(paths: Iterable<string>): Set<string> {
    const found = new Set(paths);
    for (let size = 0; size < found.size;) {
      size = found.size;
      for (const importer of this.importersOf(found)) found.add(importer);
    }
    return found;
  }

  #parse(
    path: string,
    target: TS.ScriptTarget | TS.CreateSourceFileOptions,
    texts: Texts,
    swaps: Swaps,
  ): TS.SourceFile | undefined {
    if (isLibrary(path) && this.#parsed.has(path))
      return this.#parsed.get(path);
    const text =
      texts.get(path) ?? this.#unwritten.get(path) ?? ts.sys.readFile(path);
    if (text === undefined) return undefined;
    // Before TypeScript 5.3, a file remembers what its imports lead to. So each swap needs its own.
    const key = isLibrary(path)
      ? path
      : [
          path,
          ...Object.keys(swaps).filter((name) => text.includes(name)),
          text,
        ].join('\0');
    if (!this.#parsed.has(key))
      this.#parsed.set(key, ts.createSourceFile(path, text, target, true));
    return this.#parsed.get(key);
  }
}
