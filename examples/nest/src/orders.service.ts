import { Injectable, NotFoundException } from "@nestjs/common";
import { arg, guarded, returns } from "argward";
import { Catalogue } from "./catalogue.js";

export interface Order {
  id: number;
  sku: string;
  total: number;
}

@Injectable()
@guarded({ infer: true })
export class OrdersService {
  private readonly orders = new Map<number, Order>();
  private lastId = 0;

  constructor(private readonly catalogue: Catalogue) {}

  @returns("promise<{ id: int, total: positive }>")
  async place(sku: string, @arg("quantity: int{1,99}") quantity: number): Promise<Order> {
    const total = this.catalogue.priceOf(sku) * quantity;
    const order = { id: ++this.lastId, sku, total };
    this.orders.set(order.id, order);
    return order;
  }

  @guarded
  find(id: number): Order {
    const order = this.orders.get(id);
    if (!order) throw new NotFoundException("No such order.");
    return order;
  }

  list(@arg("limit: positive integer") limit: number): Order[] {
    return [...this.orders.values()].slice(0, limit);
  }

  @guarded
  cancel(id: number): void {
    this.orders.delete(this.find(id).id);
  }
}
