import { guardAll } from "../../../dist/index.js";
import { Nested, Rows, Scalars } from "../../.work/generated/services.mjs";
import * as specs from "../../.work/generated/specs.mjs";

export { distinct } from "../table.mjs";

export const guards = {
  scalars: () => new (guardAll(Scalars, specs.Scalars))(),
  nested: () => new (guardAll(Nested, specs.Nested))(),
  rows: () => new (guardAll(Rows, specs.Rows))(),
};
