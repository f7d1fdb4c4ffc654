import { join } from 'node:path';
import { baseOptions, repository } from './compilers.js';

/** An editor with one file open, inside the checkout. */
export function openEditor(ts, initialText) {
  const file = join(repository, 'edited.ts');
  const { options } = ts.convertCompilerOptionsFromJson(
    baseOptions,
    repository,
  );
  let text = initialText;
  let version = 0;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getCurrentDirectory: () => repository,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? version : 0),
    getScriptSnapshot: (name) => {
      const content = name === file ? text : ts.sys.readFile(name);
      return content === undefined
        ? undefined
        : ts.ScriptSnapshot.fromString(content);
    },
  });

  /** Replaces the text, and returns the position of the cursor, `‸`. */
  function edit(marked) {
    text = marked.replace('‸', '');
    version++;
    return marked.indexOf('‸');
  }

  return {
    hover(marked) {
      const info = service.getQuickInfoAtPosition(file, edit(marked));
      return {
        type: ts.displayPartsToString(info.displayParts).replace(/\s+/g, ' '),
        documentation: ts.displayPartsToString(info.documentation),
        tags: info.tags?.map(({ name }) => name) ?? [],
      };
    },
    complete: (marked) =>
      service
        .getCompletionsAtPosition(file, edit(marked), {})
        ?.entries.map(({ name }) => name)
        .sort() ?? [],
    deprecations(source) {
      edit(source);
      return service
        .getSuggestionDiagnostics(file)
        .filter((each) => each.reportsDeprecated);
    },
  };
}
