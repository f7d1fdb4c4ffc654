// What the program declares on a command, and the command's type lacks.
import type { DeclaredInProgram } from './declared.js';
import { receiverOf, type MethodCall } from './nodes.js';
import type { Trial } from './trial.js';
import { hasKey, isAction, knownAt, readsGlobals } from './types.js';

export interface Gap {
  /** The calls that declare, or may declare, each key. */
  keys: Map<string, MethodCall[]>;
  /** All the declarations of arguments, if the type lacks any. */
  args: DeclaredInProgram['args'];
}

export const isEmpty = ({ keys, args }: Gap): boolean =>
  keys.size + args.length === 0;

/** Those of the keys that the program declares, or may declare. */
export function declarationsOf(
  keys: string[],
  { keys: known, unknown }: DeclaredInProgram,
): Gap['keys'] {
  const declared = keys.filter((key) => known.has(key) || unknown.length > 0);
  return new Map(declared.map((key) => [key, known.get(key) ?? unknown]));
}

/** Of the keys, it has only those that the code wants. */
export function gapAt(
  reader: MethodCall,
  wanted: Iterable<string>,
  declared: DeclaredInProgram,
  trial: Trial,
): Gap {
  const { checker } = trial;
  const known = knownAt(receiverOf(trial.edited(reader)), checker);
  const gap: Gap = { keys: new Map(), args: [] };
  if (!known) return gap;
  const types = readsGlobals(reader)
    ? [known.opts, known.globals]
    : [known.opts];
  gap.keys = declarationsOf(
    [...wanted].filter(
      (key) => !types.some((type) => hasKey(type, key, checker)),
    ),
    declared,
  );
  const count = declared.args.reduce((sum, [, each]) => sum + each, 0);
  if (isAction(reader) && known.args && known.args.length < count)
    gap.args = declared.args;
  return gap;
}
