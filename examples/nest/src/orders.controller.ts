import { Body, Controller, Delete, Get, HttpCode, Param, ParseIntPipe, Post, Query } from "@nestjs/common";
import { type Order, OrdersService } from "./orders.service.js";
import { Role } from "./roles.js";
import { guardAll } from "argward";
import * as specs from "./specs.gen.js";

export interface NewOrder {
  sku: string;
  /** @spec int */
  quantity: number;
}

/** @spec Numeral<int{1,}> */
export type Digits = string;

@Controller("orders")
export class OrdersController {
  constructor(private readonly orders: OrdersService) {}

  @Post()
  place(@Body() order: NewOrder): Promise<Order> {
    return this.orders.place(order.sku, order.quantity);
  }

  // What comes in a path or a query is a string, so its type must say so.
  @Get(":id")
  find(@Param("id") id: Digits): Order {
    return this.orders.find(Number(id));
  }

  @Get()
  @Role("admin")
  list(@Query("limit") limit?: Digits): Order[] {
    return this.orders.list(Number(limit ?? 20));
  }

  // Or a pipe makes a number of it, before the guard sees it.
  @Delete(":id")
  @HttpCode(204)
  @Role("admin")
  cancel(@Param("id", ParseIntPipe) id: number): void {
    this.orders.cancel(id);
  }
}
guardAll(OrdersController, specs.OrdersController);
