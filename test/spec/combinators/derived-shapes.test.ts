import { describe, expect, test } from "vitest";
import {
  annotate,
  createGuards,
  exact,
  explain,
  extend,
  is,
  lazy,
  named,
  omit,
  OTHERS,
  partial,
  pick,
  predicate,
} from "argward";
import { specError, testCases } from "../../support/spec-cases";

const user = { id: "int", name: "string", home: { city: "string" } };
const home = { city: "Oslo" };
const text = "{ id: int, name: string, home: { city: string } }";
const own = createGuards({
  types: { user, tree: "{ id: int, name: string, home: { city: string }, parent?: tree }" },
});

describe.each([
  ["a literal", user],
  ["a string", text],
  ["a defined name", own.predicate("user")],
  ["a recursive name", own.predicate("tree")],
  ["a predicate", predicate(user)],
  ["a lazy shape", lazy(() => user)],
])("of %s", (_, base) => {
  testCases([
    [
      partial(base),
      [{}, { id: undefined, more: 1 }],
      [{ id: null }, "type id"],
      [{ home: {} }, "missing home.city"],
      [Promise.resolve(), "type"],
      [undefined, "type"],
    ],
    [pick(base, "id", "name"), [{ id: 1, name: "", home: 1 }], [{ id: 1 }, "missing name"]],
    [omit(base, "id"), [{ id: "", name: "", home }], [{ home }, "missing name"]],
    [
      extend(base, "{ id: string, age: int }"),
      [{ id: "", name: "", home, age: 1 }],
      [{ id: 1, home }, "type id", "missing name", "missing age"],
    ],
    [
      extend({ id: "string", age: "int" }, base),
      [{ id: 1, name: "", home, age: 1 }],
      [{ id: "", name: "", home, age: 1 }, "type id"],
    ],
    [partial(omit(exact(base), "id")), [{ name: "" }], [{ id: 1 }, "unexpected id"]],
    [exact(pick(base, "id")), [{ id: 1 }], [{ id: 1, name: "" }, "unexpected name"]],
  ]);

  test("an unknown key is a SpecError", () => {
    expect(specError(() => is({}, pick(base, "nmae")))).toBe(
      'pick(): the shape has no key "nmae". Did you mean "name"?',
    );
    expect(specError(() => is({}, omit(base, "toString")))).toMatch(/^omit\(\).* It has "id", "name"/);
  });
});

describe("what a shape says about other keys stays", () => {
  testCases([
    [pick(exact(user), "id"), [{ id: 1 }], [{ id: 1, name: "" }, "unexpected name"]],
    [extend(exact({ a: "int" }), { b: "int" }), [{ a: 1, b: 1 }], [{ a: 1, b: 1, c: 1 }, "unexpected c"]],
    [extend({ a: "int" }, exact({ b: "int" })), [{ a: 1, b: 1 }], [{ a: 1, b: 1, c: 1 }, "unexpected c"]],
    [extend(exact({ a: "int" }), { [OTHERS]: "string" }), [{ a: 1, c: "" }], [{ a: 1, c: 1 }, "type c"]],
    [omit({ a: "int", [OTHERS]: "string" }, "a"), [{ a: "" }], [{ a: 1 }, "type a"]],
    [partial("Record<'s' | 'm', int>"), [{ s: 1 }], [{ l: 1 }, "unexpected l"]],
  ]);
});

describe("keys of every kind", () => {
  const tag = Symbol("tag");
  const base = { 0: "int", [tag]: "int", ["__proto__"]: "int" };
  testCases([
    [pick(base, 0, tag), [{ 0: 1, [tag]: 1 }], [{}, "missing 0", "missing Symbol(tag)"]],
    [omit(base, "0", tag), [{ ["__proto__"]: 1 }], [{}, "missing __proto__"]],
  ]);
});

test("an unknown key of a recursive name is told where the spec is read", () => {
  expect(specError(() => own.predicate(pick("tree", "age")))).toContain('no key "age"');
});

test("a name may be made from itself below a key, and not at its top", () => {
  const types = { person: { id: "int", name: "string", boss: partial(pick("person", "id")) } };
  const people = createGuards({ types });
  expect(people.is({ id: 1, name: "", boss: {} }, "person")).toBe(true);
  expect(people.explain({ id: 1, name: "", boss: { id: "" } }, "person")[0].path).toEqual(["boss", "id"]);
  expect(specError(() => people.define("loop", partial("loop")))).toContain("refer to itself");
  const loop = partial(lazy(() => loop));
  expect(specError(() => is({}, loop))).toContain("refer to itself");
});

test("the label and the message stay, and the name of the base does not", () => {
  const [issue] = explain({ id: "" }, partial(named("patch", annotate(user, { message: "No." }))));
  expect(issue).toMatchObject({ label: "patch", message: "No." });
  const described = createGuards();
  described.define("user", user, "a user");
  const [{ expected, rule }] = described.explain(1, pick("user", "id"));
  expect([expected, rule]).toEqual(['an object with the key "id"', { name: "shape", keys: ["id"] }]);
});

test.each(["int", "{ a: int }?", "{ a: int } & { b: int }", [user], Date])("%s is not a shape", (spec) => {
  for (const made of [partial(spec), pick(spec, "a"), omit(spec, "a"), extend(spec, {}), extend({}, spec)]) {
    expect(specError(() => is({}, made))).toMatch(/^\w+\(\) takes a shape, such as/);
  }
});

test.each([[[]], [[["id"]]], [[{ id: true }]], [[undefined]]])("the keys cannot be %j", (keys) => {
  expect(specError(() => pick(user, ...keys))).toContain('one key or more: pick(user, "id", "name")');
  expect(specError(() => omit(user, ...keys))).toContain("omit() takes a shape, then one key or more");
});
