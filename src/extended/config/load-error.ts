// Describes what a loader threw in one line, with the cause and the place. A JSON or YAML parser
// quotes the file, which may hold a secret, so everything that looks like a quotation is removed.
import { existsSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import type { Command } from 'commander';
import { withAncestors } from '../../shared/commands.js';
import { printable } from '../../text/printable.js';
import { messageOf } from '../../text/refusal.js';
import { Secrets, textsIn } from '../errors/secrets.js';
import { parsedValuesOf, variablesOf } from '../parse/values.js';

interface Report {
  name?: unknown;
  syscall?: unknown;
  line?: unknown;
  lineNumber?: unknown;
  /** js-yaml, which counts from 0 */
  mark?: { line?: number };
  /** yaml */
  linePos?: { line?: number }[];
}

/** A line of an excerpt, such as `> 3 | "a": 1`, or the line with its pointer. */
const excerptLine = /^[ >]*\d*(?: \||: {2})|^[- ]*\^+ *$/;

function lineOf(
  { line, lineNumber, mark, linePos }: Report,
  message: string,
): unknown {
  const marked = mark?.line === undefined ? undefined : mark.line + 1;
  return (
    line ??
    lineNumber ??
    marked ??
    linePos?.[0]?.line ??
    /^> *(\d+) \|/m.exec(message)?.[1]
  );
}

/** cosmiconfig starts with "JSON Error in file:", and may put an excerpt before the cause. */
function summaryOf(message: string): [heading: string, cause: string] {
  const [, heading = '', rest = ''] =
    /^(\w+ Error in [^\n]*: *\n)?(.*)$/s.exec(message.trim()) ?? [];
  const lines = rest
    .split(/\r?\n/)
    .map((line) => (excerptLine.test(line) ? '' : line));
  const [cause = ''] = lines
    .join('\n')
    .trim()
    .split(/\n\s*\n|\n\s+at /, 1);
  return [heading, cause];
}

const place = / (?:at line \d+|at \d+:\d+|\(\d+:\d+\)|in JSON at position \d+)/;

/** A parser's cause, up to where it starts to quote. One character, such as `'}'`, may stay. */
function withoutSource(cause: string): string {
  const [before = ''] = cause.split(place, 1);
  const [unquoted = ''] = before.split(
    /,? (?:while parsing|(?:\.\.\.)?["`]|'(?!\W')|!|\|)|(?<=\w\w[a-z)]): (?=\S+$)/,
    1,
  );
  return /^["']/.test(unquoted)
    ? 'It is malformed'
    : unquoted.replace(/^\S+(?= is not defined)/, 'A name');
}

export function describeLoadError(error: unknown, command: Command): string {
  const report = Object(error) as Report;
  // In a terminal or in CI, a parser colours its excerpt, which would hide it from the patterns here.
  const message = stripVTControlCharacters(messageOf(error));
  const [heading, cause] = summaryOf(message);
  const chain = withAncestors(command);
  const line = lineOf(report, message);
  const isFromParser =
    heading ||
    line ||
    /Syntax|Reference|JSON|YAML|TOML/i.test(String(report.name));
  const given = new Set(chain.flatMap((each) => textsIn(parsedValuesOf(each))));
  const isPath = (text: string): boolean =>
    Boolean(report.syscall) || given.has(text) || existsSync(text);
  const position =
    / in JSON at position \d+(?: \(line \d+ column \d+\))?/.exec(cause)?.[0] ??
    '';
  const where = line ? ` at line ${String(line)}` : position;
  const safe = isFromParser
    ? withoutSource(cause)
    : cause.replace(
        /(?<!\w)(["'`])(.+?)(?:\1(?!\w)|$)/gs,
        (quoted, mark: string, text: string) =>
          isPath(text) ? quoted : `${mark}***${mark}`,
      );
  const secrets = new Secrets(chain.flatMap(variablesOf));
  return printable(
    secrets.hideIn(`${heading} ${safe}`.trim().split(/\s+/).join(' ')) +
      (isFromParser ? where : ''),
  );
}
