// Runs the strict rules on one program.
import { parse } from 'node:path';
import type { ESLint, Linter } from 'eslint';
import type TS from 'typescript';
import {
  namesOwnModule,
  namesReplacedPackage,
  ownPackage,
} from '../analysis/commander/packages.js';
import type { Parser } from '../analysis/project/parse.js';
import type { Survey } from '../eslint/context/survey.js';
import {
  mayHoldCommands,
  plugin,
  surveyOf,
  testFilesOf,
} from '../eslint/library.js';
import { groupedBy } from '../shared/grouped.js';
import { nameToShow, type Unit } from './programs.js';

export interface Finding {
  file: string;
  line: number;
  column: number;
  message: string;
  rule: string;
}

export interface UnitResult extends Omit<Survey, 'toLint' | 'withCommands'> {
  findings: Finding[];
  /** Why a file could not be checked. */
  errors: string[];
  filesWithCommands: string[];
}

export interface Linting {
  ESLint: typeof ESLint;
  parser: Linter.Parser;
  /** Whether the user has named this test, which is then checked like any file. */
  isAskedFor(file: string): boolean;
}

/** Its advice is of use only with this package's types. */
const typesOnlyRule = `${ownPackage}/chain-declarations`;

/** A comment for another plug-in's rule makes a message too, which is not ours to give. */
const isOurs = ({ ruleId }: Linter.LintMessage): boolean =>
  Object.hasOwn(plugin.configs.strict.rules ?? {}, ruleId ?? '');

function linterFor(
  unit: Unit,
  program: TS.Program,
  { ESLint, parser }: Linting,
): ESLint {
  const usesOwnTypes = program
    .getRootFileNames()
    .some((name) =>
      namesOwnModule.test(program.getSourceFile(name)?.text ?? ''),
    );
  return new ESLint({
    // ESLint refuses a file outside this folder.
    cwd: parse(unit.home).root,
    overrideConfigFile: true,
    overrideConfig: [
      plugin.configs.strict,
      {
        files: ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}'],
        languageOptions: {
          parser,
          parserOptions: {
            // No rule asks which globals there are, and defining them for each file is slow.
            lib: [],
            programs: [program],
            tsconfigRootDir: process.cwd(),
          },
        },
        linterOptions: { reportUnusedDisableDirectives: 'off' },
      },
    ],
    ignore: false,
    ruleFilter: ({ ruleId }) =>
      ruleId.startsWith(`${ownPackage}/`) &&
      (usesOwnTypes || ruleId !== typesOnlyRule),
  });
}

async function lint(
  files: TS.SourceFile[],
  eslint: ESLint,
): Promise<Pick<UnitResult, 'findings' | 'errors'>> {
  const [findings, errors]: [Finding[], string[]] = [[], []];
  for (const { fileName, text } of files) {
    const file = nameToShow(fileName);
    const [result] = await eslint.lintText(text, { filePath: fileName });
    for (const each of result?.messages ?? []) {
      const { line = 1, column = 1, message, ruleId: rule } = each;
      if (message.startsWith('Parsing error'))
        errors.push(`${file}:${line}:${column}: ${message}`);
      else if (
        rule &&
        isOurs(each) &&
        !(rule === typesOnlyRule && namesReplacedPackage.test(text))
      )
        findings.push({ file, line, column, message, rule });
    }
  }
  return { findings, errors };
}

export async function checkUnit(
  unit: Unit,
  linting: Linting,
): Promise<UnitResult[]> {
  const program = unit.compile();
  const eslint = linterFor(unit, program, linting);
  const tests = testFilesOf(program);
  const files = unit.files
    .flatMap((name) => program.getSourceFile(name) ?? [])
    .filter((file) => !tests.has(file) || linting.isAskedFor(file.fileName));
  const results: UnitResult[] = [];
  for (const group of groupedBy(files, (file) => tests.has(file)).values()) {
    // These go before the survey, so that the analysis can use ESLint's tree of the first.
    const likely = new Set(
      group.filter(({ text }) => mayHoldCommands.test(text)),
    );
    const first = await lint([...likely], eslint);
    const { toLint, withCommands, ...survey } = surveyOf(
      group as [TS.SourceFile],
      program,
      linting.parser as unknown as Parser,
    );
    const rest = await lint(
      toLint.filter((file) => !likely.has(file)),
      eslint,
    );
    results.push({
      ...survey,
      findings: [...first.findings, ...rest.findings],
      errors: [...first.errors, ...rest.errors],
      filesWithCommands: withCommands.map(({ fileName }) => fileName),
    });
  }
  return results;
}
