import { Command as Plain } from 'commander';
import { Argument, Command, Option } from 'commander-exact';
import {
  argument,
  commandOf,
  option,
  requiredOption,
  trailingArgument,
} from 'commander-exact/fields';
import { audit, run } from 'commander-exact/testing';
import { collectOf, count, int, port, tuple } from 'commander-exact/values';
import { expectTypeOf } from 'expect-type';
import * as z from 'zod';
import { num, someString } from '../support.js';

abstract class Base {
  protected verbose = option('-v', 'd', count, 0);
}

class Serve extends Base {
  #folder = argument('<folder>', 'd');
  #port = option('-p, --port <n>', 'd', port, 8080);
  private token = requiredOption('--token <token>');
  open = option('--open');
  cache = option('--no-cache');
  color = option(['--color', '--no-color'], 'd');
  mode = option('--mode <m>', 'd', ['a', 'b']);
  level = option('--level <n>', 'd', z.coerce.number().default(1));
  size = option('--size <w> <h>', 'd', tuple(int, int));
  ids = option('--id <n>', 'd', collectOf(int), []);
  length = option('--length <t>', 'd', (text) => text.length);
  jobs = option('--jobs <n>', 'd', num, 1);
  host = option(new Option('--host <h>').env('HOST').default('localhost'));
  retries = requiredOption(new Option('--retries <n>').env('RETRIES'), int);
  kind = argument(new Argument('[kind]').choices(['x', 'y']));
  sources = argument('[sources...]', 'd', int);
  target = trailingArgument('<target>');
  unknown = option(someString);

  run(command: Command) {
    expectTypeOf(this.verbose).toEqualTypeOf<number>();
    expectTypeOf(this.#folder).toEqualTypeOf<string>();
    expectTypeOf(this.#port).toEqualTypeOf<number>();
    expectTypeOf(this.token).toEqualTypeOf<string>();
  }
}

expectTypeOf<Omit<Serve, 'run'>>().toEqualTypeOf<{
  open: true | undefined;
  cache: boolean;
  color: boolean | undefined;
  mode: 'a' | 'b' | undefined;
  level: number;
  size: [number, number] | undefined;
  ids: number[];
  length: number | undefined;
  jobs: number;
  host: string;
  retries: number;
  kind: 'x' | 'y' | undefined;
  sources: number[];
  target: string;
  unknown: unknown;
}>();

const serve = commandOf('serve', Serve).description('d');
new Plain().addCommand(serve);
audit(new Command().addCommand(serve));
expectTypeOf(run(serve, [])).resolves.toEqualTypeOf<{
  exitCode: number;
  stdout: string;
  stderr: string;
}>();

class Wrong {
  // @ts-expect-error It is no short flag.
  flags = option('-db');
  // @ts-expect-error A command line has only text.
  schema = option('--n <n>', 'd', z.number());
  // @ts-expect-error A required argument has no use for a default.
  folder = argument('<folder>', 'd', '.');
}
// @ts-expect-error It has no `run`.
commandOf('wrong', Wrong);
