import { args, returns } from "argward";

export interface Order {
  items: { sku: string; qty: number }[];
  note?: string;
}

export interface Receipt {
  id: number;
  total: number;
}

export class NotFound extends Error {}

const PRICES: Record<string, number> = { "tea-green": 4.5, "tea-black": 3.75, teapot: 24 };

export class Orders {
  #receipts: (Receipt & { customer: string })[] = [];

  @args("customer: uuid", { items: [{ sku: "string+", qty: "int{1,99}" }], note: "string?" })
  @returns("Promise<{ id: int, total: number }>")
  async place(customer: string, order: Order): Promise<Receipt> {
    const receipt = { id: this.#receipts.length + 1, total: this.total(order) };
    this.#receipts.push({ ...receipt, customer });
    return receipt;
  }

  // An unknown SKU makes the sum NaN. That is this service's own bug, and @returns keeps it off the receipt.
  @returns("number")
  total(order: Order): number {
    return order.items.reduce((sum, { sku, qty }) => sum + PRICES[sku] * qty, 0);
  }

  @args("id: positive int")
  find(id: number): Receipt {
    const receipt = this.#receipts[id - 1];
    if (!receipt) throw new NotFound(`There is no order ${id}.`);
    return { id, total: receipt.total };
  }

  @args("customer: uuid", "sort?: 'asc' | 'desc'")
  list(customer: string, sort: "asc" | "desc" = "asc"): number[] {
    const ids = this.#receipts.filter((receipt) => receipt.customer === customer).map(({ id }) => id);
    return sort === "asc" ? ids : ids.reverse();
  }
}
