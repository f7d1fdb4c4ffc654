import { Command, type OptionsWithGlobalsOf } from 'commander-exact';

export const site = new Command('site').option('-v, --verbose', 'Say more');

export type Globals = OptionsWithGlobalsOf<typeof site>;
