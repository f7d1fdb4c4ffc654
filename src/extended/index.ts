import type { Command as PlainCommand } from 'commander';
import { once } from '../shared/once.js';
import { ExtendedCommand } from './command.js';

export {
  Argument,
  CommanderError,
  createArgument,
  createOption,
  Help,
  InvalidArgumentError,
  InvalidOptionArgumentError,
  Option,
} from 'commander';

export const Command = /* @__PURE__ */ once('Command', () => ExtendedCommand);

export const createCommand = (name?: string): PlainCommand => new Command(name);

export const program: PlainCommand = /* @__PURE__ */ once(
  'program',
  createCommand,
);
