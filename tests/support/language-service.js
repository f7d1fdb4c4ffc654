import { join } from 'node:path';
import { baseOptions, repository } from './compilers.js';

/** An editor with one file open, inside the checkout. `others` are the project's other files. */
export function openEditor(
  ts,
  initialText,
  file = join(repository, 'edited.ts'),
  others = [],
) {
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
    getScriptFileNames: () => [file, ...others],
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
    /** How many types the checker has made since the last edit. */
    typeCount: () => service.getProgram().getTypeCount(),
    complete: (marked) =>
      service
        .getCompletionsAtPosition(file, edit(marked), {})
        ?.entries.map(({ name }) => name)
        .sort() ?? [],
    /** The parameters of each overload. */
    signatures: (marked) =>
      service
        .getSignatureHelpItems(file, edit(marked), {})
        .items.map(({ parameters }) =>
          parameters.map(({ displayParts }) =>
            ts.displayPartsToString(displayParts),
          ),
        ),
    deprecations(source) {
      edit(source);
      return service
        .getSuggestionDiagnostics(file)
        .filter((each) => each.reportsDeprecated);
    },
  };
}
