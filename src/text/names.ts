export const camelCase = (name: string): string =>
  name.replace(/-+(.?)/gs, (_, letter: string) => letter.toUpperCase());

/** The same for `dryRun`, `dry-run` and `dry_run`. */
export const plainForm = (name: string): string =>
  name.toLowerCase().replace(/[-_]/g, '');

/** The edits between two words. Swapping two neighbours is one edit. */
function distance(from: string, to: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 1; row <= from.length; row++) {
    const costs = [row];
    for (let column = 1; column <= to.length; column++) {
      const isSwap =
        from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      costs[column] = Math.min(
        (last[column] ?? Infinity) + 1,
        (costs[column - 1] ?? Infinity) + 1,
        (last[column - 1] ?? Infinity) +
          Number(from[row - 1] !== to[column - 1]),
        isSwap ? (beforeLast[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [beforeLast, last] = [last, costs];
  }
  return last[to.length] ?? 0;
}

/** The candidate that is most like `name`. `noColor` is taken for `color`. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
): string | undefined {
  // Longer text is no misspelling, and would only take time.
  const wanted = plainForm(name.slice(0, 100));
  let best: [string | undefined, number] = [undefined, Infinity];
  for (const candidate of candidates) {
    const form = plainForm(candidate);
    const cost = wanted === `no${form}` ? 0.5 : distance(wanted, form);
    if (cost < best[1]) best = [candidate, cost];
  }
  return best[0];
}

/** The candidate that `name` is another spelling of, or one slip of the hand away from. */
export function typoOf(
  name: string,
  candidates: Iterable<string>,
): string | undefined {
  const meant = nearest(name, candidates);
  if (meant === undefined) return undefined;
  const [wanted, form] = [plainForm(name), plainForm(meant)];
  const slips = Math.min(wanted.length, form.length) >= 4 ? 1 : 0;
  return wanted === `no${form}` || distance(wanted, form) <= slips
    ? meant
    : undefined;
}

/** The candidate that is worth a "did you mean": at most a third of `name` differs from it. */
export function suggestionFor(
  name: string,
  candidates: Iterable<string>,
): string | undefined {
  const meant = nearest(name, candidates);
  if (meant === undefined) return undefined;
  const [wanted, form] = [plainForm(name.slice(0, 100)), plainForm(meant)];
  const slips = Math.max(wanted.length, form.length) / 3;
  return wanted === `no${form}` || distance(wanted, form) <= slips
    ? meant
    : undefined;
}
