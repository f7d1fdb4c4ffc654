// A configured list stands for a repeated flag. With a parser that keeps only the last word, the
// other items would be lost without notice. This tells the two kinds of parser apart.
import type { Option } from 'commander';
import { isArray, isSetOrMap } from '../../shared/is-object.js';
import { isAlike } from '../validators/kinds.js';
import { valueAfterUse } from '../validators/use.js';
import { isRecord } from './sections.js';

/**
 * Whether a result visibly holds the one before it. A list is judged by its ends, since a look at
 * each item would take as long as the parser's own work, many times over.
 */
export function holds(later: unknown, earlier: unknown): boolean {
  const [before, after] = [earlier, later].map((each) =>
    isSetOrMap(each) ? [...each.keys()] : each,
  );
  if (isArray(before) && isArray(after))
    return (
      after.length >= before.length &&
      [...before.slice(0, 1), ...before.slice(-1)].every((end) =>
        after.includes(end),
      )
    );
  return (
    Object.is(before, after) ||
    (isRecord(before) &&
      isRecord(after) &&
      Object.keys(before).length > 0 &&
      Object.keys(before).every((key) => holds(after[key], before[key])))
  );
}

/**
 * For results that do not show it, as with a sum: calls the parser twice more on the `word` that
 * gave `earlier`. One that ignores the previous value gives `earlier` again, or something new each time.
 */
export function buildsOnPrevious(
  option: Option,
  word: string,
  earlier: unknown,
  later: unknown,
): boolean {
  const again = valueAfterUse(option, word, later);
  return (
    !isAlike(again, earlier) &&
    isAlike(again, valueAfterUse(option, word, later))
  );
}
