import type { Command as PlainCommand } from 'commander';
import { once } from '../shared/once.js';
import { engine } from './engine.js';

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

export const { Command } = engine;

export const createCommand = (name?: string): PlainCommand => new Command(name);

export const program: PlainCommand = /* @__PURE__ */ once(
  'program',
  createCommand,
);
