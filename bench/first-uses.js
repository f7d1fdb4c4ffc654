// Each edit makes a new checker, which pays again for the first use of each kind of declaration.
// The number of types that it makes repeats exactly, so that is the meter.
import ts from 'typescript-5.9';
import { openEditor } from '../tests/support/language-service.js';

/** One ordinary command, call by call. */
export const calls = {
  "`new Command('b')`": "new Command('b')",
  'An argument': ".argument('<file>', 'Input')",
  'The first switch': ".option('-v, --verbose', 'Say more')",
  'A second switch': ".option('--dry-run', 'Change nothing')",
  'The first default': ".option('-o, --out <dir>', 'Folder', 'dist')",
  'A negation': ".option('--no-color', 'No colour')",
  'The first parser': ".option('-j, --jobs <n>', 'Jobs', toNumber, 1)",
  'The first variadic': ".option('--tag <tags...>', 'Tags')",
  '`.action`': '.action((file, options) => {})',
};

/** The types that each call adds to a hover on the chain. The first includes the compiler's own. */
export function typesByCall(library, compiler = ts) {
  const editor = openEditor(compiler, '');
  const countFor = (chain) => {
    editor.hover(`import { Command } from '${library}';
      declare function toNumber(text: string): number;
      const ‸command = ${chain};`);
    return editor.typeCount();
  };
  const links = Object.values(calls);
  const counts = links.map((_, at) =>
    countFor(links.slice(0, at + 1).join('')),
  );
  return counts.map((count, at) => count - (counts[at - 1] ?? 0));
}
