// What the migration needs from the tsconfig files around a source file.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  createPathsMatcher,
  parseTsconfig,
  type TsConfigResult,
} from 'get-tsconfig';

const known = new Map<string, TsConfigResult[]>();

function read(path: string): TsConfigResult[] {
  try {
    return [{ path, config: parseTsconfig(path) }];
  } catch {
    // The compiler reports a broken file in better words.
    return [];
  }
}

/** All in the nearest folder that has any. */
function tsconfigsAbove(file: string): TsConfigResult[] {
  const folder = dirname(file);
  if (folder === file) return [];
  if (!known.has(folder)) {
    const own = (existsSync(folder) ? readdirSync(folder) : [])
      .filter((name) => /^tsconfig(?:\..+)?\.json$/.test(name))
      .flatMap((name) => read(join(folder, name)));
    known.set(folder, own.length > 0 ? own : tsconfigsAbove(folder));
  }
  return known.get(folder) ?? [];
}

/** The paths that `compilerOptions.paths` gives for a module name. */
export const aliasesOf = (name: string, file: string): string[] =>
  tsconfigsAbove(file).flatMap((each) => {
    try {
      return createPathsMatcher(each)?.(name) ?? [];
    } catch {
      return [];
    }
  });
