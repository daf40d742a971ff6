import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import {
  allOf,
  anyOf,
  check,
  createGuards,
  exact,
  explain,
  guard,
  is,
  lazy,
  named,
  optional,
  OTHERS,
  predicate,
  where,
} from "argward";
import { passes } from "../../src/engine/run";
import { walk } from "../../src/engine/explain/walker";
import { createNames } from "../../src/spec/names/lookup";
import { takingPromises } from "../../src/spec/tree/taking-promises";
import { readReturn, readValue } from "../../src/spec/read/read";
import { faults, testCases } from "../support/spec-cases";
import { thrown } from "../support/thrown";

/** The keys of `target` that `check` gets, and those that it asks for with `in`. */
function track(target, check) {
  const seen = { get: new Set(), has: new Set() };
  const trap = (name) => (object, key) => (seen[name].add(key), Reflect[name](object, key));
  check(new Proxy(target, { get: trap("get"), has: trap("has") }));
  return { got: [...seen.get], asked: [...seen.has] };
}

const passEverywhere = (spec) => (value) => {
  expect(is(value, spec)).toBe(true);
  expect(walk(readValue(spec, createNames()), value, { jit: true, maxDepth: 1000 })).toEqual([]);
};

describe("what any value would fit is not read", () => {
  test.each([
    ["any"],
    ["unknown"],
    ["any?"],
    ["b: any"],
    ["int | any"],
    ["any & unknown"],
    [named("b", optional("any"))],
  ])("a key of %j", (b) => {
    expect(track({ a: 1, b: 2 }, passEverywhere({ a: "int", b })).got).toEqual(["a"]);
  });

  test("a key of a defined name, also when the value fails", () => {
    const guards = createGuards({ types: { payload: "any" } });
    const spec = { a: "int", b: "payload" };
    expect(track({ a: 1, b: 2 }, (value) => guards.assert(value, spec)).got).toEqual(["a"]);
    expect(track({ a: "", b: 2 }, (value) => guards.explain(value, spec)).got).toEqual(["a"]);
  });

  test.each([
    ["[int, any]", ["0"]],
    ["[int, ...any[]]", ["0"]],
    ["unknown[]", []],
    ["ArrayLike<any>", []],
    ["Iterable<any>", []],
  ])("the items of %s", (spec, indexes) => {
    const { got } = track([1, 2], passEverywhere(spec));
    expect(got.filter((key) => /^\d/.test(String(key)))).toEqual(indexes);
  });

  test.each([
    ["Record<string, any>"],
    ["Record<camel, any>"],
    ["Record<PropertyKey, any>"],
    [{ [OTHERS]: "any" }],
  ])("the values of %j", (spec) => expect(track({ a: 1 }, passEverywhere(spec)).got).toEqual([]));

  testCases([
    ["[int, any]", [[1], [1, 2]], [[1, 2, 3], "unexpected 2"]],
    ["Record<camel, any>", [{ aB: 1 }], [{ a_b: 1 }, "unexpected a_b"]],
    [exact({ a: "any" }), [{}, { a: 1 }], [{ b: 1 }, "unexpected b"]],
    ["Map<any, any>", [new Map([[1, 2]])], [new Set(), "type"]],
    ["any[]", [[1]], ["a", "type"]],
  ]);
});

const promise = Promise.resolve({ retries: 1 });
class Query {
  then() {}
}

