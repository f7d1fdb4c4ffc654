import * as values from 'commander-exact/values';

const units = [
  '1',
  '1.',
  ' ',
  '"',
  '"a",',
  'a.',
  '@',
  '\\',
  '/',
  'é',
  '[',
  'a-',
];
const frames = ['#', '#x!', '"#', 'http://#.com', 'a@#', '/#/i'];

/** The milliseconds that the slowest value type takes over awkward inputs of this size. */
export function slowestValueType(repeats) {
  const inputs = units.flatMap((unit) =>
    frames.map((frame) => frame.replace('#', unit.repeat(repeats))),
  );
  const times = Object.values(values)
    .filter((type) => 'safeParse' in type)
    .map((type) => {
      const started = performance.now();
      for (const input of inputs) type.safeParse(input);
      return (performance.now() - started) / inputs.length;
    });
  return Math.max(...times);
}
