import { parse } from "node:querystring";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { is, OTHERS, rest } from "argward";
import { testCases } from "../../support/spec-cases";

class Account {
  get id() {
    return 1;
  }
  close() {}
}
class Savings extends Account {}
function Legacy() {}

describe("classes, patterns and null", () => {
  testCases([
    [Account, [new Account(), new Savings()], [{ id: 1 }, "type"], [Account, "type"], [null, "type"]],
    [Legacy, [new Legacy()], [{}, "type"]],
    [Number, [1], [NaN, "value"], [new Number(1), "type"]],
    [Date, [new Date()], [new Date(NaN), "value"], [0, "type"]],
    [/^\d+$/, ["12"], ["a", "value"], [12, "type"]],
    [/a/g, ["a", "a", "ba"], ["b", "value"]],
    [/a/y, ["a", "a"], ["ba", "value"]],
    [null, [null], [undefined, "type"]],
  ]);

  test("the caller's RegExp is left as it was", () => {
    const pattern = Object.assign(/a/g, { lastIndex: 5 });
    expect(is("a", pattern)).toBe(true);
    expect(pattern.lastIndex).toBe(5);
  });

  test("a class decides through Symbol.hasInstance", () => {
    class Even {
      static [Symbol.hasInstance] = (value) => value?.count % 2 === 0;
    }
    expect([is({ count: 2 }, Even), is({ count: 1 }, Even)]).toEqual([true, false]);
  });
});

describe("arrays and tuples", () => {
  testCases([
    [[String], [[], ["a", "b"]], [["a", 1], "type 1"], ["a", "type"]],
    [[["int"]], [[[1]]], [[[1, ""]], "type 0.1"]],
    [[String, Number], [["a", 1]], [["a"], "missing 1"], [["a", 1, undefined], "unexpected 2"]],
    [
      ["string", "int?"],
      [["a"], ["a", 1]],
      [[], "missing 0"],
    ],
    [
      ["string", rest(Date)],
      [["a"], ["a", new Date()]],
      [["a", new Date(), 1], "type 2"],
    ],
    [["string", "...int[]"], [["a", 1, 2]], [["a", "b"], "type 1"]],
  ]);
});

describe("shapes", () => {
  const tag = Symbol("tag");

  testCases([
    [
      { id: "int" },
      [{ id: 1, other: 2 }, new Savings()],
      [null, "type"],
      [Object.assign([], { id: 1 }), "type"],
    ],
    [{ close: Function }, [new Savings()], [{}, "missing close"]],
    [{ page: "numeric" }, [parse("page=2")], [parse(""), "missing page"]],
    [{ db: { port: "int" } }, [{ db: { port: 1 } }], [{}, "missing db"], [{ db: {} }, "missing db.port"]],
    [{ a: "int", b: "int" }, [{ a: 1, b: 2 }], [{ a: undefined }, "type a", "missing b"]],
    [{ length: "int" }, [{ length: 1 }], ["a", "type"], [[], "type"]],
    [{ [tag]: "int" }, [{ [tag]: 1 }], [{}, "missing Symbol(tag)"]],
    [{ a: "any", b: "!string" }, [{}], [{ b: "" }, "type b"]],
    [runInNewContext("({ at: Date, ids: [Number], code: /a/ })"), [{ at: new Date(), ids: [1], code: "a" }]],
  ]);

  describe("do not see the members of Object.prototype", () => {
    testCases([
      [{ constructor: "string?" }, [{}, runInNewContext("({})")], [{ constructor: 1 }, "type constructor"]],
      [{ toString: "function" }, [new Date(), { toString() {} }], [{}, "missing toString"]],
    ]);
  });

  describe("take a function only if they have a required key", () => {
    const client = Object.assign(() => {}, { get() {} });
    testCases([
      [{ get: "function" }, [client], [() => {}, "missing get"]],
      [{ retries: "int?" }, [{}], [() => {}, "type"]],
      [{}, [{}], [client, "type"]],
    ]);
  });

  describe("with OTHERS", () => {
    testCases([
      [
        { id: "string", [OTHERS]: "int" },
        [{ id: "a" }, { id: "a", b: 1 }],
        [{ id: 1, b: "" }, "type id", "type b"],
      ],
      [{ [OTHERS]: { qty: "int" } }, [{}, { a: { qty: 1 } }], [{ a: {} }, "missing a.qty"]],
      [{ [OTHERS]: "int" }, [{ [tag]: "" }], [JSON.parse('{"__proto__":""}'), "type __proto__"]],
      [{ a: "int?", [OTHERS]: "never" }, [{ a: 1 }], [{ b: 1 }, "type b"]],
    ]);
  });
});
