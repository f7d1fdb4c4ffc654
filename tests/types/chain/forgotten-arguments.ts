// Where the number of arguments cannot be known, a true handler compiles.
import { Command, program } from 'commander-exact';
import { Command as Extended } from 'commander-exact/extended';
import { expectTypeOf } from 'expect-type';
import { someBoolean, someString } from '../support.js';

interface Json {
  json?: boolean;
}

// A name that may hold arguments
program
  .command(someString)
  .option('--json')
  .action((options) => expectTypeOf(options).toBeAny());
program
  .command(someString)
  .argument('<env>')
  .option('--json')
  .action((env: string, options: Json, command: Command) => {});
new Extended()
  .command(someString)
  .argument('<env>')
  .action((env: string, options: Json) => {});
program
  .argument('<a>', 'd', Number)
  .arguments(someString)
  .action((a, next) => {
    expectTypeOf(a).toEqualTypeOf<number>();
    expectTypeOf(next).toBeAny();
  });
program
  .command(`${someString} <id>`)
  .option('--json')
  .action((id, options) => {
    expectTypeOf(id).toEqualTypeOf<string>();
    expectTypeOf(options).toEqualTypeOf<{ json?: true }>();
  });
program
  .command(`${someString} `)
  .option('--json')
  .action((options) => expectTypeOf(options).toEqualTypeOf<{ json?: true }>());
program
  .command(someBoolean ? 'get <id>' : 'list')
  .option('--json')
  .action((first) => {
    expectTypeOf(first).toEqualTypeOf<string | { json?: true }>();
  });

// A chain that began on a bare annotation
const withJson = (command: Command) => command.option('--json');
const get = withJson(program.command('get <id>'));
get.action((id: string, options: Json) => {});
get.action((id: string) => {});
get.action((id?: string, options?: Json) => {});
get.action((id: unknown, options: Json) => {});
get.action((from: Date, options: Json) => {});
get.action((from: Date, to: Date, options: any, command: Command) => {});
get
  .argument('<n>', 'd', Number)
  .action((id: string, n: number, options: Json) => {});
((command: Command) => command.argument('<b>'))(get).action(
  (id: string, b: string, options: Json) => {},
);
((command: Extended) => command.option('--json'))(new Extended()).action(
  (id: string, options: Json) => {},
);

// What the chain does know is still checked.
// @ts-expect-error `json` is a switch.
get.action((id: string, options: { json?: string }) => {});
// @ts-expect-error Likewise.
get.action((options: { json?: string }, command: Command) => {});
// @ts-expect-error The key is misspelt.
get.option('-q').action((id: string, options: { q?: true; JSON?: true }) => {});
// @ts-expect-error The argument is text.
get.argument('<n>').action((n: number) => {});
// @ts-expect-error Likewise.
get.argument('<n>').action((id: string, n: number, options: Json) => {});
// @ts-expect-error A new command has forgotten nothing.
new Command().option('--json').action((id: string, options: Json) => {});
