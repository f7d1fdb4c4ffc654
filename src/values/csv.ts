import { parseItem } from '../schema/run.js';
import type { OutputOf, Schema } from '../schema/standard.js';
import type { TakingText } from '../schema/takes-text.js';
import {
  fromParse,
  isInStrayQuotes,
  keptQuotes,
  builtIn,
  wordsFor,
  wordsOf,
  type OwnRefuse,
  type ValueType,
} from './value-type.js';

/** An item, and the index of the comma or the end that follows it. */
type Item = [value: string, end: number];

function nextComma(text: string, from: number): number {
  const index = text.indexOf(',', from);
  return index === -1 ? text.length : index;
}

function readQuoted(text: string, opening: number, refuse: OwnRefuse): Item {
  let closing = text.indexOf('"', opening + 1);
  while (closing !== -1 && text[closing + 1] === '"') {
    closing = text.indexOf('"', closing + 2);
  }
  if (closing === -1) refuse('a quote is never closed');
  const end = nextComma(text, closing);
  if (text.slice(closing + 1, end).trim())
    refuse('text follows a closing quote');
  return [text.slice(opening + 1, closing).replaceAll('""', '"'), end];
}

function readItem(text: string, start: number, refuse: OwnRefuse): Item {
  const end = nextComma(text, start);
  const value = text.slice(start, end).trim();
  if (/^[“„]/.test(value))
    refuse('an item starts with a curly quote: type a straight one, "');
  return value.startsWith('"')
    ? readQuoted(text, text.indexOf('"', start), refuse)
    : [value, end];
}

function writeItems(list: unknown, item?: Schema): string | undefined {
  const quoted = (word: string): string =>
    /^[^\s"',]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`;
  return wordsFor(list, () => item)
    ?.map(quoted)
    .join(',');
}

/** Items between commas, trimmed. Double quotes keep an item's commas and spaces. */
export const csv: ValueType<string[]> = /* @__PURE__ */ builtIn({
  expected: 'a comma-separated list',
  verbatim: true,
  read(text, refuse) {
    const items: string[] = [];
    if (text.trim() === '') return items;
    if (isInStrayQuotes(text.trim())) refuse(keptQuotes);
    for (let start = 0; start <= text.length;) {
      const [value, end] = readItem(text, start, refuse);
      items.push(value);
      start = end + 1;
    }
    return items;
  },
  adopt: (list, refuse) =>
    Array.isArray(list) ? wordsOf(list, refuse) : undefined,
  write: (list) => writeItems(list),
});

/** As `csv`, with each item checked by a value type or a schema. */
export function csvOf<Item extends Schema>(
  item: Item & TakingText<Item>,
): ValueType<OutputOf<Item>[]> {
  const type = fromParse(
    (input) =>
      csv
        .parse(input)
        .map(
          (text, index) =>
            parseItem(item, text, `Item ${index + 1}`) as OutputOf<Item>,
        ),
    (list) => writeItems(list, item),
  );
  // Help lists the item's choices.
  return Object.assign(type, { listOf: item });
}
