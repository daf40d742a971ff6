// The methods of methods.ts, with types from which `argward generate` writes the same checks.
import { bodies } from "../../workloads.mjs";

const { scalars, nested, rows } = bodies;

/** @spec number */
export type Finite = number;
/** @spec int */
export type Int = number;

export interface Order {
  id: string;
  total: Finite;
  paid: boolean;
  customer: { name: string; age: Int; address: { city: string; zip: string } };
}

export interface Row {
  sku: string;
  price: Finite;
  /** @spec int{1,99} */
  qty: number;
}

export class Scalars {
  run(text: string, times?: Finite): Int {
    return scalars(text, times);
  }
}

export class Nested {
  run(order: Order): Int {
    return nested(order);
  }
}

export class Rows {
  run(list: Row[]): Int {
    return rows(list);
  }
}
