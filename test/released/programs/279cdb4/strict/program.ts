/// <reference types="argward/strict" />
import { equal } from "node:assert/strict";
import { test } from "node:test";
import { args, guard, guardAll, returns } from "argward";
import { refuses } from "../../support.js";

export interface Order {
  lines: { sku: string; note?: string }[];
  paidAt: Date | null;
  delivery: "post" | "pickup";
}

const lines = [{ sku: "string+", note: "string?" }] as const;
const order = { lines, paidAt: "Date | null", delivery: "'post' | 'pickup'" } as const;

export class Orders {
  @args(order, "any")
  @returns("int")
  place(order: Order, _context?: object): number {
    return order.lines.length;
  }

  @args("uuid", "plain")
  update(_id: string, _changes: Partial<Order>) {}

  // @ts-expect-error a key has no spec
  @args({ ...order, lines: [{ sku: "string" }] })
  forgetsKey(_order: Order) {}

  // @ts-expect-error the spec refuses null
  @args({ ...order, paidAt: Date })
  forgetsNull(_order: Order) {}

  // @ts-expect-error the spec takes more than the literals
  @args({ ...order, delivery: "string" })
  forgetsLiterals(_order: Order) {}

  // @ts-expect-error a parameter has no spec
  @args("uuid")
  forgetsParameter(_id: string, _reason?: string) {}
}

const cancel = (id: number, _reason?: string) => id;
export const guardedCancel = guard(cancel, ["int", "string?"]);
// @ts-expect-error a parameter has no spec
guard(cancel, ["int"]);
// @ts-expect-error the same in a row
guardAll({ cancel }, { cancel: ["int"] });

test("argward/strict changes nothing at run time", () => {
  equal(new Orders().place({ lines: [], paidAt: null, delivery: "post" }), 0);
  new Orders().forgetsParameter(crypto.randomUUID(), "unchecked");
  refuses(() => guardedCancel(0.5));
});
