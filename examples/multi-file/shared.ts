import type { Command } from 'commander-exact';

export function withOutput<Cmd extends Command>(command: Cmd) {
  return command.option('-o, --out <dir>', 'Output directory', 'public');
}
