// `typia generate` turns each call here into plain code.
import typia, { type tags } from "typia";

type Int = number & tags.Type<"int32">;

interface Order {
  id: string;
  total: number;
  paid: boolean;
  customer: { name: string; age: Int; address: { city: string; zip: string } };
}

interface Row {
  sku: string;
  price: number;
  qty: Int & tags.Minimum<1> & tags.Maximum<99>;
}

type EventOf<Kind extends string> = Kind extends unknown
  ? {
      [Key in "kind" | "at" | `${Kind}Target`]: Key extends "kind"
        ? Kind
        : Key extends "at"
          ? number
          : string;
    }
  : never;

type Event = EventOf<"click" | "key" | "scroll" | "focus" | "resize" | "submit" | "paste" | "close">;

interface Tree {
  value: Int;
  children: Tree[];
}

export const isText = typia.createIs<string>();
export const isTimes = typia.createIs<number | undefined>();
export const isOrder = typia.createIs<Order>();
export const areRows = typia.createIs<Row[]>();
export const isEvent = typia.createIs<Event>();
export const isTree = typia.createIs<Tree>();
export const isRecord = typia.createIs<Record<string, number>>();
export const isUuid = typia.createIs<string & tags.Format<"uuid">>();
export const isMap = typia.createIs<Map<string, Int>>();
