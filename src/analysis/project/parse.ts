// Gives another file of the project the tree that ESLint would give it.
import type ts from 'typescript';
import { childrenOf, register, type Source } from '../syntax/source.js';
import type { Services, TypedSource } from './typed-nodes.js';

/** typescript-eslint's parser, which takes a text or a file that TypeScript has parsed. */
export interface Parser {
  parseForESLint(
    file: ts.SourceFile | string,
    options: object,
  ): Omit<Source, 'text'> & { services: Services };
}

function treeOf(
  file: ts.SourceFile | string,
  filePath: string,
  parser: Parser,
): ReturnType<Parser['parseForESLint']> | undefined {
  try {
    return parser.parseForESLint(file, {
      filePath,
      sourceType: 'module',
      lib: [],
      project: null,
      projectService: false,
    });
  } catch {
    // ESLint reports the syntax error when it comes to that file.
    return undefined;
  }
}

export function parse(
  file: ts.SourceFile | string,
  filePath: string,
  parser: Parser,
): TypedSource | undefined {
  // ESLint's default parser finds no scopes, so with that one, other files stay out of sight.
  const tree = 'parseForESLint' in parser && treeOf(file, filePath, parser);
  if (!tree || !tree.scopeManager) return undefined;
  const { services, ...parsed } = tree;
  const source = register({
    ...parsed,
    text: typeof file === 'string' ? file : file.text,
    parserServices: services,
  });
  // Nothing reads the tokens of another file, and they are half of its memory.
  Object.assign(source.ast, { tokens: [], comments: [] });
  const pending = [source.ast];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const child of childrenOf(node, source))
      pending.push(Object.assign(child, { parent: node }));
  }
  return source;
}
