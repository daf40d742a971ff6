import "reflect-metadata";
import { type INestApplication, Module, type NestApplicationOptions } from "@nestjs/common";
import { APP_GUARD, NestFactory } from "@nestjs/core";
import { configure } from "argward";
import { Catalogue, PRICES } from "./catalogue.js";
import { toHttpError } from "./http-errors.js";
import { OrdersController } from "./orders.controller.js";
import { OrdersService } from "./orders.service.js";
import { RolesGuard } from "./roles.js";

@Module({
  controllers: [OrdersController],
  providers: [
    Catalogue,
    OrdersService,
    { provide: APP_GUARD, useClass: RolesGuard },
    // The lamp's price is a deliberate mistake, to show what a bad return value does.
    { provide: PRICES, useValue: { MUG: 900, TEA: 450, LAMP: -1 } },
  ],
})
class AppModule {}

export function createApp(options?: NestApplicationOptions): Promise<INestApplication> {
  configure({ error: toHttpError });
  return NestFactory.create(AppModule, options);
}
