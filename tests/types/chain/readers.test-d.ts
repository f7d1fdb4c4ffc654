import { Command } from 'commander-exact';
import { expectAssignable, expectType } from 'tsd';

expectType<{}>(new Command().opts());
expectType<{}>(new Command('cli').optsWithGlobals());
expectAssignable<Record<string, unknown>>(new Command().opts());
new Command().action((options) => expectType<{}>(options));
