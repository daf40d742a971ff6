import { describe, expect, test } from "vitest";
import { allOf, annotate, createGuards, exact, explain, is, lazy, partial, predicate, where } from "argward";
import { specError, testCases } from "../../support/spec-cases";

const deep = (shape) => exact(shape, { deep: true });
const good = { a: 1 };
const bad = { a: 1, x: 1 };

/** A case for `spec` under the key `v`. */
const below = (spec, accepted, ...refused) => [
  deep({ v: spec }),
  accepted.map((v) => ({ v })),
  ...refused.map(([v, ...faults]) => [{ v }, ...faults]),
];

describe("it closes the shapes in", () => {
  testCases([
    [deep({ a: "int" }), [good], [bad, "unexpected x"]],
    below("{ a: int }?", [good, undefined], [bad, "unexpected v.x"]),
    below("{ a: int }[]+", [[good]], [[bad], "unexpected v.0.x"], [[], "value v"]),
    below(
      "[{ a: int }, ...{ a: int }[]]",
      [[good, good]],
      [[bad, bad], "unexpected v.0.x", "unexpected v.1.x"],
    ),
    below("Set<{ a: int }>", [new Set([good])], [new Set([bad]), "unexpected v.0.x"]),
    below("Map<string, { a: int }>", [new Map([["k", good]])], [new Map([["k", bad]]), "unexpected v.k.x"]),
    below("Record<string, { a: int }>", [{ k: good }], [{ k: bad }, "unexpected v.k.x"]),
    below("{ t: 'a', a: int } | { t: 'b' }", [{ t: "b" }], [{ t: "b", a: 1 }, "unexpected v.a"]),
    below(exact({ w: { a: "int" } }), [{ w: good }], [{ w: bad }, "unexpected v.w.x"]),
    below(predicate({ a: "int" }), [good], [bad, "unexpected v.x"]),
    [partial(deep({ v: { a: "int" } })), [{}], [{ v: bad }, "unexpected v.x"]],
  ]);
});

describe("it leaves alone", () => {
  testCases([
    below("plain", [bad]),
    below("!{ a: int }", [{}], [bad, "value v"]),
    [exact({ v: { a: "int" } }, { deep: false }), [{ v: bad }], [{ v: good, x: 1 }, "unexpected x"]],
  ]);

  test("the spec that it was made from", () => {
    const open = predicate({ v: { a: "int" } });
    expect([is({ v: bad }, deep(open)), is({ v: bad }, open)]).toEqual([false, true]);
  });
});

describe("shapes joined by & allow each other's keys", () => {
  const isOrdered = where(({ a, b }) => a < b);
  testCases([
    below("{ a: int } & { b: int } & plain", [{ a: 1, b: 1 }], [{ a: 1, b: 1, x: 1 }, "unexpected v.x"]),
    below(
      "{ w: { a: int } } & { w: { b: int } }",
      [{ w: { a: 1, b: 1 } }],
      [{ w: bad }, "missing v.w.b", "unexpected v.w.x"],
    ),
    below(
      "{ a: int } & ({ t: 1 } | { t: 2, b: int })",
      [
        { a: 1, t: 1 },
        { a: 1, t: 2, b: 1 },
      ],
      [{ a: 1, t: 1, b: 1 }, "unexpected v.b"],
    ),
    below(
      allOf({ a: "int" }, { b: "int" }, isOrdered),
      [{ a: 1, b: 2 }],
      [{ a: 2, b: 1 }, "value v"],
      [null, "type v"],
    ),
  ]);

  test.each(["{ a: int }[] & { b: int }[]", "{ a: int } & Record<string, int>"])(
    "%s is a SpecError",
    (spec) => {
      expect(specError(() => predicate(deep({ v: spec })))).toContain("cannot tell which keys");
    },
  );
});

describe("through recursion", () => {
  const open = { a: "int", kids: [lazy(() => open)] };
  const closed = deep({ a: "int", kids: [lazy(() => closed)] });
  const twice = { a: "int", kids: [deep(lazy(() => twice))] };
  const { predicate: named } = createGuards({
    types: { tree: "{ a: int, kids: forest }", forest: "tree[]" },
  });
  const tree = (levels, more) =>
    levels ? { a: 1, kids: [tree(levels - 1, more)] } : { a: 1, kids: [], ...more };
  const cycle = tree(0);
  cycle.kids.push(cycle);

  testCases(
    [deep(open), closed, deep(twice), deep(named("tree"))].map((spec) => [
      spec,
      [tree(3), cycle],
      [tree(3, { x: 1 }), "unexpected kids.0.kids.0.kids.0.x"],
    ]),
  );
});

test("a message below stays", () => {
  const worded = annotate({ a: "int" }, { message: "No." });
  expect(explain({ v: bad }, deep({ v: worded }))[0].message).toBe("No.");
  expect(explain({ v: { b: 1 } }, deep({ v: allOf(worded, { b: "int" }) }))[0].message).toBe("No.");
});

test.each([
  [true, "Options must be a plain object, such as { deep }."],
  [{ deep: 1 }, 'The option "deep" must be true or false.'],
  [{ strict: true }, 'Unknown option "strict".'],
])("the options cannot be %j", (options, message) => {
  expect(specError(() => exact({}, options))).toBe(message);
});

test("exact is still a callback for map", () => {
  expect([{ a: "int" }, { a: "int" }].map(exact).map((spec) => is(bad, spec))).toEqual([false, false]);
});
