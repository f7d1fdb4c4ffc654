// What the analysis has found out about one command.
import type { CommandValue, OptionsValue, Reach } from './values.js';
import type { ClassNode, Link, Node } from '../syntax/nodes.js';

export interface Read {
  key: string;
  node: Node;
  options: OptionsValue;
}

export class Model {
  /** `shared` is Commander's own `program`. A `received` one is made out of sight. */
  readonly origin: 'made' | 'shared' | 'received';
  /** Its class and those that it extends, if it is a subclass. */
  readonly classes: ClassNode[];
  /** The `.command()` call that made it, and the command that this was called on. */
  madeBy: { link: Link; parent: Model } | undefined;
  readonly parents = new Set<Model>();
  readonly children = new Set<Model>();
  /** The methods called on it, or on the commands that it leads to. */
  readonly links: { link: Link; reach: Reach }[] = [];
  readonly reads: Read[] = [];
  /** Keys that the code sets by hand; `undefined` may be any. */
  readonly writes: { key: string | undefined; reach: Reach }[] = [];
  /** What unseen code is given, or what is read as a whole. */
  readonly escapes: (CommandValue | OptionsValue)[] = [];
  /** Whether it is exported or returned to unseen code, which attaches it. */
  isHandedOn = false;
  /** Whether a function returns it to several callers, each of which may get its own command. */
  mayBeSeveral = false;
  /** Whether a method that is out of sight was called on it, and may have declared more. */
  hasUnseenDeclarations = false;
  readonly #ownLinks = new Map<string, Link[]>();
  readonly #reachesAt = new Map<Node, Set<Reach>>();

  constructor(origin: Model['origin'], classes: ClassNode[] = []) {
    this.origin = origin;
    this.classes = classes;
  }

  /** A command may come by one call twice, in different frames. Returns whether this is the first time. */
  addLink(link: Link, reach: Reach): boolean {
    const reaches = this.#reachesAt.get(link.call) ?? new Set();
    if (reaches.has(reach)) return false;
    this.#reachesAt.set(link.call, reaches.add(reach));
    this.links.push({ link, reach });
    if (reach === 'self') {
      const links = this.#ownLinks.get(link.method) ?? [];
      this.#ownLinks.set(link.method, links);
      links.push(link);
    }
    return true;
  }

  /** The calls of these methods on this very command. */
  ownLinks(methods: Iterable<string>): Link[] {
    return [...methods].flatMap((method) => this.#ownLinks.get(method) ?? []);
  }

  countLinks(methods: Iterable<string>): number {
    return [...methods].reduce(
      (sum, method) => sum + (this.#ownLinks.get(method)?.length ?? 0),
      0,
    );
  }

  adopt(child: Model): void {
    this.children.add(child);
    child.parents.add(this);
  }
}
