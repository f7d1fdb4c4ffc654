import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Command, Option } from 'commander-exact';
import * as is from 'commander-exact/values';
import { expectTypeOf } from 'expect-type';
import * as z from 'zod';

expectTypeOf(
  new Command()
    .option('-p, --port <n>', 'd', is.port, 8080)
    .option('--on <b>', 'd', is.bool)
    .option('--tags <list>', 'd', is.csv, [])
    .option('--at <date>', 'd', is.date)
    .option('--url <url>', 'd', is.url)
    .option('--match <pattern>', 'd', is.regex)
    .option('--size <n>', 'd', is.oneOf(['small', 2]), 'small')
    .option('-v', 'd', is.count, 0)
    .option('--id <n>', 'd', is.collectOf(is.int), [])
    .option('--name <n>', 'd', is.collect)
    .option('--point <xy>', 'd', is.tuple(is.float, is.text))
    .option('--rate <n>', 'd', is.fromSchema(z.coerce.number()))
    .addOption(new Option('--jobs <n>').argParser(is.intRange(1, 8)))
    .opts(),
).toEqualTypeOf<{
  port: number;
  on?: boolean;
  tags: string[];
  at?: Date;
  url?: URL;
  match?: RegExp;
  size: 'small' | 2;
  v: number;
  id: number[];
  name?: string[];
  point?: [number, string];
  rate?: number;
  jobs?: number;
}>();

expectTypeOf(
  new Command().argument('<data>', 'd', is.json).processedArgs[0],
).toEqualTypeOf<Exclude<is.Json, null>>();

expectTypeOf(is.int.parse('1')).toEqualTypeOf<number>();
const result = is.date.safeParse('2026-01-01');
if (result.success) expectTypeOf(result.data).toEqualTypeOf<Date>();
export const standard: StandardSchemaV1<string, number>[] = [is.int, is.count];
expectTypeOf<StandardSchemaV1.InferOutput<typeof is.csv>>().toEqualTypeOf<
  string[]
>();
