// Which files the migration takes, and which it must leave.
import { isUtf8 } from 'node:buffer';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { mayHoldCommands } from '../eslint/commander/imports.js';

const generatedAnywhere =
  /(?:^|[\\/])(?:node_modules|dist|coverage|\.[^\\/]+)[\\/]/;

/** Only at the top, since `src/commands/build/` holds a command. */
const generatedAtTop = /^build[\\/]/;

function walk(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap(
    (entry) => {
      const path = prefix + entry.name;
      if (!entry.isDirectory()) return path;
      return generatedAnywhere.test(`${path}/`) ? [] : walk(folder, `${path}/`);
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
    .filter((path) => !generatedAnywhere.test(path))
    .map((path) => resolve(folder, path))
    .filter(
      (path) =>
        !generatedAtTop.test(relative('.', path)) ||
        generatedAtTop.test(`${relative('.', folder)}/`),
    );
}

const isSource = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);

export function filesToMigrate(paths: string[]): string[] {
  const files = paths.flatMap((path) => {
    const found = statSync(path, { throwIfNoEntry: false });
    if (!found) throw new Error(`there is no file or folder "${path}".`);
    if (/^\.\.(?:$|[\\/])/.test(relative('.', path)))
      throw new Error(
        `"${path}" is outside this folder. Run the migration where it is.`,
      );
    if (found.isDirectory()) return filesIn(path);
    if (!isSource(path))
      throw new Error(`"${path}" is neither JavaScript nor TypeScript.`);
    return resolve(path);
  });
  return [...new Set(files)].filter(
    (path) =>
      isSource(path) &&
      statSync(path, { throwIfNoEntry: false })?.isFile() &&
      mayHoldCommands.test(readFileSync(path, 'utf8')),
  );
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
  if (
    !/['"`](?:commander|@commander-js\/extra-typings)(?:\/esm\.mjs)?['"`]/.test(
      bytes.toString(),
    )
  )
    return undefined;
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
