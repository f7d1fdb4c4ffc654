import type { HelpConfiguration } from 'commander';

const paint =
  (on: number, off: number) =>
  (text: string): string =>
    `\x1b[${on}m${text}\x1b[${off}m`;

const bold = paint(1, 22);
const green = paint(32, 39);
const yellow = paint(33, 39);
const cyan = paint(36, 39);

/** Commander strips these codes wherever colour is off, and measures without them. */
export const colours: HelpConfiguration = {
  styleTitle: bold,
  styleCommandText: cyan,
  styleSubcommandText: cyan,
  styleOptionText: green,
  styleArgumentText: yellow,
};
