import { runInNewContext } from "node:vm";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  allOf,
  anyOf,
  assert,
  exact,
  explain,
  guard,
  GuardError,
  is,
  lazy,
  not,
  OTHERS,
  predicate,
  signatures,
  where,
} from "argward";
import { thrown } from "../support/thrown";

const tree = { value: "int", children: [lazy(() => tree)] };

describe("a getter that answers differently each time", () => {
  const badAtFirst = (rest = {}) => {
    let reads = 0;
    return Object.defineProperty({ ...rest }, "value", { get: () => (reads++ ? 1 : "1") });
  };

  test.each([
    ["a shape", { value: "int" }, badAtFirst],
    ["a list", [{ value: "int" }], () => [badAtFirst()]],
    ["a recursive spec", tree, () => badAtFirst({ children: [] })],
  ])("is refused by %s once a check has failed", (_name, spec, make) => {
    const body = vi.fn();
    expect(thrown(() => guard(body, [spec])(make())).issues).toHaveLength(1);
    expect(body).not.toHaveBeenCalled();
    expect(() => assert(make(), spec)).toThrow(/changed while it was being checked/);
    expect(explain(make(), spec)).toHaveLength(1);
    expect(() => guard(make, { returns: spec })()).toThrow(GuardError);
  });

  test("is refused in a value that only the walker can judge", () => {
    const node = { rows: [badAtFirst()] };
    const spec = {
      check: where(() => true),
      next: lazy(() => anyOf(spec, "undefined")),
      rows: [{ value: "int" }],
    };
    expect(is(node, spec)).toBe(false);
  });

  test("is read once on a good call, whatever the number of checks on it", () => {
    const get = vi.fn(() => 2);
    guard(() => {}, [{ value: "(int & even){1,5}?" }])(Object.defineProperty({}, "value", { get }));
    expect(get).toHaveBeenCalledOnce();
  });

  test("cannot make an array grow without end", () => {
    const items = [];
    const growing = () => Object.defineProperty({}, "value", { get: () => items.push(growing()) });
    items.push(growing());
    expect(is(items, [{ value: "int" }])).toBe(true);
    expect(items).toHaveLength(2);
  });
});

describe("a proxy", () => {
  test("is checked as what it stands for, and only read", () => {
    const refuseWrite = () => expect.unreachable();
    const readOnly = (target) =>
      new Proxy(target, { set: refuseWrite, defineProperty: refuseWrite, deleteProperty: refuseWrite });
    expect(is(readOnly({ ids: readOnly([1]) }), exact({ ids: "int[]" }))).toBe(true);
    expect(explain(readOnly({ ids: readOnly(["1"]) }), exact({ ids: "int[]" }))[0].path).toEqual(["ids", 0]);
  });

  test("with an endless prototype chain gets a verdict", () => {
    const endless = new Proxy({}, { getPrototypeOf: () => endless });
    expect(() => assert(endless, "error | generator | plain")).toThrow(GuardError);
  });
});

test("a set or map cannot hide its items behind an iterator of its own", () => {
  const lying = (collection) => Object.assign(collection, { [Symbol.iterator]: () => [].values() });
  expect(is(lying(new Set(["1"])), "Set<int>")).toBe(false);
  expect(is(lying(new Map([[1, "1"]])), "Map<int, int>")).toBe(false);
});

