import { Inject, Injectable, NotFoundException } from "@nestjs/common";
import { guardAll } from "argward";
import * as specs from "./specs.gen.js";

export const PRICES = Symbol("prices");

/** @spec positive integer */
export type Cents = number;

@Injectable()
export class Catalogue {
  constructor(@Inject(PRICES) private readonly prices: Record<string, number>) {}

  priceOf(/** @spec upper */ sku: string): Cents {
    const price = this.prices[sku];
    if (price === undefined) throw new NotFoundException("No such product.");
    return price;
  }
}
guardAll(Catalogue, specs.Catalogue);
