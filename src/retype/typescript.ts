// TypeScript is no dependency of this package. The migration uses the copy that its parser uses.
import type TypeScript from 'typescript';

export let ts: typeof TypeScript;

export function useTypeScript(given: typeof TypeScript): void {
  ts = given;
}
