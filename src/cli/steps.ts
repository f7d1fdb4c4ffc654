// The lines that tell what is left to do by hand.
import { relative } from 'node:path';
import type TS from 'typescript';
import { summaryOf } from '../eslint/library.js';
import type { Outcome } from '../retype/retype.js';
import type { Step } from '../retype/steps.js';
import { counted } from '../text/counted.js';

const longestText = 260;

function lineAt(file: TS.SourceFile, position: number, text: string): string {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  const short =
    text.length > longestText ? `${text.slice(0, longestText)}…` : text;
  return `${relative('.', file.fileName)}:${line + 1}:${character + 1}: ${short}`;
}

const lineOf = ({ node, text }: Step): string =>
  lineAt(node.getSourceFile(), node.getStart(), text);

export class Steps {
  /** For each line, how many actions that step would free. */
  readonly #actionCounts = new Map<string, number>();

  add({ errors, verdicts, steps }: Outcome): void {
    const count = (line: string, actions: number): unknown =>
      this.#actionCounts.set(
        line,
        (this.#actionCounts.get(line) ?? 0) + actions,
      );
    for (const error of errors)
      count(
        lineAt(
          error.file,
          error.start,
          `New compile error TS${error.code}: ${summaryOf(error)}`,
        ),
        0,
      );
    for (const step of steps) count(lineOf(step), 0);
    for (const { checking, steps } of verdicts)
      for (const line of new Set(steps.map(lineOf)))
        count(
          line,
          checking === 'unchecked' || checking === 'handedOn' ? 1 : 0,
        );
  }

  get lines(): string[] {
    return [...this.#actionCounts].map(([line, actions]) =>
      actions > 0 ? `${line} Frees ${counted(actions, 'action')}.` : line,
    );
  }
}
