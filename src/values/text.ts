import { builtIn, type ValueType } from './value-type.js';

/** Any text, unchanged. It fills a place in a `tuple`. */
export const text: ValueType<string> = /* @__PURE__ */ builtIn({
  expected: 'text',
  verbatim: true,
  read: (input) => input,
});

/** Without the `u` flag, `\p{L}` and `\u{e9}` would match their own letters. */
const hasUnicodeEscape = (source: string): boolean =>
  /\\[pPu]\{/.test(source.replaceAll('\\\\', ''));

/** `/assets/img` and `/var/www/us` are paths, while `/error/gi` and `/^a+/mi` are patterns. */
const looksLikePath = (source: string, flags: string): boolean =>
  !/[\\^$*+?()[\]{}|]/.test(source) &&
  (source.includes('/') || !/^(?:g?i?m?s?u?|ig)$/.test(flags));

/** A regular expression, as a `RegExp`. Flags are written as `/pattern/i`. */
export const regex: ValueType<RegExp> = /* @__PURE__ */ builtIn({
  expected: 'a regular expression',
  // Spaces count in a pattern.
  verbatim: true,
  read(input, refuse) {
    const line = input.replace(/\r?\n$|\r$/, '') || refuse('it is empty');
    const [, source = line, flags = ''] =
      /^\/(.+)\/([gimsuy]{1,6})$/s.exec(line) ?? [];
    if (flags && looksLikePath(source, flags))
      refuse(
        'it looks like a path, whose last part would be taken for flags: to match a path, put a backslash before its first slash, and to give flags, escape the inner slashes and write the flags in the order gimsu',
      );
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
