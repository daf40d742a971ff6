import { guard } from "argward";

export const held = guard((line: { sku: string }) => line, [{ sku: "string" }]);
// error: "argument 0: qty has no spec"
guard((line: { sku: string; qty: number }) => line, [{ sku: "string" }]);
