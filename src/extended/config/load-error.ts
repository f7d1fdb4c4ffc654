// Describes what a loader threw in one line. Its own words stay. A JSON or YAML parser quotes the
// file, which may hold a secret, so its error is cut down to the cause and the place.
import { stripVTControlCharacters } from 'node:util';
import { printable } from '../../text/printable.js';
import { messageOf } from '../../text/refusal.js';
import { Excerpts } from '../errors/excerpts.js';
import type { Secrets } from '../errors/secrets.js';

interface Report {
  name?: unknown;
  cause?: unknown;
  line?: unknown;
  lineNumber?: unknown;
  /** js-yaml, which counts from 0 */
  mark?: { line?: number };
  /** yaml */
  linePos?: { line?: number }[];
  /** Valibot and ArkType, whose messages quote what they refuse */
  issues?: Iterable<{ input?: unknown }>;
  arkErrors?: Iterable<{ data?: unknown }>;
}

/** A line of an excerpt, such as `> 3 | "a": 1`, or the line with its pointer. */
const excerptLine = /^[ >]*\d*(?: \||: {2})|^[- ]*\^+ *$/m;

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
    /^> *(\d+) \|/m.exec(message)?.[1] ??
    /\(line (\d+) column \d+\)/.exec(message)?.[1]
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

/** A parser's cause, up to where it starts to quote. One character, such as `'T'`, may stay. */
function withoutSource(cause: string): string {
  const [before = ''] = cause.split(place, 1);
  const [unquoted = ''] = before.split(
    /,? (?:while parsing|(?:\.\.\.)?["`]|(?<!'.)'(?!.')|!|\|)|(?<=\w\w[a-z)]): (?=\S+$)/,
    1,
  );
  // A script takes a token without quotes for a variable.
  return /^["']/.test(unquoted)
    ? 'It is malformed'
    : unquoted.replace(/^\S*\d\S*(?= is not defined)/, 'A name');
}

/** A loader's own message may have a parser's in it. */
const withoutExcerpts = (message: string): string =>
  message
    .replace(
      /(?:, )?(?:\.\.\.)?".*"(?:\.\.\.)?(?= is not valid JSON)/s,
      ': the text',
    )
    .split(/\n\s*\n/)
    .filter((paragraph, index) => index === 0 || !excerptLine.test(paragraph))
    .join(' ')
    .replace(/\n\s+at .*/s, '');

/**
 * The file that a system error is about. It is no secret, even if a variable has named it, unless
 * that holds JSON, a key or a URL by mistake.
 */
function pathIn(error: unknown): string {
  const { syscall, path = '' } = Object(error) as NodeJS.ErrnoException;
  return syscall && !/[\n{"=?]|:.*@/.test(path) ? path : '';
}

export function describeLoadError(
  error: unknown,
  secretsWith: (more: unknown) => Secrets,
): string {
  const report = Object(error) as Report;
  // In a terminal or in CI, a parser colours its excerpt, which would hide it from the patterns here.
  const message = stripVTControlCharacters(messageOf(error));
  const [heading, cause] = summaryOf(message);
  const line = lineOf(report, message);
  const isFromParser =
    heading ||
    line ||
    /Syntax|Reference|JSON|YAML|TOML/i.test(String(report.name));
  const where = line
    ? ` at line ${String(line)}`
    : (/ in JSON at position \d+/.exec(cause)?.[0] ?? '');
  const text = isFromParser
    ? `${heading} ${withoutSource(cause)}`
    : withoutExcerpts(message);
  const refused = [
    Array.from(report.issues ?? [], (issue) => issue?.input),
    Array.from(report.arkErrors ?? [], ({ data }) => data),
  ];
  const safe = secretsWith(refused).hideIn(
    text.replace(/(["'])\ufeff\1/, '(a byte order mark)'),
    new Excerpts(refused),
    [error, report.cause].map(pathIn),
  );
  return printable(
    safe.trim().split(/\s+/).join(' ') + (isFromParser ? where : ''),
  );
}
