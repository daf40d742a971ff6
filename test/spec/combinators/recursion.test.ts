import { describe, expect, test, vi } from "vitest";
import { anyOf, createGuards, is, lazy, optional, predicate } from "argward";
import { faults, specError, testCases } from "../../support/spec-cases";

const tree = { value: "int", children: [lazy(() => tree)] };
const list = { value: "int", next: optional(lazy(() => list)) };
const nested = anyOf("int", [lazy(() => nested)]);
const team = { members: [lazy(() => member)] };
const member = { name: "string", team: optional(team) };

function ring(...values) {
  const nodes = values.map((value) => ({ value }));
  for (const [index, node] of nodes.entries()) node.next = nodes[(index + 1) % nodes.length];
  return nodes[0];
}

describe("lazy", () => {
  testCases([
    [
      tree,
      [{ value: 1, children: [{ value: 2, children: [] }] }],
      [
        { value: 1, children: [{ value: 2, children: [{ value: "" }] }] },
        "type children.0.children.0.value",
        "missing children.0.children.0.children",
      ],
    ],
    [list, [{ value: 1 }, ring(1), ring(1, 2, 3)], [{ value: 1, next: { value: "" } }, "type next.value"]],
    [nested, [1, [[1], [[2]]]], [[[1, ""]], "type 0.1"]],
    [
      team,
      [{ members: [{ name: "a", team: { members: [] } }] }],
      [{ members: [{ name: "a", team: {} }] }, "missing members.0.team.members"],
    ],
  ]);

  test("a bad node in a ring is reported once", () => {
    expect(faults(ring(1, 2, ""), list)).toEqual(["type next.next.value"]);
  });

  test("the function runs at the first check, once", () => {
    const thunk = vi.fn(() => Later);
    const fits = predicate(lazy(thunk));
    class Later {}
    expect(thunk).not.toHaveBeenCalled();
    expect([fits(new Later()), fits({})]).toEqual([true, false]);
    expect(thunk).toHaveBeenCalledOnce();
  });

  test("a bad spec behind it throws at every check", () => {
    const fits = predicate(lazy(() => "itn"));
    expect(specError(() => fits(1))).toContain("itn");
    expect(specError(() => fits(1))).toContain("itn");
  });

  test("a spec that comes back to itself on the same value is refused", () => {
    const circle = anyOf(
      lazy(() => circle),
      "int",
    );
    expect(specError(() => is("a", circle))).toContain("refer to itself");
  });
});

describe("a defined name", () => {
  test("may refer to itself", () => {
    const own = createGuards();
    own.define("link", "{ value: int, next?: link }");
    expect(own.is(ring(1), "link")).toBe(true);
    expect(own.explain({ value: 1, next: { next: ring(1) } }, "link")).toMatchObject([
      { code: "missing", path: ["next", "value"] },
    ]);
  });

  test("may refer to a later one in the same createGuards()", () => {
    const own = createGuards({ types: { folder: { entries: "entry[]" }, entry: "string | folder" } });
    expect(own.is({ entries: ["a", { entries: [] }] }, "folder")).toBe(true);
    expect(own.explain({ entries: [{ entries: [1] }] }, "entry")[0].path).toEqual([
      "entries",
      0,
      "entries",
      0,
    ]);
  });

  test.each([{ a: "a" }, { a: "int | a" }, { a: "!a" }, { a: "b?", b: "a" }])("%j is refused", (types) => {
    expect(specError(() => createGuards({ types }))).toContain("refer to itself");
  });
});
