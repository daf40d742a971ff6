import { args, type Combinator } from "argward";

// Comparing each member of a union with each other would pass the compiler's limit on instantiations.

type Key = `${"a" | "b" | "c" | "d" | "e" | "f"}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`;
type Each<Value, K = Key> = K extends string ? Record<K, Value> : never;

declare const untagged: Combinator<"anyOf", Each<{ at: { count: "int" } }>>;

export class Events {
  @args(untagged) handle(_event: Each<{ at: { count: number } }>) {}
}
