import { Inject, Injectable, NotFoundException } from "@nestjs/common";
import { args, returns } from "argward";

export const PRICES = Symbol("prices");

@Injectable()
@args("prices: Record<upper, number>")
export class Catalogue {
  constructor(@Inject(PRICES) private readonly prices: Record<string, number>) {}

  @args("sku: upper")
  @returns("positive integer")
  priceOf(sku: string): number {
    const price = this.prices[sku];
    if (price === undefined) throw new NotFoundException("No such product.");
    return price;
  }
}
