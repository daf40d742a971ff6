import { Injectable, NotFoundException } from "@nestjs/common";
import { Catalogue } from "./catalogue.js";
import { guardAll } from "argward";
import * as specs from "./specs.gen.js";

export interface Order {
  id: number;
  sku: string;
  total: number;
}

@Injectable()
export class OrdersService {
  private readonly orders = new Map<number, Order>();
  private lastId = 0;

  constructor(private readonly catalogue: Catalogue) {}

  async place(sku: string, /** @spec int{1,99} */ quantity: number): Promise<Order> {
    const total = this.catalogue.priceOf(sku) * quantity;
    const order = { id: ++this.lastId, sku, total };
    this.orders.set(order.id, order);
    return order;
  }

  find(id: number): Order {
    const order = this.orders.get(id);
    if (!order) throw new NotFoundException("No such order.");
    return order;
  }

  list(/** @spec int{1,100} */ limit: number): Order[] {
    return [...this.orders.values()].slice(0, limit);
  }

  cancel(id: number): void {
    this.orders.delete(this.find(id).id);
  }
}
guardAll(OrdersService, specs.OrdersService);
