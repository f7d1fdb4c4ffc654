import type { Command } from 'commander';

export const declaredKeys = (command: Command): string[] =>
  command.options.map((option) => option.attributeName());
