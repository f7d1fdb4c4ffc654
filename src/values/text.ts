import { valueType, type ValueType } from './value-type.js';

/** Any text, unchanged. It fills a place in a `tuple`. */
export const text: ValueType<string> = /* @__PURE__ */ valueType({
  expected: 'text',
  verbatim: true,
  read: (input) => input,
});

/** Without the `u` flag, `\p{L}` and `\u{e9}` would match their own letters. */
const hasUnicodeEscape = (source: string): boolean =>
  /\\[pPu]\{/.test(source.replaceAll('\\\\', ''));

/** A regular expression, as a `RegExp`. Flags are written as `/pattern/i`. */
export const regex: ValueType<RegExp> = /* @__PURE__ */ valueType({
  expected: 'a regular expression',
  // Spaces count in a pattern.
  verbatim: true,
  read(input, refuse) {
    const line = input.replace(/\r?\n$|\r$/, '') || refuse('it is empty');
    const [, source = line, flags = ''] =
      /^\/(.+)\/([gimsuy]{1,6})$/s.exec(line) ?? [];
    const unicode = hasUnicodeEscape(source) && !flags.includes('u') ? 'u' : '';
    try {
      return new RegExp(source, flags + unicode);
    } catch (error) {
      return refuse(
        `it is malformed: ${(error as Error).message.split(': ').at(-1)}`,
      );
    }
  },
  adopt: (value) => (value instanceof RegExp ? value : undefined),
});
