// A row that is a getter is read at the first call, and then means what it would have meant at once.
import { expect, test, vi } from "vitest";
import { args, createGuards, guard, guardAll, guarded, GuardError, SpecError } from "argward";
import { contractOf } from "argward/schema";
import { thrown } from "../../support/thrown";

const getters = (rows) =>
  Object.defineProperties(
    {},
    Object.fromEntries(Object.keys(rows).map((key) => [key, { get: () => rows[key], enumerable: true }])),
  );

const stock = () =>
  class Stock {
    add(qty) {
      return qty;
    }
  };

test("a row is read once, by the first call of its own method", () => {
  const read = vi.fn((key) => [`${key}: int`]);
  class Stock {
    add(_qty) {}
    static make(_size) {}
  }
  guardAll(Stock, {
    get add() {
      return read("qty");
    },
    get "static make"() {
      return read("size");
    },
  });
  const { add } = Stock.prototype;
  expect([read.mock.calls, add.name, add.length]).toEqual([[], "add", 1]);
  expect(() => new Stock().add("1")).toThrow("Stock.add(): qty must be an integer");
  for (let count = 0; count < 100; count++) new Stock().add(count);
  expect(thrown(() => new Stock().add(0.5)).stack.split("\n")[1]).toContain("getters.test.ts");
  expect([read.mock.calls, Stock.prototype.add]).toEqual([[["qty"]], add]);
  expect(() => Stock.make("1")).toThrow("Stock.make(): size must be an integer");
});

test("names and options are those of the definition", () => {
  const own = createGuards({ types: { qty: "int" } });
  const Stock = own.guardAll(stock(), getters({ add: ["qty", "port?"] }));
  own.define("qty", "string");
  own.define("port", "string");
  own.configure({ mode: "off" });
  expect(new Stock().add(1, 80)).toBe(1);
  expect(() => new Stock().add("1")).toThrow(GuardError);
});

test("a row's own options outrank the table's, and a later decorator's outrank both", () => {
  const report = vi.fn();
  const rows = getters({ add: { args: ["int"], mode: "report", report, name: "Row.add" } });
  expect(new (guardAll(stock(), rows, { mode: "throw" }))().add("1")).toBe("1");
  expect(report.mock.calls.map(([error]) => error.target)).toEqual(["Row.add"]);

  const Stock = guardAll(stock(), rows);
  const { add } = Stock.prototype;
  const foreign = { value: (qty) => add(qty) };
  Object.defineProperty(Stock.prototype, "add", guarded({ mode: "throw" })(Stock.prototype, "add", foreign));
  expect(() => new Stock().add("1")).toThrow(GuardError);
});

test("where the mode is off, a method stays unwrapped unless its row says otherwise", () => {
  const Plain = stock();
  const { add } = Plain.prototype;
  expect(guardAll(Plain, getters({ add: ["int"] }), { mode: "off" }).prototype.add).toBe(add);
  const own = createGuards({ mode: "off" });
  const Strict = own.guardAll(stock(), getters({ add: { args: ["int"], mode: "throw" } }));
  expect(() => new Strict().add("1")).toThrow(GuardError);
});

test("a contract can be read before any call, also through a bound method", () => {
  const rows = getters({ add: { args: ["qty: int"], description: "Adds." } });
  for (const reach of [(add) => add, (add) => add.bind({})]) {
    const { description, params } = contractOf(reach(guardAll(stock(), rows).prototype.add));
    expect([description, params[0].name]).toEqual(["Adds.", "qty"]);
  }
});

test("a method that was taken before the table binds its guard", () => {
  const Stock = stock();
  const { add } = Stock.prototype;
  guardAll(Stock, getters({ add: ["int"] }));
  expect(() => add.bind({})("1")).toThrow(GuardError);
});

test("decorators, a base class and an async method are as with any row", async () => {
  class Base {
    @args("string")
    tag(_name, _count) {}
    async load(_id) {}
  }
  guardAll(Base, getters({ tag: ["int", "int"], load: ["int"] }));
  class Sub extends Base {}
  guardAll(Sub, getters({ load: ["positive"] }));
  new Base().tag("a", 1);
  expect(() => new Base().tag("a", "1")).toThrow(GuardError);
  await new Base().load(-1);
  await expect(new Sub().load(-1)).rejects.toThrow("Sub.load()");
  await expect(new Sub().load(0.5)).rejects.toThrow("Base.load()");
});

test.each([
  ["strng", "strng"],
  [{ yields: "int" }, "An async function yields nothing"],
])("the faulty row %j fails each call, and the method never runs", (row, words) => {
  const body = vi.fn();
  class Stock {
    async add() {
      body();
    }
  }
  guardAll(Stock, getters({ add: row }));
  for (const error of [1, 2].map(() => thrown(() => new Stock().add()))) {
    expect(error).toBeInstanceOf(SpecError);
    expect(error.message).toContain(words);
  }
  expect(body).not.toHaveBeenCalled();
});

test("a table that has drifted is still refused at once, and a getter may give false", () => {
  expect(() => guardAll(stock(), getters({ ad: ["int"] }))).toThrow('No method for the row "ad"');
  expect(() => guardAll(Object.freeze(stock().prototype).constructor, getters({ add: ["int"] }))).toThrow(
    "frozen",
  );
  expect(new (guardAll(stock(), getters({ add: false, gone: false })))().add("1")).toBe("1");
});

test("for an object, an accessor or a function that may follow new, the row is read at once", () => {
  class Till {
    set total(_value) {}
  }
  function Old() {}
  Old.prototype.add = function () {};
  for (const [target, key] of [
    [{ add() {} }, "add"],
    [Till, "set total"],
    [Old, "add"],
  ])
    expect(() => guardAll(target, getters({ [key]: "strng" }))).toThrow(SpecError);
  expect(() => guard(() => {}, getters({ add: ["int"] }).add)("1")).toThrow(GuardError);
});
