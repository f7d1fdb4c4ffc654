import {
  keyOf,
  callsAfter,
  type ChainCall,
  type Node,
} from '../../analysis/syntax/nodes.js';
import {
  definitionOf,
  readsOf,
  resolve,
  textOf,
  variableOf,
} from '../../analysis/syntax/scopes.js';
import { parentOf } from '../../analysis/syntax/source.js';
import { visitingOptionObjects } from '../visitors/option-objects.js';
import { visitingCommandCalls } from '../visitors/calls.js';
import { usageMethods } from '../../analysis/commander/methods.js';
import type { ExactRule } from '../rule.js';

// The last word decides: `TOKEN_FILE` and `KEY_ID` hold no secret.
const secretName =
  /(?:^|_)(?:[A-Z]*(?:TOKEN|SECRET|PASSWORD|PASSWD)|PASS|PASSPHRASE|CREDENTIALS|PAT|APIKEY|(?:API|ACCESS|SECRET|PRIVATE|AUTH|LICENSE|SIGNING|ENCRYPTION|DEPLOY|ADMIN|MASTER)_KEY)$/i;
const publicName = /(?:^|_)(?:PUBLIC|PUBLISHABLE|APPLICATION|MAX|NO|USE)_/i;

function isEnvironment(expression: Node): boolean {
  const node = resolve(expression);
  if (node.type === 'MemberExpression')
    return (
      keyOf(node) === 'env' &&
      node.object.type === 'Identifier' &&
      node.object.name === 'process'
    );
  const definition = definitionOf(variableOf(node));
  return (
    definition?.type === 'ImportBinding' &&
    definition.node.type === 'ImportSpecifier' &&
    (definition.node.imported as { name?: string }).name === 'env' &&
    /^(?:node:)?process$/.test(String(definition.parent.source.value))
  );
}

/** The variables whose text an expression may be. */
function variablesIn(expression: Node): (string | undefined)[] {
  const node = resolve(expression);
  if (node.type === 'LogicalExpression')
    return (
      node.operator === '&&' ? [node.right] : [node.left, node.right]
    ).flatMap(variablesIn);
  if (node.type === 'MemberExpression')
    return isEnvironment(node.object)
      ? [keyOf(node) ?? textOf(node.property)]
      : [];
  const definition = definitionOf(variableOf(node));
  if (definition?.type !== 'Variable' || !definition.node.init) return [];
  const property = parentOf(definition.name);
  return property.type === 'Property' && isEnvironment(definition.node.init)
    ? [keyOf(property)]
    : [];
}

const secretIn = (value: Node | undefined): string | undefined =>
  value &&
  variablesIn(value).find(
    (each = '') => secretName.test(each) && !publicName.test(each),
  );

export const noSecretDefault: ExactRule = {
  config: 'strict',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow a secret from process.env as a default, which help prints',
    },
    schema: [],
    messages: {
      printed:
        "Help prints defaults, and so the value of {{name}}: use new Option(…).env('{{name}}') instead.",
    },
  },
  create(context) {
    const check = (node: Node | undefined): void => {
      const name = secretIn(node);
      if (node && name)
        context.report({ node, messageId: 'printed', data: { name } });
    };
    return {
      ...visitingOptionObjects(context, ['default'], (chainCalls) => {
        const [value, description] =
          chainCalls.findLast(({ method }) => method === 'default')?.args ?? [];
        const holder =
          chainCalls[0] && parentOf((chainCalls.at(-1) as ChainCall).call);
        const later =
          holder?.type === 'VariableDeclarator'
            ? readsOf(variableOf(holder.id)).flatMap(callsAfter)
            : [];
        // Help shows a description in place of the value.
        if (
          !description &&
          ![...chainCalls, ...later].some(({ method }) => method === 'hideHelp')
        )
          check(value);
      }),
      ...visitingCommandCalls(
        context,
        ({ method, args }) =>
          usageMethods.has(method) && secretIn(args[3] ?? args[2]),
        ({ args }) => check(args[3] ?? args[2]),
      ),
    };
  },
};
