import type { Rule } from 'eslint';
import { actionMethods } from '../commander/methods.js';
import { isInMockedPackage } from '../project/mocks.js';
import { asLink, type FunctionNode, type Node } from '../syntax/nodes.js';
import { checkResult, checkVariable } from './hiding/bare-classes.js';
import { checkImport } from './hiding/imports.js';
import {
  checkHandler,
  checkTypeArgument,
  checkValueCast,
} from './hiding/readers.js';

export const noHidingAnnotation: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow annotations that only hide the inferred types',
    },
    fixable: 'code',
    schema: [],
    messages: {
      parameter:
        'This annotation switches the checking off: remove it, and the type is inferred.',
      namedHandler:
        'This annotation switches the checking off: write the function inside .action(), or give it the type ActionOf<typeof command>, and remove the annotation.',
      untypedCommand:
        'This annotation switches the checking off, but the inferred type lacks something that the code uses: make the declarations in one chain, through generic helpers, and run this again, or state the type.',
      bareThis:
        'On a bare Command any key can be read: remove the parameter "this", and take the command\'s own options from the handler\'s parameter after the arguments.',
      bare: 'A bare {{name}} forgets what is declared: remove the annotation.',
      helper:
        "A bare Command forgets what the caller and this helper declare: make the helper generic, and remove the result's annotation.",
      changedLater:
        'A bare {{name}} forgets what is declared, but later code changes this one: make it in one chain, and run this again.',
      isolated:
        'A bare {{name}} forgets what is declared, but isolatedDeclarations needs an annotation here: state the type, as in Command<[], Options>, or leave it.',
      unusedImport: 'This import was only for an annotation: remove it.',
    },
  },
  create: (context) =>
    isInMockedPackage(context)
      ? {}
      : {
          'CallExpression:exit'(call: Node) {
            const link = asLink(call);
            if (link && actionMethods.has(link.method))
              checkHandler(link, context);
            else if (link?.method.startsWith('opts'))
              checkTypeArgument(link, context);
            else if (link?.method === 'getOptionValue')
              checkValueCast(link, context);
          },

          VariableDeclarator: (node) => checkVariable(node, context),
          ':function': (fn: Node) => checkResult(fn as FunctionNode, context),
          ImportDeclaration: (node) => checkImport(node, context),
        },
};
