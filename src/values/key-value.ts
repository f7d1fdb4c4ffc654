import {
  isInSingleQuotes,
  keptQuotes,
  valueType,
  wordsOf,
  type ValueType,
} from './value-type.js';

/** `key=value` as a pair, split at the first `=`. The value is kept as it is, and may be empty. */
export const keyValue: ValueType<[key: string, value: string]> =
  /* @__PURE__ */ valueType<[string, string]>({
    expected: 'key=value',
    verbatim: true,
    read(text, refuse) {
      const line = text.replace(/\r?\n$|\r$/, '');
      if (line.trim() === '') refuse('it is empty');
      if (isInSingleQuotes(line.trim()) || /^".*"$/s.test(line.trim()))
        refuse(keptQuotes);
      const split = line.indexOf('=');
      if (split === -1) refuse('it has no =');
      return [
        line.slice(0, split).trim() || refuse('it has no key before the ='),
        line.slice(split + 1),
      ];
    },
    adopt(pair, refuse) {
      const [key, value, more] = Array.isArray(pair)
        ? wordsOf(pair, refuse)
        : [];
      return key && value !== undefined && more === undefined
        ? [key, value]
        : undefined;
    },
  });
