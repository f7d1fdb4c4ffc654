// The options in a list, as in `OptionsOf<typeof shared>`.
import type { AddImplied } from '../shape/implied-values.js';
import type { PossibleValue, ValuesFrom } from '../shape/possible-options.js';
import type { AnyState, State } from '../shape/state.js';
import type { ReadFlags } from '../usage/flags.js';
import type { OptionSettings } from '../value/option-value.js';
import type { DeclarationOf, PossiblePairs } from './added-option.js';
import type { Indexable } from './holding.js';
import type { AddEach } from './long-helper.js';

/** The state of a new command, once each item of `List` is declared on it. */
export type StateOfList<
  List extends readonly unknown[],
  Before extends AnyState = State<[], {}, {}, never, 0, never>,
> = List extends readonly [infer First, ...infer Rest]
  ? StateOfList<Rest, AddItem<Before, First>>
  : List extends readonly [...infer Earlier, infer Last]
    ? AddItem<StateOfList<Earlier, Before>, Last>
    : AddPossible<Before, PairsIn<List[number]>>;

type AddItem<Before extends AnyState, Item> = [Item] extends [string]
  ? AddEach<Before, [[ReadFlags<Item>, OptionSettings]]>
  : [Item] extends [Indexable]
    ? AddEach<
        Before,
        [[DeclarationOf<Item>['parsed'], DeclarationOf<Item>['settings']]]
      >
    : AddPossible<Before, PairsIn<Item>>;

/** The keys and values of items that may or may not be in the list. */
type PairsIn<Item> = unknown extends Item
  ? [string, unknown]
  : Item extends string
    ? PossibleValue<Item, OptionSettings>
    : Item extends Indexable
      ? PossiblePairs<Item>
      : never;

type AddPossible<Before extends AnyState, Pairs> = AddImplied<
  Before,
  ValuesFrom<Pairs>
>;
