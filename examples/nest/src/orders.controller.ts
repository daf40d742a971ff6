import { Body, Controller, Delete, Get, HttpCode, Param, Post, Query } from "@nestjs/common";
import { arg, args, guarded, returns } from "argward";
import { type Order, OrdersService } from "./orders.service.js";
import { Role } from "./roles.js";

// On a class, ours stands below Nest's. On a method, either order works.
@Controller("orders")
@guarded({ infer: true })
export class OrdersController {
  constructor(private readonly orders: OrdersService) {}

  @Post()
  @args("order: { sku: string+, quantity: int }")
  place(@Body() order: { sku: string; quantity: number }): Promise<Order> {
    return this.orders.place(order.sku, order.quantity);
  }

  @Get(":id")
  find(@Param("id") @arg("id: Numeral<int{1,}>") id: string): Order {
    return this.orders.find(Number(id));
  }

  @Get()
  @Role("admin")
  @args("limit?: Numeral<int{1,100}>")
  @returns("array")
  list(@Query("limit") limit?: string): Order[] {
    return this.orders.list(Number(limit ?? 20));
  }

  @args("id: Numeral<int{1,}>")
  @Delete(":id")
  @HttpCode(204)
  @Role("admin")
  cancel(@Param("id") id: string): void {
    this.orders.cancel(Number(id));
  }
}
