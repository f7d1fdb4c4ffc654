import { valueType, type ValueType } from './value-type.js';

/** Any text, unchanged. It fills a place in a `tuple`. */
export const text: ValueType<string> = /* @__PURE__ */ valueType({
  expected: 'text',
  verbatim: true,
  read: (input) => input,
});

/** A regular expression, as a `RegExp`. Flags are written as `/pattern/i`. */
export const regex: ValueType<RegExp> = /* @__PURE__ */ valueType({
  expected: 'a regular expression',
  // Spaces count in a pattern.
  verbatim: true,
  read(input, refuse) {
    const line = input.replace(/\r?\n$|\r$/, '') || refuse('it is empty');
    const [, source = line, flags] =
      /^\/(.+)\/([gimsuy]{1,6})$/s.exec(line) ?? [];
    try {
      return new RegExp(source, flags);
    } catch (error) {
      return refuse(
        `it is malformed: ${(error as Error).message.split(': ').at(-1)}`,
      );
    }
  },
});
