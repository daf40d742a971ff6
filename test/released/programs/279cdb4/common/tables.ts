import { deepEqual, equal, notEqual, rejects, throws } from "node:assert/strict";
import { test } from "node:test";
import { arg, createGuards, guardAll, guarded, SpecError, type Table } from "argward";
import { hasIssues, refuses, repeat, same, smuggled } from "../../support.js";

export const stockTable = {
  add: ["sku: string+", "qty: int{1,99}"],
  count: { args: ["string"], returns: "+int" },
  load: { returns: "Promise<int>" },
  "static of": ["int"],
  "set limit": ["positive"],
  "get label": { returns: "string+" },
  log: false,
} as const satisfies Table;

export const byTable = guarded({ specs: stockTable });

@byTable
export class Stock {
  name = "tea";
  add(sku: string, qty: number) {
    return this.log(qty);
  }
  count(sku: string) {
    return sku.length - 1;
  }
  async load(value: number) {
    return value;
  }
  static of(_size: number) {
    return new Stock();
  }
  set limit(_limit: number) {}
  get label() {
    return this.name;
  }
  log(value: unknown) {
    return value;
  }
}

test("each kind of row", async () => {
  repeat(() => {
    const stock = Stock.of(1);
    stock.limit = 1;
    deepEqual([stock.add("tea", 2), stock.count("tea"), stock.label, stock.log(null)], [2, 2, "tea", null]);
    const { target, issues } = refuses(() => stock.add("", 100));
    equal(target, "Stock.add");
    hasIssues(issues, [
      { index: 0, label: "sku", path: [], code: "value" },
      { index: 1, label: "qty", path: [], code: "value" },
    ]);
    refuses(() => stock.count(""), "return");
    refuses(() => Stock.of(0.5));
    refuses(() => (stock.limit = 0));
    stock.name = "";
    refuses(() => stock.label, "return");
  });
  equal(await new Stock().load(1), 1);
  await rejects(new Stock().load(0.5), { kind: "return" });
});

test("a method with no row, a row with no method and a second table are SpecErrors", () => {
  const fresh = () =>
    class {
      open(_id: number) {}
    };
  const faulty: Table[] = [{}, { open: ["int"], close: [] }];
  for (const table of faulty) throws(() => guardAll(fresh(), table), SpecError);
  const Door = guardAll(fresh(), { open: ["int"] });
  throws(() => guardAll(Door, { open: ["positive"] }), SpecError);
});

test("a decorator wins at its own position", () => {
  @guarded({ specs: { move: ["int", "int"] } })
  class Piece {
    @arg(1, "positive")
    move(x: number, y: number) {
      return x + y;
    }
  }
  equal(new Piece().move(1, 0.5), 1.5);
  refuses(() => new Piece().move(0.5, 1));
  refuses(() => new Piece().move(1, -1));
});

test("guardAll changes a class in place, and leaves its base alone", () => {
  class Base {
    find(id: number) {
      return id;
    }
  }
  class Users extends Base {}
  const returned = guardAll(Users, { find: ["int"] }, { exact: true });
  same<typeof returned, typeof Users>(true);
  equal(returned, Users);
  refuses(() => new Users().find(0.5));
  refuses(() => Reflect.apply(new Users().find, undefined, [1, 2]), "arity");
  equal(new Base().find(0.5), 0.5);
});

test("guardAll makes a new object, whose other properties are the original's", () => {
  const plain = { half: (size: number) => size / 2, unit: "cm" };
  const sizes = guardAll(plain, { half: ["positive"] });
  notEqual(sizes, plain);
  sizes.unit = "mm";
  deepEqual([sizes.half(3), plain.half(-3), plain.unit], [1.5, -1.5, "mm"]);
  refuses(() => sizes.half(-3));
});

test("a row's options outrank the table's, and an instance has its own names", () => {
  const seen: unknown[] = [];
  const own = createGuards({ types: { qty: "int{1,9}" }, report: (error) => seen.push(error) });
  const echo = (qty: number) => qty;
  const shop = own.guardAll(
    { lax: echo, firm: echo },
    { lax: ["qty"], firm: { args: ["qty"], mode: "throw" } },
    { mode: "report" },
  );
  deepEqual([shop.lax(10), seen.length], [10, 1]);
  refuses(() => shop.firm(smuggled("1")));
});

export function doesNotCompile(): void {
  // @ts-expect-error the row contradicts its parameter
  guardAll({ half: (size: number) => size / 2 }, { half: ["string"] });
}
