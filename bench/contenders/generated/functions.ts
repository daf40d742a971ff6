// The functions of specs.mjs, as types from which `argward generate --compile` writes the same checks.
import type { Finite, Int, Order, Row } from "./services.js";

export type { Order };

type EventOf<Kind extends string> = Kind extends unknown
  ? { kind: Kind; at: Finite } & Record<`${Kind}Target`, string>
  : never;

type Event = EventOf<"click" | "key" | "scroll" | "focus" | "resize" | "submit" | "paste" | "close">;

interface Tree {
  value: Int;
  children: Tree[];
}

/** @spec uuid */
type Uuid = string;

export declare function scalars(text: string, times?: Finite): number;
export declare function nested(order: Order): number;
export declare function rows(list: Row[]): number;
export declare function union(event: Event): number;
export declare function tree(node: Tree): number;
export declare function record(given: Record<string, Finite>): number;
export declare function map(given: Map<string, Int>): number;
export declare function format(id: Uuid): number;
