// The `commander-exact check` command.
import { relative, resolve } from 'node:path';
import { namesCommander } from '../analysis/commander/packages.js';
import { isNamedAsTest } from '../analysis/project/test-files.js';
import { useTypeScript, withSlashes } from '../eslint/library.js';
import { counted } from '../text/counted.js';
import { linesOf, reportOf } from './check-report.js';
import { checkUnit, type UnitResult } from './check-unit.js';
import {
  commanderVersionAt,
  hasText,
  isSourceOrScript,
  passingOver,
  sourcesAt,
} from './files.js';
import { mayUseCommander, nameInProgram, unitsOf } from './programs.js';
import { downloadTools, toolsAt } from './tools.js';

async function checkFiles(
  files: string[],
  paths: string[],
): Promise<UnitResult[]> {
  const folders = [process.cwd(), ...paths.map((path) => resolve(path))];
  if (!mayUseCommander(files, folders)) return [];
  const user = files.find((file) => hasText(file, namesCommander));
  const version = user && commanderVersionAt(user);
  if (version && parseInt(version) < 7)
    throw new Error(
      `${relative('.', user)} uses Commander ${version}, which keeps the options on the command itself. The rules need 7 or later.`,
    );
  const own = toolsAt(resolve('package.json'));
  const {
    ESLint,
    typescript,
    typescriptParser: parser,
  } = own.ESLint && own.typescript && own.typescriptParser
    ? own
    : downloadTools(own);
  if (!ESLint || !typescript || !parser)
    throw new Error('the downloaded tools cannot be loaded.');
  useTypeScript(typescript);
  const tops = paths.map((path) => withSlashes(resolve(path)));
  const testPaths = tops.filter(
    (top) => isNamedAsTest(top, '.') || isNamedAsTest(`${top}/file`, '.'),
  );
  const isAskedFor = (file: string): boolean =>
    testPaths.some((top) => `${file}/`.startsWith(`${top}/`));
  const results: UnitResult[] = [];
  for (const unit of unitsOf(files, folders)) {
    const home = relative('.', unit.home) || '.';
    console.error(
      `Checking ${counted(unit.files.length, 'file')} ${unit.home.endsWith('.json') ? 'with' : 'in'} ${home}`,
    );
    for (const { messageText } of unit.faults)
      console.error(
        `warning: ${home}: ${typescript.flattenDiagnosticMessageText(messageText, ' ')}`,
      );
    results.push(...(await checkUnit(unit, { ESLint, parser, isAskedFor })));
  }
  return results;
}

export async function check(
  paths: string[],
  { json }: { json?: true },
): Promise<void> {
  const selections = paths.map((path) => ({
    path,
    ...sourcesAt(path, isSourceOrScript),
  }));
  const files = new Set(selections.flatMap(({ taken }) => taken));
  for (const file of new Set(
    selections.flatMap(({ passedOver }) => passedOver),
  ))
    if (!files.has(file) && hasText(file, namesCommander))
      console.error(passingOver(file));
  const results = await checkFiles([...files], paths);
  const used = new Set(
    results.flatMap(({ filesWithCommands }) => filesWithCommands),
  );
  const report = reportOf(
    results,
    selections
      .filter(
        ({ taken }) => !taken.some((file) => used.has(nameInProgram(file))),
      )
      .map(({ path }) => `no use of Commander was found in "${path}".`),
  );
  if (json) console.log(JSON.stringify(report, null, 2));
  else if (used.size > 0) console.log(linesOf(report).join('\n'));
  for (const error of report.errors) console.error(`error: ${error}`);
  process.exitCode =
    report.errors.length > 0 ? 2 : Math.min(report.findings.length, 1);
}
