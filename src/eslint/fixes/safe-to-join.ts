// Whether chaining a statement onto another leaves the program doing what it did.
import type { Scope } from 'eslint';
import type { Analysis } from '../../analysis/commands/find-commands.js';
import {
  handlerMethods,
  accessors,
  returnsReceiver,
} from '../../analysis/commander/methods.js';
import { isDefined } from './is-defined.js';
import type { Chain } from './lost-declarations.js';
import { memberOf } from '../../analysis/project/callees.js';
import {
  isFunction,
  resultsOf,
  type ChainCall,
  type Node,
} from '../../analysis/syntax/nodes.js';
import {
  isExported,
  isProjectImport,
  reassignmentsOf,
  resolve,
  variableOf,
} from '../../analysis/syntax/scopes.js';
import { descendantsOf, parentOf } from '../../analysis/syntax/source.js';

/** Whether another call can follow the chain. */
export function endsInCommand(
  { root, chainCalls }: Chain,
  analysis: Analysis,
): boolean {
  const { method, args } = chainCalls.at(-1) as ChainCall;
  const isOverriddenWithoutResult = analysis
    .commandsAt(root)
    .some(({ classes }) => {
      const override = memberOf(classes, method);
      return (
        override && isFunction(override) && resultsOf(override).length === 0
      );
    });
  return (
    chainCalls.every(returnsReceiver) &&
    !isOverriddenWithoutResult &&
    // With `undefined`, a method such as `description()` is a getter.
    (!accessors.has(method) || isDefined(args[0] as Node, analysis.project))
  );
}

/** A function from another file of the project may import the variable back. */
const isCalledImport = (name: Node): boolean => {
  const user =
    parentOf(name).type === 'MemberExpression'
      ? parentOf(parentOf(name))
      : parentOf(name);
  return (
    isProjectImport(variableOf(name)?.defs[0]) &&
    /^(?:Call|New)Expression$/.test(user.type) &&
    (user as { callee: Node }).callee.range?.[0] === name.range?.[0]
  );
};

/** Whether the code may read the variable, even by way of other names. */
export function reaches(
  node: Node,
  variable: Scope.Variable,
  seen = new Set<Scope.Variable>(),
): boolean {
  return descendantsOf(node).some((each) => {
    if (isCalledImport(each) && isExported(variable)) return true;
    const other = variableOf(each);
    if (!other || seen.has(other)) return false;
    seen.add(other);
    const values = [
      ...other.defs
        .filter(({ type }) => type !== 'Parameter')
        .map((definition) => definition.node as Node),
      ...reassignmentsOf(other).flatMap(
        ({ writeExpr }) => (writeExpr as Node | null) ?? [],
      ),
    ];
    return (
      other === variable ||
      values.some((value) => reaches(value, variable, seen))
    );
  });
}

/** A handler's body runs later, so only its parameters and its type are needed now. */
export function partsNeededNow({ method, args }: ChainCall): Node[] {
  if (!handlerMethods.has(method)) return args;
  return args.flatMap((arg) => {
    const fn = resolve(arg);
    return isFunction(fn) ? fn.params : [arg];
  });
}
