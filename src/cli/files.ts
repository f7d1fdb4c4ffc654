// Which files a command takes, and which the migration must leave.
import { isUtf8 } from 'node:buffer';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { mayHoldCommands } from '../eslint/library.js';
import { namesReplacedPackage } from '../analysis/commander/packages.js';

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

/** Larger ones are binaries, which Node cannot hold as text. */
const largestFile = 2 ** 28;

const isSource = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);

/** A package's `bin` often has no extension. */
export const isSourceOrScript = (path: string): boolean =>
  isSource(path) || (extname(path) === '' && hasText(path, /^#!.*\bnode\b/));

export interface Selection {
  taken: string[];
  /** Files that look generated or have no extension. */
  passedOver: string[];
}

/** The source files at a path, less what Git ignores. */
export function sourcesAt(path: string, isCode = isSource): Selection {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new Error(`there is no file or folder "${path}".`);
  if (!found.isDirectory() && !isCode(path))
    throw new Error(`"${path}" is neither JavaScript nor TypeScript.`);
  if (!found.isDirectory()) return { taken: [resolve(path)], passedOver: [] };
  const files = filesIn(path).filter(
    (file) => isSource(file) || extname(file) === '',
  );
  const isTaken = (file: string): boolean =>
    isCode(file) && !isGenerated(file, resolve(path));
  return {
    taken: files.filter(isTaken),
    passedOver: files.filter((file) => !isTaken(file)),
  };
}

export const hasText = (file: string, pattern: RegExp): boolean =>
  statSync(file).size < largestFile && pattern.test(readFileSync(file, 'utf8'));

export const passingOver = (file: string): string =>
  `${relative('.', file)}: Passed over, since it is in a generated or hidden folder, or has no extension.`;

/** The files that the migration has a reason to look at. */
export function selectFiles(paths: string[]): Selection {
  const selections = paths.map((path) => {
    if (existsSync(path) && /^\.\.(?:$|[\\/])/.test(relative('.', path)))
      throw new Error(
        `"${path}" is outside this folder. Run the migration where it is.`,
      );
    return sourcesAt(path);
  });
  const taken = new Set(selections.flatMap((each) => each.taken));
  const others = new Set(selections.flatMap((each) => each.passedOver));
  return {
    taken: [...taken].filter((file) => hasText(file, mayHoldCommands)),
    passedOver: [...others].filter(
      (file) => !taken.has(file) && hasText(file, namesReplacedPackage),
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

export function commanderVersionAt(file: string): string | undefined {
  const entry = resolved('commander', file);
  return (
    entry &&
    (
      JSON.parse(
        readFileSync(join(dirname(entry), 'package.json'), 'utf8'),
      ) as { version: string }
    ).version
  );
}

/** Why changing this file would break it, if it would. */
export function obstacleTo(file: string): string | undefined {
  const bytes = readFileSync(file);
  if (!isUtf8(bytes))
    return 'It is not UTF-8, so rewriting it would damage its text: convert it, and run this again.';
  if (!namesReplacedPackage.test(bytes.toString())) return undefined;
  if (!resolved('commander-exact/package.json', file))
    return 'Its package cannot import "commander-exact": install that there, and run this again.';
  const version = commanderVersionAt(file);
  return version && parseInt(version) < 14
    ? `It uses Commander ${version}: upgrade to 14 or 15, and run this again.`
    : undefined;
}
