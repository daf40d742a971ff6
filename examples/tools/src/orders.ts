import { guarded } from "argward";
import * as specs from "./specs.gen.js"; // npm run specs

export interface Line {
  /** The article's code, such as "TEA". */
  sku: string;
  /** @spec int{1,99} */
  qty: number;
  /** What goes into a gift box. */
  contents?: Line[];
}

export interface Order {
  /** @spec int{1,} */
  id: number;
  customer: string;
  lines: Line[];
  note: string | null;
}

@guarded({ specs: specs.Orders })
export class Orders {
  readonly #orders: Order[] = [];

  /** Places an order. */
  async place(/** @spec email */ customer: string, lines: Line[], note?: string | null): Promise<Order> {
    const order = { id: this.#orders.length + 1, customer, lines, note: note ?? null };
    this.#orders.push(order);
    return order;
  }

  /** Lists the orders of one customer, or of all. */
  list(customer?: string): Order[] {
    return this.#orders.filter((order) => customer === undefined || order.customer === customer);
  }
}
