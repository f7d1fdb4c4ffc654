import {
  builtIn,
  isInQuotes,
  keptQuotes,
  wordsFor,
  wordsOf,
  type ValueType,
} from './value-type.js';

type Pair = [key: string, value: string];

function createKeyValue(): ValueType<Pair> {
  const type = builtIn<Pair>({
    expected: 'key=value',
    verbatim: true,
    read(text, refuse) {
      const line = text.replace(/\r?\n$|\r$/, '');
      if (line.trim() === '') refuse('it is empty');
      if (isInQuotes(line.trim())) refuse(keptQuotes);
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
      if (key?.includes('='))
        refuse(
          value === undefined
            ? 'it is a list'
            : 'it is a list of several pairs',
        );
      return key && value !== undefined && more === undefined
        ? [key, value]
        : undefined;
    },
    write: (pair) => wordsFor(pair, () => undefined)?.join('='),
  });
  // A configuration may give the pairs of a repeated option as one object.
  return Object.assign(type, { isPair: true });
}

/** `key=value` as a pair, split at the first `=`. The value is kept as it is, and may be empty. */
export const keyValue: ValueType<[key: string, value: string]> =
  /* @__PURE__ */ createKeyValue();
