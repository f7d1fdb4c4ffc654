import type {
  InferArgument,
  InferArguments,
  InferCommandArguments,
  InferOptions,
} from 'commander-exact';
import { expectType } from 'tsd';

declare function valueOf<Type>(): Type;

expectType<{ a?: true; port: number }>(
  valueOf<
    InferOptions<{ a?: true }, '-p, --port <n>', undefined, number, true>
  >(),
);
expectType<{ size: 's' | 'm' }>(
  valueOf<
    InferOptions<{}, '--size [s]', 's', undefined, false, 'm', 's' | 'm'>
  >(),
);
expectType<string[]>(valueOf<InferArgument<'[files...]'>>());
expectType<number>(valueOf<InferArgument<'[n]', undefined, number, true>>());
expectType<[string, string | undefined]>(valueOf<InferArguments<'<a> [b]'>>());
expectType<[string[]]>(valueOf<InferCommandArguments<'rm <files...>'>>());
expectType<[]>(valueOf<InferCommandArguments<'status'>>());
