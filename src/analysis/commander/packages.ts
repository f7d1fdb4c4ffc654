// The packages that a program may get Commander's classes from.

export const ownPackage = 'commander-exact';
export const extendedEntry = `${ownPackage}/extended`;
export const valuesEntry = `${ownPackage}/values`;
export const peerPackage = '@commander-js/extra-typings';

/** The packages that the migration swaps for this one. */
export const replacedPackages = ['commander', peerPackage];

/** The same as a part of a regular expression. */
export const replacedPattern = replacedPackages.join('|');

export const ownModules = new Set([ownPackage, extendedEntry]);

export const commanderModules = new Set([
  ...replacedPackages,
  'commander/esm.mjs',
  ...ownModules,
]);

const naming = (names: Iterable<string>): RegExp =>
  new RegExp(`['"\`](?:${[...names].join('|')})(?:/esm\\.mjs)?['"\`]`);

/** These match the text of a file that has the module's name in quotes. */
export const namesReplacedPackage = naming(replacedPackages);
export const namesOwnModule = naming(ownModules);
export const namesCommander = naming(commanderModules);
