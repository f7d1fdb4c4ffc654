// The rare declarations on which the types are known to differ from Commander.

const eachOption = (source) =>
  source.split(/(?=\.(?:add|required)?[oO]ption\()/);
const anyOption = (test) => (source) => eachOption(source).some(test);
const isSwitch = (option) => /^[^"]*"[^"<[]*"/.test(option);

/** The type may admit a kind that never occurs. It must still admit all that do. */
const mayBeWider = {
  'choices on a flag that takes no value': anyOption(
    (option) => isSwitch(option) && option.includes('.choices('),
  ),
  'a pattern on a negation, or on a flag that takes no value': anyOption(
    (option) =>
      option.includes('/^') && (isSwitch(option) || option.includes('--no-')),
  ),
  'what a mandatory option implies': anyOption(
    (option) => option.includes('.implies(') && option.includes('Mandatory()'),
  ),
  'what a negation implies, when another option has its key': (source) =>
    negationSharesKey(source) &&
    anyOption(
      (option) => option.includes('--no-') && option.includes('.implies('),
    )(source),
  'a lone `-a` beside a lone `--a`': (source) =>
    /"-a"/.test(source) && /"--a"/.test(source),
};

export const isKnownToBeWider = ({ source, fault }) =>
  fault === 'loose' && Object.values(mayBeWider).some((test) => test(source));

const keyOf = (flag) =>
  flag
    .replace(/^--no-|^--?/, '')
    .replace(/-(.)/g, (_, letter) => letter.toUpperCase());

function negationSharesKey(source) {
  const flags = eachOption(source)
    .slice(1)
    .flatMap(
      (option) =>
        option
          .match(/["']([^"'<[]*)/)?.[1]
          .trim()
          .split(/[ ,|]+/) ?? [],
    );
  return flags.some(
    (flag) =>
      flag.startsWith('--no-') &&
      flags.some((other) => other !== flag && keyOf(other) === keyOf(flag)),
  );
}

export const isKnownToDifferOn14 = ({ source }) =>
  source.includes('é...') || negationSharesKey(source);

/** TypeScript 7 reads an emoji as one character, and Commander as two. */
export const isKnownToDifferOn7 = ({ source, fault }) =>
  fault === 'accepted' && source.includes('-😀');
