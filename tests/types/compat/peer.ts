import { Command, type InferOptions, type OptionValues } from 'commander-exact';
import { expectTypeOf } from 'expect-type';

function withTint<Args extends unknown[], Opts extends OptionValues>(
  command: Command<Args, Opts>,
): Command<
  Args,
  InferOptions<Opts, '--tint <t>', undefined, undefined, false>
> {
  return command.option('--tint <t>');
}
expectTypeOf(withTint(new Command().option('-a')).opts()).toEqualTypeOf<{
  a?: true;
  tint?: string;
}>();
