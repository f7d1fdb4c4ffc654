import ts from 'typescript-5.9';
import { openEditor } from '../tests/support/language-service.js';
import { generateCli } from './generate.js';

/** A function that edits the last chain, and times the completions in its action. */
export function editRun(library, shape) {
  const source = generateCli(library, shape);
  const editor = openEditor(ts, source);
  const action = source.lastIndexOf('.action(');
  let edits = 0;
  return () => {
    const edited = `${source.slice(0, action)}.option('--edit${edits++}').action((options) => options.‸);`;
    const started = performance.now();
    editor.complete(edited);
    return performance.now() - started;
  };
}
