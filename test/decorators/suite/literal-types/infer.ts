import "reflect-metadata";
import { guarded } from "argward";
import type { Address } from "../fixtures/types.js";
import { gives, test } from "../harness.js";

test("infer passes literal, template, bigint, tuple and keyof types", () => {
  class Service {
    @guarded({ infer: true })
    literal(
      _a: "x" | "y",
      _b: -1 | 1,
      _c: `id-${string}`,
      _d: bigint,
      _e: readonly [1, 2],
      _f: keyof Address,
    ) {}
  }
  gives(() => new Service().literal("x", -1, "id-1", BigInt(1), [1, 2], "city"), undefined);
});
