import { join } from 'node:path';
import ts from 'typescript-5.9';
import { createProject } from '../tests/support/compilers.js';
import { openEditor } from '../tests/support/language-service.js';
import { generateCli } from './generate.js';

/** A function that adds an option to the first command, and times the completions in its action. */
export function editRun(library, shape) {
  const { 'command0.ts': source, ...others } = generateCli(library, shape);
  const project = createProject({ ...others, 'command0.ts': source });
  const editor = openEditor(
    ts,
    source,
    join(project, 'command0.ts'),
    Object.keys(others).map((name) => join(project, name)),
  );
  let edits = 0;
  return () => {
    const edited = source.replace(
      '.action((options) => {',
      `.option('--edit${edits++}').action((options) => { options.‸;`,
    );
    const started = performance.now();
    editor.complete(edited);
    return performance.now() - started;
  };
}
