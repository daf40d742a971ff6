import { deepEqual, equal, ok } from "node:assert/strict";
import { test } from "node:test";
import {
  assert,
  assertNever,
  type AssertOptions,
  type Branded,
  check,
  type Ean13,
  type Email,
  enumOf,
  explain,
  type HttpMethod,
  type Infer,
  inspect,
  is,
  type IsoDate,
  type IsoDateTime,
  type Json,
  predicate,
  type Predicate,
  type Spec,
  type TypeGuard,
  typeOf,
  type UrlString,
  type Uuid,
} from "argward";
import * as tests from "argward/is";
import { refuses, same, smuggled } from "../../support.js";

const ID: string = "0a1b2c3d-4e5f-4a7b-8c9d-0e1f2a3b4c5d";

test("is narrows, and a failure rules out only what it can", () => {
  function show(id: string | number): string {
    if (is(id, "int")) return id.toFixed();
    if (!is(id, "string")) return id.toFixed(1);
    return id.trim();
  }
  deepEqual([1, 1.5, " a"].map(show), ["1", "1.5", "a"]);
});

test("assert narrows, and check returns the very value", () => {
  const value: unknown = { tags: ["a"] };
  equal(check(value, { tags: "string[]" }), value);
  assert(value, { tags: "string[]" });
  same<typeof value, { tags: string[] }>(true);
  deepEqual(explain(value, { tags: "string[]" }), []);
  const options: AssertOptions = { name: "PORT", message: "my own words" };
  equal(refuses(() => assert(value, "port", options), "value").message, "my own words");
  ok(refuses(() => check(value, "port", { name: "PORT" }), "value").message.includes("PORT"));
});

test("formats give brands, which both entry points share", () => {
  const text = (value: string) => value;
  const checked: [Uuid, Email, Ean13, IsoDate, IsoDateTime, UrlString, HttpMethod] = [
    check(ID, "uuidv4"),
    check(text("a@b"), "email"),
    check(text("0000000000017"), "ean13"),
    check(text("2024-02-29"), "isodate"),
    check(text("2024-02-29T10:20Z"), "isodatetime"),
    check(text("a:b"), "urlstring"),
    check(text("GET"), "httpmethod"),
  ];
  const again: [
    tests.Uuid,
    tests.Email,
    tests.Ean13,
    tests.IsoDate,
    tests.IsoDateTime,
    tests.UrlString,
    tests.HttpMethod,
  ] = checked;
  const brands: [Branded<string, "uuid">, tests.Branded<string, "email">] = [again[0], again[1]];
  // @ts-expect-error a plain string has no brand
  const unchecked: Uuid = ID;
  const filtered: Uuid[] = [ID, "a"].filter(tests.isUuid);
  deepEqual([brands, filtered], [[unchecked, "a@b"], [ID]]);
});

test("the functions of argward/is narrow", () => {
  const mixed: (string | number | (() => void) | null)[] = ["a", 1, null];
  const texts: string[] = mixed.filter(tests.isString);
  const functions: tests.AnyFunction[] = mixed.filter(tests.isFunction);
  const data: (Json & tests.Json)[] = ([1, undefined] as unknown[]).filter(tests.isJson);
  const guards: [TypeGuard<number>, tests.TypeGuard<number>] = [tests.isInteger, tests.isPort];
  deepEqual([texts, functions, data, guards[0](-1), guards[1](-1)], [["a"], [], [1], true, false]);
});

export const isTag = predicate("kebab{1,20}");

test("a predicate is a type guard and a Standard Schema", () => {
  const annotated: Predicate<string> = isTag;
  const tags: string[] = (["new-in", 1] as unknown[]).filter(annotated);
  deepEqual(tags, ["new-in"]);
  const { version, vendor, validate } = predicate({ tags: [isTag] })["~standard"];
  deepEqual([version, vendor, validate({ tags })], [1, "argward", { value: { tags } }]);
  deepEqual(
    validate({ tags: ["a", 1] }).issues?.map((issue) => issue.path),
    [["tags", 1]],
  );
});

test("assertNever throws", () => {
  const sign = (order: "asc" | "desc") => (order === "asc" ? 1 : order === "desc" ? -1 : assertNever(order));
  equal(sign("desc"), -1);
  refuses(() => sign(smuggled("up")), "value");
});

test("typeOf and inspect describe a value", () => {
  const values = [null, NaN, [], {}, new Map(), new (class User {})(), "a", undefined];
  deepEqual(values.map(typeOf), ["null", "nan", "array", "object", "Map", "User", "string", "undefined"]);
  ok(inspect({ id: 4711 }).includes("4711"));
  ok(inspect("a".repeat(999)).length <= 200);
});

export function parse<const S extends Spec>(text: string, spec: S): { data: Infer<S> } {
  return check(JSON.parse(text), { data: spec });
}

export function memberOf<E extends Record<string, string>>(members: E, value: unknown): E[keyof E] {
  return check(value, enumOf(members));
}

test("generic code keeps its types", () => {
  equal(parse('{ "data": 80 }', "port").data.toFixed(), "80");
  const member: "a" = memberOf({ A: "a" } as const, "a");
  equal(member, "a");
});
