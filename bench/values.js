import { Command } from 'commander-exact/extended';
import * as values from 'commander-exact/values';
import { scriptRun } from './script.js';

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

/** Parsing a list, at two lengths. */
export const wordRuns = () =>
  Object.fromEntries(
    [5000, 50000].map((length) => {
      const words = ['--n', ...Array.from({ length }, (_, n) => String(n))];
      const run = () => {
        const command = new Command().option(
          '--n <n...>',
          'd',
          values.collectOf(values.int),
        );
        const started = performance.now();
        command.parse(words, { from: 'user' });
        return performance.now() - started;
      };
      return [`\`collectOf(int)\` on ${length} words`, run];
    }),
  );

/** In a new process each time, as a CLI does it. The schemas are made beforehand. */
const declaring = (rule) =>
  scriptRun(`import { Command } from 'commander-exact/extended'; import * as z from 'zod';
    const schemas = Array.from({ length: 200 }, (_, n) =>
      [() => z.coerce.number().int(), () => z.enum(['a', 'b']).default('a'), () => z.string().min(1)][n % 3]());
    const started = performance.now();
    const command = new Command();
    schemas.forEach((schema, n) => command.option(\`--option-\${n} <v>\`, 'd', ${rule}));
    console.log(performance.now() - started);`);

export const declarationRuns = () => ({
  'Without rules': declaring('undefined'),
  'With Zod rules': declaring('schema'),
});
