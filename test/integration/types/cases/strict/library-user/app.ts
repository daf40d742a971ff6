import { guard } from "argward";
import { guardLine, line, table, takesLine } from "../../out/strict/library/shop.js";

// Each of these has drifted, which is an error only for those who asked for it.
interface Line {
  sku: string;
  qty: number;
}

guard((item: Line) => item, [line]);
guardLine((item: Line) => item, ["line"]);

@table
export class Cart {
  add(_item: Line) {}
  @takesLine remove(_item: Line) {}
}
