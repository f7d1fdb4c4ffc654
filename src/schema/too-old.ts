// A schema from before Standard Schema is a plain object to Commander, which would take it for the
// default and accept any word.

/** For each library, a member of its old schemas, and its first version that works. */
const versions = [
  ['safeParseAsync', 'Zod 3.24'],
  ['_run', 'Valibot 1'],
  ['__isYupSchema__', 'Yup 1.7'],
] as const;

/** For what is no Standard Schema: the upgrade that would make it one, if there is any. */
export function versionNeededBy(given: unknown): string | undefined {
  const [, version] = versions.find(([name]) => name in Object(given)) ?? [];
  return version && `a schema from ${version} or later`;
}
