// A user's bundler shortens variables, but not properties. These are private to the package and
// often used, so the build shortens them. A name may be listed only if no object from outside has
// it, and no code gives it as a string.
const names =
  `accumulate makeDefault allowed isOff rank variables defaults validations loaders
  hasStrictValues onParse sections below children failure resolved turnedOff readEarly
  hasReadEnvironment flagsAsValues isBeyondWords hideIn hideOn reasonIn texts hasStart
  asDeclaredAfter earlierKeys isPending runAll preview featuresOf progressOf startProgress
  sourcesOf storeValues validatorOf readLike valueAfterUse couldStore callParser applyImplied
  readFlags register dispatch settings reportMissing checkConflicts reportExcess`.split(
    /\s+/,
  );

const letters = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ$_';

/** Settings for esbuild. The names are fixed, since the ESM and CommonJS builds share objects. */
export const shortNames = {
  mangleProps: new RegExp(`^(?:${names.join('|')})$`),
  mangleCache: Object.fromEntries(names.map((name, at) => [name, letters[at]])),
};
