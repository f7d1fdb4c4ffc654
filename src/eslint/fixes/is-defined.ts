// Whether a value is certainly defined. Given `undefined`, a method such as `version` does not return its command.
import { readFileSync } from 'node:fs';
import { dirname, resolve as resolvePath } from 'node:path';
import { originOf } from '../../analysis/project/callees.js';
import { pathOf } from '../../analysis/project/neighbours.js';
import type { Project } from '../../analysis/project/project.js';
import { isStrict, typeOf } from '../../analysis/project/typed-nodes.js';
import { keyOf, literalText, type Node } from '../../analysis/syntax/nodes.js';
import { resolve, variableOf } from '../../analysis/syntax/scopes.js';
import { textAt } from '../../analysis/syntax/source.js';

/** Whether this is `pkg.version`, say, and the JSON file that `pkg` is imported from has that key. */
function isInJsonFile(node: Node): boolean {
  if (node.type !== 'MemberExpression') return false;
  const owner = resolve(node.object);
  const definition = variableOf(owner)?.defs[0];
  const from =
    definition?.type === 'ImportBinding'
      ? definition.parent.source
      : owner.type === 'CallExpression' && textAt(owner.callee) === 'require'
        ? owner.arguments[0]
        : undefined;
  const name = literalText(from);
  if (!name?.startsWith('.') || !name.endsWith('.json') || !pathOf(node))
    return false;
  try {
    const text = readFileSync(resolvePath(dirname(pathOf(node)), name), 'utf8');
    return (
      typeof (JSON.parse(text) as Record<string, unknown>)[
        keyOf(node) ?? ''
      ] === 'string'
    );
  } catch {
    return false;
  }
}

/** Whether a value is certainly not `undefined`, by its syntax or by its type. */
export function isDefined(expression: Node, project: Project): boolean {
  const node = originOf(expression, project);
  if (node.type === 'ConditionalExpression')
    return (
      isDefined(node.consequent, project) && isDefined(node.alternate, project)
    );
  if (node.type === 'LogicalExpression')
    return node.operator !== '&&' && isDefined(node.right, project);
  if (
    /^(?:Literal|TemplateLiteral|(?:Binary|Object|Array|New)Expression)$/.test(
      node.type,
    ) ||
    isInJsonFile(node)
  )
    return true;
  // An assertion is no proof, so it is the type under any `!` or `as` that counts.
  const type = typeOf(node);
  return (
    !!type &&
    type.getNonNullableType() === type &&
    type.getApparentProperties().length > 0 &&
    isStrict(node)
  );
}
