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
  due: Date;
}

@guarded({ specs: specs.Orders })
export class Orders {
  readonly #orders: Order[] = [];

  /** Places an order. */
  async place(/** @spec email */ customer: string, lines: Line[], due: Date): Promise<Order> {
    const order = { id: this.#orders.length + 1, customer, lines, due };
    this.#orders.push(order);
    return order;
  }

  /**
   * Lists the orders of one customer, or of all.
   * @param limit - The most orders to list.
   */
  list(customer?: string, /** @spec int{1,100} */ limit = 20): Order[] {
    return this.#orders.filter((order) => !customer || order.customer === customer).slice(0, limit);
  }
}
