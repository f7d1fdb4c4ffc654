import { messageOf } from './refusal.js';

// Controls, and the marks that reorder a line, would let a value rewrite the terminal.
// eslint-disable-next-line no-control-regex
const unprintable = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

const escapes: Record<string, string> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

/** The text on one line, with what a terminal would act on written as an escape. */
export const printable = (text: string): string =>
  text.replace(unprintable, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return (
      escapes[character] ??
      (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`)
    );
  });

/** What was thrown, as one line. */
export function oneLine(thrown: unknown): string {
  // A parser's report goes on with an excerpt after an empty line.
  const [summary = ''] = messageOf(thrown)
    .trim()
    .split(/\r?\n\s*\n|\n\s+at /, 1);
  return printable(summary.split(/\s+/).join(' '));
}
