// What the analysis has found out about one command.
import type { CommandValue, OptionsValue, Reach } from './values.js';
import type { ClassNode, ChainCall, Node } from '../syntax/nodes.js';

export interface Read {
  key: string;
  node: Node;
  options: OptionsValue;
}

export class CommandFacts {
  /** `shared` is Commander's own `program`. A `received` one is a parameter or an import that no known command reaches. */
  readonly origin: 'made' | 'shared' | 'received';
  /** Its class and those that it extends, if it is a subclass. */
  readonly classes: ClassNode[];
  /** The `.command()` call that made it, and the command that this was called on. */
  madeBy: { chainCall: ChainCall; parent: CommandFacts } | undefined;
  readonly parents = new Set<CommandFacts>();
  readonly children = new Set<CommandFacts>();
  /** The methods called on it, or through it on its relatives, as in `cmd.parent.option(…)`. */
  readonly chainCalls: { chainCall: ChainCall; reach: Reach }[] = [];
  readonly reads: Read[] = [];
  /** Keys that the code sets by hand; `undefined` may be any. */
  readonly writes: { key: string | undefined; reach: Reach }[] = [];
  /** The values that have escaped: given to unseen code, or read as a whole. All their keys count as read. */
  readonly escapes: (CommandValue | OptionsValue)[] = [];
  /** Whether it is exported or returned to unseen code, which attaches it. */
  isHandedOn = false;
  /** Whether a function returns it to several callers, each of which may get its own command. */
  mayBeSeveral = false;
  /** Whether a method that is out of sight was called on it, and may have declared more. */
  hasUnseenDeclarations = false;
  readonly #ownCalls = new Map<string, ChainCall[]>();
  readonly #reachesAt = new Map<Node, Set<Reach>>();

  constructor(origin: CommandFacts['origin'], classes: ClassNode[] = []) {
    this.origin = origin;
    this.classes = classes;
  }

  /** Records a call. A helper that is called twice brings the same call here twice, so this returns whether it is new. */
  addCall(chainCall: ChainCall, reach: Reach): boolean {
    const reaches = this.#reachesAt.get(chainCall.call) ?? new Set();
    if (reaches.has(reach)) return false;
    this.#reachesAt.set(chainCall.call, reaches.add(reach));
    this.chainCalls.push({ chainCall, reach });
    if (reach === 'self') {
      const chainCalls = this.#ownCalls.get(chainCall.method) ?? [];
      this.#ownCalls.set(chainCall.method, chainCalls);
      chainCalls.push(chainCall);
    }
    return true;
  }

  /** The calls of these methods on this very command. */
  ownCalls(methods: Iterable<string>): ChainCall[] {
    return [...methods].flatMap((method) => this.#ownCalls.get(method) ?? []);
  }

  countCalls(methods: Iterable<string>): number {
    return [...methods].reduce(
      (sum, method) => sum + (this.#ownCalls.get(method)?.length ?? 0),
      0,
    );
  }

  adopt(child: CommandFacts): void {
    this.children.add(child);
    child.parents.add(this);
  }
}
