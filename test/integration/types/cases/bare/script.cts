import { check, type Infer, optional } from "argward";
import { isUuid } from "argward/is";
import { type Schema, schemaOf } from "argward/schema";

declare module "argward" {
  interface Types {
    fromRequire: 2;
  }
}

export const two: Infer<"fromRequire"> = check(2, "fromRequire");
// error: '3' is not assignable to type '2'
export const three: Infer<"fromRequire"> = 3;
export const id = check("", "uuid");
export const ids: (typeof id)[] = [""].filter(isUuid);
export const spec = optional("int");
export const schema: Schema<2> = schemaOf("fromRequire");
