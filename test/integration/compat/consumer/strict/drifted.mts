import { args } from "argward";

export class Cart {
  @args({ sku: "string" })
  add(_line: { sku: string }): void {}

  // @ts-expect-error -- the spec lacks a key
  @args({ sku: "string" })
  remove(_line: { sku: string; qty: number }): void {}
}
