// Which files the migration takes, and which it must leave.
import { isUtf8 } from 'node:buffer';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { mayHoldCommands } from '../eslint/library.js';
import { replacedPattern } from '../analysis/commander/packages.js';

/** Only at the top of a package, since `src/commands/build/` holds a command. */
function isGenerated(file: string, top: string): boolean {
  const folder = dirname(file);
  if (folder === top || folder === file) return false;
  const above = dirname(folder);
  const isAtTop =
    above === process.cwd() || existsSync(join(above, 'package.json'));
  return (
    (isAtTop && /^(?:dist|build|coverage|\..+)$/.test(basename(folder))) ||
    isGenerated(folder, top)
  );
}

function walk(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap(
    (entry) => {
      const path = prefix + entry.name;
      if (!entry.isDirectory()) return path;
      return /^(?:node_modules|\.git|\.yarn)$/.test(entry.name)
        ? []
        : walk(folder, `${path}/`);
    },
  );
}

function filesIn(folder: string): string[] {
  const { stdout } = spawnSync(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    },
  );
  return (stdout ? stdout.split('\0') : walk(folder))
    .filter((path) => !/(?:^|\/)(?:node_modules|\.yarn)\/|^\.pnp\./.test(path))
    .map((path) => resolve(folder, path))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

const namesCommander = new RegExp(
  `['"\`](?:${replacedPattern})(?:/esm\\.mjs)?['"\`]`,
);

/** Larger ones are binaries, which Node cannot hold as text. */
const largestFile = 2 ** 28;

const isSource = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);

export interface Selection {
  taken: string[];
  /** Files that import Commander, but look generated or have no extension. */
  passedOver: string[];
}

export function selectFiles(paths: string[]): Selection {
  const [taken, others] = [new Set<string>(), new Set<string>()];
  for (const path of paths) {
    const found = statSync(path, { throwIfNoEntry: false });
    if (!found) throw new Error(`there is no file or folder "${path}".`);
    if (/^\.\.(?:$|[\\/])/.test(relative('.', path)))
      throw new Error(
        `"${path}" is outside this folder. Run the migration where it is.`,
      );
    if (found.isDirectory())
      for (const file of filesIn(path)) {
        if (isSource(file) && !isGenerated(file, resolve(path)))
          taken.add(file);
        else if (isSource(file) || extname(file) === '') others.add(file);
      }
    else if (isSource(path)) taken.add(resolve(path));
    else throw new Error(`"${path}" is neither JavaScript nor TypeScript.`);
  }
  const matching = (files: Set<string>, pattern: RegExp): string[] =>
    [...files].filter(
      (file) =>
        statSync(file).size < largestFile &&
        pattern.test(readFileSync(file, 'utf8')),
    );
  return {
    taken: matching(taken, mayHoldCommands),
    passedOver: matching(others, namesCommander).filter(
      (file) => !taken.has(file),
    ),
  };
}

function resolved(name: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(name);
  } catch {
    return undefined;
  }
}

/** Why changing this file would break it, if it would. */
export function obstacleTo(file: string): string | undefined {
  const bytes = readFileSync(file);
  if (!isUtf8(bytes))
    return 'It is not UTF-8, so rewriting it would damage its text: convert it, and run this again.';
  if (!namesCommander.test(bytes.toString())) return undefined;
  if (!resolved('commander-exact/package.json', file))
    return 'Its package cannot import "commander-exact": install that there, and run this again.';
  const commander = resolved('commander', file);
  const { version } = commander
    ? (JSON.parse(
        readFileSync(join(dirname(commander), 'package.json'), 'utf8'),
      ) as { version: string })
    : { version: undefined };
  return version && parseInt(version) < 14
    ? `It uses Commander ${version}: upgrade to 14 or 15, and run this again.`
    : undefined;
}