describe("a promise that has none of a shape's keys", () => {
  const options = { retries: "int?" };
  const refused = [promise, runInNewContext("Promise.resolve()"), new Query(), { then() {} }].map((value) => [
    value,
    "type",
  ]);
  const withKey = Object.assign(Promise.resolve(), { retries: 1 });

  testCases([
    [options, [{}, { other: 1 }, { then: 1 }, new Date(), withKey], ...refused],
    [{ retries: "any" }, [{}, withKey], ...refused],
    [{ retries: where((value) => value !== null) }, [{}], ...refused],
    [exact(options), [{}, withKey], [promise, "type"]],
    [optional(options), [undefined], [promise, "type"]],
    [allOf(options, { delay: "int?" }), [{}], [promise, "type"]],
    [{ options }, [{ options: {} }], [{ options: promise }, "type options"]],
    ["{ kind?: 'a' } | { kind: 'b' }", [{}], [promise, "missing kind"]],
    [{}, [promise]],
    ["object", [promise]],
    [{ catch: "function?" }, [promise]],
    [
      "promise & { cancel?: function }",
      [promise],
      [Object.assign(Promise.resolve(), { cancel: 1 }), "type cancel"],
    ],
    [allOf(options, Query), [new Query()]],
    [allOf({ then: "function" }, options), [promise]],
  ]);

  test("is still missing a required key", () => {
    expect(faults(promise, { id: "int" })).toEqual(["missing id"]);
  });

  test("costs an ordinary object no read of then, and two questions only if it has none of the keys", () => {
    const fits = predicate(options);
    expect(track({ retries: 1 }, fits)).toEqual({ got: ["retries"], asked: [] });
    expect(track({}, fits)).toEqual({ got: ["retries"], asked: ["then", Symbol.toStringTag] });
  });

  describe("under takingPromises()", () => {
    const fits = (value, spec) => {
      const node = takingPromises(readReturn(spec, createNames()));
      const verdict = passes(node, value, { jit: true, maxDepth: 1000 });
      expect(!walk(node, value, { jit: true, maxDepth: 1000 }).length).toBe(verdict);
      return verdict;
    };

    test.each([
      [options],
      [exact(options)],
      ["Record<string, int>"],
      [anyOf(null, options)],
      [allOf(options, { delay: "int?" })],
      [lazy(() => optional(options))],
    ])("passes at the top, where other values fit as before (case %#)", (spec) => {
      expect([promise, { retries: 1 }, { retries: "1" }].map((value) => fits(value, spec))).toEqual([
        true,
        true,
        false,
      ]);
      expect(is(promise, spec)).toBe(false);
    });

    test("is still refused further down", () => {
      expect(fits({ options: promise }, { options })).toBe(false);
    });

    test("keeps a label", () => {
      expect(takingPromises(readReturn("found: { a?: int } | null", createNames())).label).toBe("found");
    });
  });
});

