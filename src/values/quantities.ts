// Numbers with units. The sums are in whole billionths, so that `1.1s` is exactly 1100.
import { refuseUnlessAscii } from './numbers.js';
import { builtIn, type OwnRefuse, type ValueType } from './value-type.js';

const billion = 1_000_000_000n;

interface Term {
  billionths: bigint;
  unit: string;
}

/** `1h 30m` as its numbers, each with the letters that follow it. */
function termsIn(text: string, refuse: OwnRefuse): Term[] {
  if (text.startsWith('-')) refuse('it is negative');
  refuseUnlessAscii(text, refuse);
  const unsigned = text.replace(/^\+/, '');
  const term = /(?=\.?\d)(\d*)(?:\.(\d+))? *([a-z]*) */iy;
  const terms: Term[] = [];
  while (terms.length === 0 || term.lastIndex < unsigned.length) {
    const [, whole = '', fraction = '', unit = ''] =
      term.exec(unsigned) ??
      refuse(
        text.includes(',')
          ? 'it has a comma: write decimals with a point, and no thousands separator'
          : 'it is not a number with a unit',
      );
    if (whole.length > 30) refuse('it is too large');
    if (fraction.length > 9) refuse('it has more than nine decimals');
    terms.push({ billionths: BigInt(whole + fraction.padEnd(9, '0')), unit });
  }
  return terms;
}

function toNumber(billionths: bigint, refuse: OwnRefuse): number {
  const whole = billionths / billion;
  if (whole > Number.MAX_SAFE_INTEGER) refuse('it is too large');
  return Number(`${whole}.${String(billionths % billion).padStart(9, '0')}`);
}

function millisecondsIn(unit: string, refuse: OwnRefuse): bigint {
  if (unit === '')
    refuse('a number without a unit is ambiguous: add ms, s, m, h, d or w');
  if (unit === 'M')
    refuse('"M" could be minutes or months: write m for minutes');
  const is = (names: RegExp): boolean => names.test(unit.toLowerCase());
  if (is(/^(?:ms|msecs?|milliseconds?)$/)) return 1n;
  if (is(/^(?:s|secs?|seconds?)$/)) return 1000n;
  if (is(/^(?:m|mins?|minutes?)$/)) return 60_000n;
  if (is(/^(?:h|hrs?|hours?)$/)) return 3_600_000n;
  if (is(/^(?:d|days?)$/)) return 86_400_000n;
  if (is(/^(?:w|weeks?)$/)) return 604_800_000n;
  return refuse(
    is(/^(?:y|yrs?|years?|mos?|months?)$/)
      ? 'months and years vary in length: give days'
      : 'its unit is none of ms, s, m, h, d and w',
  );
}

function writeDuration(value: unknown): string | undefined {
  if (typeof value !== 'number' || !(value > 0 && value < 2 ** 53))
    return undefined;
  const units = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000 };
  const [unit, size] = Object.entries(units).find(
    ([, each]) => value % each === 0,
  ) ?? ['ms', 1];
  return `${value / size}${unit}`;
}

/** Milliseconds, from `90s`, `1h30m` or `1.5 h`. Only 0 needs no unit. */
export const duration: ValueType<number> = /* @__PURE__ */ builtIn({
  expected: 'a duration such as 90s or 1h30m',
  read(text, refuse) {
    if (/^\+?0+(?:\.0+)?$/.test(text)) return 0;
    let total = 0n;
    let larger: bigint | undefined;
    for (const { billionths, unit } of termsIn(text, refuse)) {
      const size = millisecondsIn(unit, refuse);
      if (larger !== undefined && size >= larger)
        refuse('its units must go from large to small, each once');
      larger = size;
      total += billionths * size;
    }
    return toNumber(total, refuse);
  },
  write: writeDuration,
});

function bytesIn(unit: string, refuse: OwnRefuse): bigint {
  if (/^(?:b|bytes?)?$/i.test(unit)) return 1n;
  const [, prefix = '', binary, suffix] =
    /^([kmgtp])(i?)(b?)$/i.exec(unit) ??
    refuse('its unit is none of B, kB, MB, GB, TB, PB and KiB to PiB');
  const letter = prefix.toUpperCase();
  if (!binary && !suffix)
    refuse(
      `it is ambiguous: write ${letter}B for powers of 1000, or ${letter}iB for powers of 1024`,
    );
  if (prefix === letter && suffix === 'b')
    refuse('a small b after a capital means bits: write B for bytes');
  return (binary ? 1024n : 1000n) ** BigInt('KMGTP'.indexOf(letter) + 1);
}

/** In the unit that gives the smallest whole number. */
function writeBytes(value: unknown): string | undefined {
  if (typeof value !== 'number' || !(value > 0 && value < 2 ** 53))
    return undefined;
  const units = [
    'kB',
    'KiB',
    'MB',
    'MiB',
    'GB',
    'GiB',
    'TB',
    'TiB',
    'PB',
    'PiB',
  ];
  const sizeOf = (unit: string): number =>
    (unit.includes('i') ? 1024 : 1000) ** ((units.indexOf(unit) >> 1) + 1);
  const unit = units.findLast((each) => value % sizeOf(each) === 0);
  return unit && `${value / sizeOf(unit)}${unit}`;
}

/** A number of bytes. `10MB` is in powers of 1000, and `10MiB` in powers of 1024. */
export const bytes: ValueType<number> = /* @__PURE__ */ builtIn({
  expected: 'a size such as 10MB or 10MiB',
  read(text, refuse) {
    const [term, more] = termsIn(text, refuse);
    if (!term || more) return refuse('it is not one number with a unit');
    const size = bytesIn(term.unit, refuse);
    const total = term.billionths * size;
    if (size === 1n && total % billion !== 0n)
      refuse('it is not a whole number of bytes');
    return toNumber(((total + billion / 2n) / billion) * billion, refuse);
  },
  write: writeBytes,
});
