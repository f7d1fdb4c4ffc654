// A value from the environment may be a token, and errors end up in logs.

const hidden = '***';

/** The part of a value type's message that is the same for every value. */
const expectation = /^(?:(?:Item|Value) \d+: )*Expected .*?, but /;

/** The message without the secret, or the parts of it that a schema has quoted. */
export function withoutSecret(message: string, secret: string): string {
  const whole = secret.trim();
  if (whole === '') return message;
  const [kept = ''] = expectation.exec(message) ?? [];
  const start = whole.length >= 8 && kept.includes(whole) ? '' : kept;
  const lowered = whole.toLowerCase();
  const isPart = (text: string): boolean =>
    lowered.includes(text.toLowerCase());
  // A short value occurs in other words by chance, so it goes only where it stands alone.
  const forms =
    whole.length < 4 ? [] : [whole, JSON.stringify(whole).slice(1, -1)];
  const rest = forms
    .reduce(
      (text, form) => text.replaceAll(form, hidden),
      message.slice(start.length),
    )
    .replace(/(["'`])([^"'`]+)\1/g, (quoted, mark: string, text: string) =>
      isPart(text) ? mark + hidden + mark : quoted,
    )
    .replace(/[^\s"'`(),;]*[^\s"'`(),;.:]/g, (word) =>
      word === whole || (word.length >= 4 && isPart(word)) ? hidden : word,
    );
  return start + rest;
}
