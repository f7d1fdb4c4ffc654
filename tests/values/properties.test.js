import assert from 'node:assert/strict';
import { test } from 'node:test';
import { InvalidArgumentError } from 'commander-exact';
import * as is from 'commander-exact/values';
import fc from 'fast-check';

const holds = (name, ...parts) =>
  test(name, () =>
    fc.assert(fc.property(...parts), { seed: 20261218, numRuns: 300 }),
  );

const padding = fc.constantFrom('', ' ', '\t', '\r', ' \r\n');
const numeric = fc.string({ unit: fc.constantFrom(...'0123456789+-.,eEx_ ') });

holds(
  'int reads back every safe integer',
  fc.maxSafeInteger(),
  padding,
  (n, pad) => {
    assert.equal(is.int(`${pad}${n}${pad}`), n);
  },
);

holds(
  'int never gives another number than the digits say',
  fc.oneof(numeric, fc.bigInt(-(2n ** 55n), 2n ** 55n).map(String)),
  (text) => {
    const result = is.int.safeParse(text);
    if (result.success) assert.equal(BigInt(result.data), BigInt(text));
  },
);

holds(
  'float reads back every number in the safe range',
  fc.double({ min: -1e15, max: 1e15, noNaN: true }),
  (n) => {
    assert.equal(is.float(String(n)), n + 0);
  },
);

holds(
  'csv reads back quoted items',
  fc.array(fc.string({ unit: fc.constantFrom(...'a ,"\n') })),
  padding,
  (items, pad) => {
    const text = items
      .map((item) => `"${item.replaceAll('"', '""')}"`)
      .join(`${pad},${pad}`);
    assert.deepEqual(is.csv(text), items);
  },
);

holds(
  'date reads back ISO text',
  fc.date({
    min: new Date('0000-01-01'),
    max: new Date('9999-12-31'),
    noInvalidDate: true,
  }),
  (moment) => {
    assert.deepEqual(is.date(moment.toISOString()), moment);
  },
);

holds(
  'date takes exactly the days of the calendar',
  fc.integer({ min: 1900, max: 2100 }),
  fc.nat(13),
  fc.integer({ min: 27, max: 32 }),
  (year, month, day) => {
    const exists =
      month >= 1 &&
      month <= 12 &&
      new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day;
    assert.equal(
      is.date.safeParse(`${year}-${String(month).padStart(2, '0')}-${day}`)
        .success,
      exists,
    );
  },
);

const types = Object.values(is).filter((each) => '~standard' in each);

holds(
  'any text gives a value or an InvalidArgumentError',
  fc.oneof(numeric, fc.string({ unit: 'binary' })),
  (text) => {
    for (const type of types) {
      const { success, error } = type.safeParse(text);
      assert.ok(success || error instanceof InvalidArgumentError, error);
    }
  },
);
