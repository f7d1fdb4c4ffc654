// The time from an edit to completions.
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import ts from 'typescript-5.9';
import { createProject } from '../tests/support/compilers.js';
import { openServer } from '../tests/support/language-server.js';
import { openEditor } from '../tests/support/language-service.js';
import { generateCli } from './generate.js';

const edited = 'command0.ts';

export const editors = {
  5.9: (project, files) =>
    openEditor(
      ts,
      files[edited],
      join(project, edited),
      Object.keys(files)
        .filter((name) => name !== edited)
        .map((name) => join(project, name)),
    ),
  7: (project) => openServer(project, edited),
};

/** Adds an option to the first command `count` times, and times the completions in its action. */
export async function timeEdits(version, library, shape, count) {
  const files = generateCli(library, shape);
  const editor = await editors[version](createProject(files), files);
  const times = [];
  for (let edit = 0; edit <= count; edit++) {
    const text = files[edited].replace(
      '.action((options) => {',
      `.option('--edit${edit}').action((options) => { options.‸;`,
    );
    // A typist pauses, and the server then finishes its work in the background.
    await pause(100);
    const started = performance.now();
    const names = await editor.complete(text);
    times.push(performance.now() - started);
    if (!names.includes(`edit${edit}`))
      throw new Error(`${library} did not complete the new option.`);
  }
  editor.close?.();
  // The first request loads the project.
  return times.slice(1);
}
