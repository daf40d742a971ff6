import { arg, args, guardAll, guarded, overloads, returns } from "argward";
import { contractOf, toJsonSchema } from "argward/schema";
import { logged } from "../fixtures/foreign.js";
import { configured, equal, isSpecError, ownGuards, same, test } from "../harness.js";

const typeOf = (schema) => schema && toJsonSchema(schema).type;

/** A contract in one line. */
function outline(fn) {
  const { name, params, returns: result } = contractOf(fn);
  return `${name}(${params.map((param) => `${param.name}: ${typeOf(param.schema) ?? "any"}`).join(", ")}): ${typeOf(result)}`;
}

for (const mode of ["throw", "off"]) {
  test(`contractOf reads stacked decorators and statics, under mode "${mode}"`, () =>
    configured({ mode }, () => {
      @guarded({ description: "Of the class." })
      class Stock {
        @guarded({ description: "Adds." })
        @returns("boolean")
        @arg(1, "qty: int")
        @arg(0, "sku: string")
        add(_sku, _qty) {}
        @args("int")
        static of(_size, _unchecked) {}
        plain() {}
      }
      same(outline(new Stock().add), "add(sku: string, qty: integer): boolean");
      same(outline(Stock.of), "of(arg0: integer, arg1: any): undefined");
      equal(
        [contractOf(Stock.prototype.add).description, contractOf(Stock.of).description],
        ["Adds.", undefined],
      );
      equal([contractOf(Stock.prototype.plain), contractOf(Stock)], [undefined, undefined]);
    }));

  test(`contractOf reads a table, under mode "${mode}"`, () => {
    class Base {
      find(_id) {}
    }
    const specs = { add: ["sku: string", "qty: number"], list: [], find: ["id: int"], log: false };
    @guarded({ specs, mode })
    class Stock extends Base {
      @arg(1, "count: int")
      add(_sku, _qty) {}
      list() {}
      log() {}
    }
    const stock = new Stock();
    same(outline(stock.add), "add(sku: string, count: integer): undefined");
    same(outline(stock.list), "list(): undefined");
    same(outline(stock.find), "find(id: integer): undefined");
    equal([contractOf(stock.log), contractOf(Base.prototype.find)], [undefined, undefined]);
  });

  test(`contractOf sees through foreign wrappers, under mode "${mode}"`, () => {
    @guarded({ mode })
    class Stock {
      @returns("boolean")
      @logged()
      @args("sku: string")
      between(_sku) {}
      @logged()
      @args("sku: string")
      covered(_sku) {}
      @args("qty: string")
      @logged()
      @args("int")
      converted(_qty) {}
    }
    const stock = new Stock();
    same(outline(stock.between), "between(sku: string): boolean");
    same(outline(stock.covered), "covered(sku: string): undefined");
    same(outline(stock.converted), "converted(qty: string): undefined");
  });
}

test("contractOf cannot see under a foreign wrapper that nothing of ours has met", () => {
  class Stock {
    @logged()
    @args("string")
    add(_sku) {}
  }
  same(contractOf(Stock.prototype.add), undefined);
});

test("contractOf joins two sets of guards, and a row to the method that it inherits", () => {
  const own = ownGuards({ types: { small: "number{,9}" } });
  class Base {
    @own.args("small")
    @args("qty: int")
    add(_qty) {}
  }
  const Stock = guardAll(class extends Base {}, { add: ["positive"] });
  const schema = toJsonSchema(contractOf(Stock.prototype.add).input).properties;
  equal(schema, { qty: { type: "integer", minimum: 1, maximum: 9 } });
});

/** Binds a method for each instance, in either mode. */
function bound(first, second, descriptor) {
  if (typeof second !== "object") {
    return {
      configurable: true,
      get() {
        return descriptor.value.bind(this);
      },
    };
  }
  second.addInitializer(function () {
    this[second.name] = this[second.name].bind(this);
  });
}

test("contractOf reads a bound method, unless arguments are bound too", () => {
  class Stock {
    @bound
    @args("sku: string")
    below(_sku) {}
    @args("sku: string")
    @bound
    above(_sku) {}
    @args("sku: string")
    byHand(_sku) {}
  }
  const stock = new Stock();
  same(outline(stock.below), "below(sku: string): undefined");
  same(outline(stock.above), "above(sku: string): undefined");
  same(outline(stock.byHand.bind(stock)), "byHand(sku: string): undefined");
  same(contractOf(stock.byHand.bind(stock, "tea")), undefined);
});

test("contractOf reads a constructor, and refuses overloads", () => {
  @args("size: int")
  class Stock {
    constructor(_size) {}
    @overloads(["int"], ["string"])
    find(_key) {}
  }
  equal(contractOf(Stock).toArguments({ size: 1 }), [1]);
  isSpecError(() => contractOf(Stock.prototype.find), "find() has overloads");
});

test("a constructor has a contract if a list or overloads are given, even an empty list", () => {
  @args()
  class Plain {}
  @overloads(["int"], ["string"])
  class Twofold {}
  equal(contractOf(Plain).params, []);
  isSpecError(() => contractOf(Twofold), "has overloads");
});