describe("a polluted Object.prototype", () => {
  function polluted(properties, action) {
    Object.assign(Object.prototype, properties);
    try {
      return action();
    } finally {
      for (const key of Object.keys(properties)) delete Object.prototype[key];
    }
  }

  test("supplies no key, even to a guard that was warm before", () => {
    const promote = guard(() => {}, [{ isAdmin: "boolean" }]);
    for (let call = 0; call < 20_000; call++) promote({ isAdmin: false });
    expect(polluted({ isAdmin: true }, () => thrown(() => promote({}))).issues).toMatchObject([
      { code: "missing" },
    ]);
  });

  test("supplies no key that was defined on it unseen, to a predicate or a result either", () => {
    const spec = { role: "string" };
    const [fits, load] = [predicate(spec), guard((given) => given, { returns: spec })];
    expect(fits(load({ role: "user" }))).toBe(true);
    Object.defineProperty(Object.prototype, "role", { value: "admin", configurable: true });
    onTestFinished(() => delete Object.prototype.role);
    expect([fits({}), fits(load({ role: "user" }))]).toEqual([false, true]);
    expect(() => load({})).toThrow(GuardError);
  });

  test("hides no own or inherited key", () => {
    const values = [
      { role: 1 },
      Object.create({ role: 1 }),
      Object.create(Object.assign(Object.create(null), { role: 1 })),
    ];
    expect(polluted({ role: "x" }, () => values.map((value) => is(value, { role: "int" })))).toEqual([
      true,
      true,
      true,
    ]);
  });

  test("adds no unexpected key", () => {
    expect(polluted({ extra: "x" }, () => [is({}, exact({})), is({}, { [OTHERS]: "int" })])).toEqual([
      true,
      true,
    ]);
  });

  test("of another realm lends no built-in member", () => {
    expect(is(runInNewContext("({})"), { toString: "function" })).toBe(false);
  });

  test.each([
    { mode: "off" },
    { mode: "report" },
    { reveal: true },
    { error: "x", report: "x", exact: true, maxDepth: 0 },
    { args: [], returns: "never", overloads: [[]], name: "forged", message: "forged" },
    {
      rest: "x",
      spread: true,
      label: "forged",
      others: [],
      values: ["secret"],
      get: "x",
      value: "x",
      run: "x",
    },
    { 0: "x", 1: "x", 2: "x" },
  ])("with %j changes no outcome", (properties) => {
    const outcome = () => {
      const guarded = guard((given) => given, { args: [{ id: "[int]" }] });
      return [guarded({ id: [1] }, 2), thrown(() => guarded({ id: ["secret"] })).message];
    };
    expect(polluted(properties, outcome)).toEqual(outcome());
  });
});

describe("a check that starts another", () => {
  const sizeOf = guard((node) => node.children.length, [tree]);
  const leaf = { value: 1, children: [] };

  test("from a where test", () => {
    const spec = allOf(
      "object",
      where((node) => sizeOf(node) === 0),
    );
    expect(is(leaf, spec)).toBe(true);
    expect(thrown(() => is({}, spec)).target).toBe("anonymous");
  });

  test("from a getter, on the same recursive spec", () => {
    const cyclic = { value: 1, children: [] };
    cyclic.children.push(cyclic);
    const asking = {
      children: [],
      get value() {
        return sizeOf(cyclic);
      },
    };
    expect(is({ value: 1, children: [asking, leaf] }, tree)).toBe(true);
    expect(is({ value: 1, children: [asking, {}] }, tree)).toBe(false);
  });
});

describe("a cyclic value", () => {
  test("does not pass on an assumption that proved wrong", () => {
    const a = { b: lazy(() => b), id: "int" };
    const linkToA = lazy(() => a);
    const b = { a: linkToA };
    const value = { id: "bad" };
    value.b = { a: value };
    // The first branch passes `value.b` while it assumes that `value` fits. The second must not reuse that.
    expect(is(value, anyOf(linkToA, { b: a.b }))).toBe(false);
    value.id = 1;
    expect(is(value, anyOf(linkToA, { b: a.b }))).toBe(true);
  });

  test("shows each shared node to a where test once", () => {
    const test = vi.fn(() => true);
    const link = lazy(() => ({ id: where(test), links: [link] }));
    const shared = { id: 2, links: [] };
    const root = { id: 1, links: [shared, shared] };
    shared.links.push(root);
    expect(is(root, link)).toBe(true);
    expect(test.mock.calls).toEqual([[1], [2]]);
  });
});

describe("maxDepth", () => {
  const list = lazy(() => anyOf(null, { next: list }));
  const chain = (length) => Array.from({ length }).reduce((next) => ({ next }), null);

  test.each([1, 5, 1000])("of %i follows that many objects and no more", (maxDepth) => {
    const take = guard(() => "taken", { args: [list], ...(maxDepth < 1000 && { maxDepth }) });
    expect(take(chain(maxDepth))).toBe("taken");
    const [issue] = thrown(() => take(chain(maxDepth + 1))).issues;
    expect(issue).toMatchObject({
      code: "depth",
      expected: `at most ${maxDepth} ${maxDepth === 1 ? "level" : "levels"} deep`,
    });
    expect(issue.path).toHaveLength(maxDepth);
  });

  test("counts depth, not width", () => {
    expect(() => assert([chain(2), chain(2), chain(2)], [list], { maxDepth: 2 })).not.toThrow();
  });

  test("is not turned into a pass by not()", () => {
    expect(explain(chain(1001), not(list))).toMatchObject([{ code: "depth" }]);
  });

  test("leaves another branch free to accept the value", () => {
    expect(is(chain(1001), anyOf(list, "object"))).toBe(true);
  });
});

test("not(where()) is not taken to allow an absent value", () => {
  const isUndefined = where((value) => value === undefined);
  expect(signatures({ given: not(isUndefined) }).match([])).toBeUndefined();
});
