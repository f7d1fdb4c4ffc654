// Holds what each command declares against what the code reads.
import type { Option } from 'commander';
import type { Link } from '../syntax/nodes.js';
import { remembered } from '../syntax/source.js';
import type { Analysis } from './analysis.js';
import {
  impliedKeysOf,
  optionOf,
  readDeclaration,
  type Declaration,
} from './declarations.js';
import { optionMethods } from './methods.js';
import {
  holdersOf,
  modelsIn,
  withAncestors,
  withDescendants,
  type Model,
} from './model.js';

export interface Declared {
  link: Link;
  declaration: Declaration;
  option: Option;
}

export interface OptionUse {
  declared: Declared[];
  /** The keys that can have a value. */
  keys: Set<string>;
  /** Whether other keys can too. */
  isOpen: boolean;
  read: Set<string>;
  /** Whether any key may be read. */
  isReadWhole: boolean;
}

export const optionUsesIn = remembered(
  (analysis: Analysis): Map<Model, OptionUse> => {
    const uses = new Map(
      analysis.models.map((model): [Model, OptionUse] => [
        model,
        {
          declared: [],
          keys: new Set(),
          isOpen: model.origin === 'received',
          read: new Set(),
          isReadWhole: false,
        },
      ]),
    );
    const of = (models: Model[]): OptionUse[] =>
      models.flatMap((model) => uses.get(model) ?? []);
    const allow = (targets: OptionUse[], key: string | undefined): void => {
      for (const use of targets) {
        if (key === undefined) use.isOpen = true;
        else use.keys.add(key);
      }
    };

    for (const model of analysis.models) {
      for (const { link, reach } of model.links.filter((each) =>
        optionMethods.has(each.link.method),
      )) {
        const declaration = readDeclaration(link, analysis);
        const option = declaration && optionOf(declaration, analysis);
        const keys = option
          ? [option.attributeName(), ...impliedKeysOf(declaration)]
          : [undefined];
        for (const key of keys) allow(of(modelsIn({ model, reach })), key);
        if (option && reach === 'self')
          uses.get(model)?.declared.push({ link, declaration, option });
      }
      for (const { key, reach } of model.writes)
        allow(of(modelsIn({ model, reach })), key);
      for (const { key, options } of model.reads)
        for (const use of of(holdersOf(options))) use.read.add(key);
      for (const value of model.escapes) {
        // From a command, unseen code can get to its ancestors' values and to its subcommands.
        // With the project in sight that code is a library, to which their keys mean nothing.
        const seen =
          value.kind === 'options'
            ? holdersOf(value)
            : modelsIn(value).flatMap((each) => [
                ...withAncestors(each),
                ...(analysis.project.isWhole ? [] : withDescendants(each)),
              ]);
        for (const use of of(seen)) use.isReadWhole = true;
        if (value.kind === 'command')
          allow(of(modelsIn(value).flatMap(withDescendants)), undefined);
      }
    }
    return uses;
  },
);