describe("a value whose contents no key shows", () => {
  class Registry extends Map {
    get [Symbol.toStringTag]() {
      return "Registry";
    }
  }
  class Settings {
    host = "a";
  }
  const containers = [
    new Map([["a", {}]]),
    new Set([1]),
    new WeakMap(),
    new WeakSet(),
    new Registry(),
    runInNewContext("new Map()"),
    promise,
    new Query(),
    new Headers({ a: "b" }),
    new URLSearchParams("a=b"),
    new FormData(),
    new Map().values(),
    (function* () {})(),
  ];
  const refused = containers.map((value) => [value, "type"]);
  const tagged = { a: "b", [Symbol.toStringTag]: "AxiosHeaders", [Symbol.iterator]: () => [].values() };

  testCases([
    ["Record<string, string>", [{}, new Settings(), Object.create(null), tagged], ...refused],
    ["{ a?: string, [key: string]: string }", [{ b: "" }], ...refused],
    [{ [OTHERS]: "string" }, [{ b: "" }], ...refused],
    ["Record<number, any>", [{ 1: "" }], ...refused],
    [exact({ a: "int?" }), [{}], ...refused],
    [{ size: "int", [OTHERS]: "string" }, [{ size: 1 }], [new Map(), "type"]],
    [exact({ size: "int" }), [new Map()]],
    [{ limit: "Numeral<int{1,50}>?" }, [{}, new Settings(), tagged], ...refused],
    [optional({ limit: "any" }), [undefined], ...refused],
    [allOf({ limit: "int?" }, { page: "int?" }), [{}], ...refused],
    [allOf({ limit: "int?" }, where(Boolean)), [{}], ...refused],
    ["object & { limit?: int }", containers],
    [allOf({ limit: "int?" }, {}, "Record<string, any>"), [{}], [containers[0], "type"]],
    [allOf(Map, anyOf({ a: "int?" }, { b: "int?" })), [new Map()]],
    [allOf(Map, optional({ a: "int?" })), [new Map()]],
    [{}, containers],
    [{ toString: "function?" }, [new Map(), new Set()]],
    [allOf(anyOf(Map, "!int"), { name: "string?" }), [new Map()]],
    [{ size: "int?" }, [new Map()]],
    [
      "Map<string, object> & { name?: string }",
      [containers[0]],
      [Object.assign(new Map(), { name: 1 }), "type name"],
    ],
    [allOf(Registry, allOf({ a: "int?" }, { b: "int?" })), [new Registry()]],
    ["iterable & { name?: string }", [new Set(), new FormData()]],
    [allOf({ get: "function" }, { name: "string?" }), [new Headers()]],
    ["Record<string, function>", [{ then() {} }]],
    ["Record<string, any>", containers],
    ["Record<string | number, unknown>", containers],
  ]);

  test("is refused as a result too", () => {
    expect(guard(() => new Map([["limit", "x"]]), { returns: { limit: "int?" } })).toThrow("received a Map");
  });

  test.each([
    [new URLSearchParams("limit=5"), "an instance of URLSearchParams"],
    [new FormData(), "an instance of FormData"],
    [new Headers({ limit: "5" }), "an instance of Headers"],
    [new Map([["limit", "5"]]), "a Map of size 1"],
  ])("is named where a required key is not found in it (case %#)", (value, words) => {
    const { message, issues } = thrown(() => check(value, { limit: "string", page: "string" }));
    expect(message).toBe(
      `value must be an object with the keys "limit" and "page" (received ${words}; its entries are not keys)`,
    );
    expect(issues[0]).toMatchObject({ code: "missing", path: ["limit"] });
  });

  test("is not process.env", () => {
    expect(explain(process.env, "Record<string, string>")).toEqual([]);
  });
});

describe("a built-in member of a query or a form is no data key", () => {
  const query = new URLSearchParams("size=50&sort=name");
  const forms = [query, new FormData()];
  const refused = forms.map((value) => [value, "type"]);
  class Search extends URLSearchParams {
    get limit() {
      return Number(this.get("limit"));
    }
  }

  testCases([
    [{ size: "int{1,100}" }, [{ size: 50 }, new Set([1])], ...refused],
    [{ size: "int?", page: "int?" }, [{}], ...refused],
    [exact({ size: "int" }), [{ size: 1 }], ...refused],
    [allOf({ size: "int" }, { page: "int?" }), [{ size: 1 }], ...refused],
    [{ sort: "string" }, [{ sort: "name" }], ...refused],
    [{ keys: "defined" }, [{ keys: [] }], ...refused],
    [{ values: "any" }, [{}], ...refused],
    [anyOf("{ kind?: 'a', size: int }", "{ kind: 'b' }"), [{ size: 1 }], [query, "missing kind"]],
    [{ append: "function", getAll: "function", sort: "function" }, [query]],
    [{ has: "function", size: "int" }, [query]],
    [allOf(URLSearchParams, { size: "int{2}" }), [query], [new URLSearchParams(), "value size"]],
    [{ limit: "int" }, [new Search("limit=5")]],
  ]);

  test("which holds for each member that the platform has", () => {
    for (const form of forms) {
      const members = Object.keys(Object.getPrototypeOf(form)).filter((key) => key !== "toString");
      expect(members.length).toBeGreaterThan(9);
      expect(members.filter((key) => is(form, { [key]: "defined" }))).toEqual([]);
    }
  });
});
