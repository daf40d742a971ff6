import type { Node } from "../../spec/tree/node";
import type { Unit } from "./unit";

/** How a function checks, and how its name starts. A recursive type has both `try` and `walk`. */
export type Manner = "check" | "try" | "walk";

/** A function of the module that is yet to be written. */
export interface Wanted {
  name: string;
  node: Node;
  /** What to name the functions for its parts after. */
  stem: string;
  manner: Manner;
}

/** The functions of one module: one for each named type, and for each part that cannot be checked in place. */
export class Functions {
  /** It grows while it is worked off. */
  readonly wanted: Wanted[] = [];
  private readonly names = new Map<string, string>();
  private readonly typeNames = new Map<string, string>();
  private readonly ids = new Map<object, number>();

  constructor(
    private readonly unit: Unit,
    types: Iterable<[name: string, node: Node]>,
  ) {
    for (const [name, node] of types) if (!this.typeNameOf(node)) this.typeNames.set(this.keyOf(node), name);
  }

  typeNameOf(node: Node): string | undefined {
    return this.typeNames.get(this.keyOf(node));
  }

  /** The function for `node`. Unless that is a named type, it is called after `place`. */
  nameOf(node: Node, place: string, manner: Manner = "check"): string {
    const key = `${manner} ${this.keyOf(node)}`;
    if (!this.names.has(key)) {
      const stem = this.typeNameOf(node) ?? place;
      const name = this.unit.scope.take(`${manner}${stem.replace(/^./, (first) => first.toUpperCase())}`);
      this.names.set(key, name);
      this.wanted.push({ name, node, stem, manner });
    }
    return this.names.get(key)!;
  }

  /** A label or a description leaves a node its cache. A union inside another dissolves, and is known by its branches. */
  private keyOf(node: Node): string {
    const idOf = ({ cache }: Node): number =>
      this.ids.get(cache) ?? this.ids.set(cache, this.ids.size).size - 1;
    return `${(node.kind === "union" ? node.branches : [node]).map(idOf).join()} ${node.expected}`;
  }
}
