import { readFileSync } from 'node:fs';
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { parseDocument } from 'yaml';

/** Windows editors may save a byte order mark, and PowerShell UTF-16. */
function readText(path: string): string {
  const saved = readFileSync(path);
  const encoding =
    { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[saved[0] ?? 0] ?? 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(saved);
  } catch {
    throw new Error(`${path} is in an unknown encoding: save it as UTF-8`);
  }
  if (text.includes('\0'))
    throw new Error(`${path} has null characters: save it as UTF-8`);
  return text.replace(/\r\n?/g, '\n');
}

function parseJson(text: string): unknown {
  const errors: ParseError[] = [];
  const values: unknown = parse(text, errors, { allowEmptyContent: true });
  if (!errors[0]) return values;
  const { error, offset } = errors[0];
  const cause = printParseErrorCode(error).replace(
    /\B[A-Z]/g,
    (letter) => ` ${letter.toLowerCase()}`,
  );
  throw Object.assign(new SyntaxError(cause), {
    line: text.slice(0, offset).split('\n').length,
  });
}

function parseYaml(text: string): unknown {
  // The failsafe schema keeps `3.10` and `2026-25-03` as typed, for each option to check.
  const document = parseDocument(text, {
    schema: 'failsafe',
    customTags: ['bool', 'null'],
    merge: true,
  });
  const [problem] = [...document.errors, ...document.warnings];
  if (problem) throw problem;
  return document.toJS();
}

export const readFile = (path: string): unknown =>
  (/\.jsonc?$/i.test(path) ? parseJson : parseYaml)(readText(path));
