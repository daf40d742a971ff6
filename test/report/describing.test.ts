import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { inspect, kindsOf, typeOf } from "argward";

class User {
  id = 1;
}

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

const refuse = () => {
  throw new Error("refused");
};
const HOSTILE = [
  ["a revoked proxy", revoked],
  ["a proxy whose traps throw", () => new Proxy({}, new Proxy({}, { get: () => refuse }))],
  ["an error whose toString throws", () => Object.assign(new Error(), { toString: refuse })],
];

describe("typeOf()", () => {
  test.each([
    ["undefined", undefined],
    ["null", null],
    ["nan", NaN],
    ["number", Infinity],
    ["string", ""],
    ["boolean", false],
    ["bigint", 1n],
    ["symbol", Symbol()],
    ["function", User],
    ["array", []],
    ["object", {}],
    ["object", Object.create(null)],
    ["object", { [Symbol.toStringTag]: "Map", constructor: Map }],
    ["Map", new Map()],
    ["Map", runInNewContext("new Map()")],
    ["RangeError", new RangeError()],
    ["String", new String("")],
    ["User", new User()],
    ["User", new (class extends User {})()],
  ])("%s (case %#)", (name, value) => {
    expect(typeOf(value)).toBe(name);
  });
});

describe("inspect()", () => {
  test.each([
    ['"a\\nb"', "a\nb"],
    ["-0", -0],
    ["1n", 1n],
    ["Symbol(s)", Symbol("s")],
    ["function User", User],
    ["1970-01-01T00:00:00.000Z", new Date(0)],
    ["/a/g", /a/g],
    ["TypeError: no", new TypeError("no")],
    ["[1, 2, 3, 4, 5, …]", [1, 2, 3, 4, 5, 6]],
    ['{ a: [1], "b c": null }', { a: [1], "b c": null }],
    ["{ a: { b: object with 1 key } }", { a: { b: { c: 1 } } }],
    ["User { id: 1 }", new User()],
    ['Map { "a" => 1 }', new Map([["a", 1]])],
    ["Set { 1 }", new Set([1])],
    ["Uint8Array [0]", new Uint8Array(1)],
  ])("%s", (text, value) => {
    expect(inspect(value)).toBe(text);
  });

  test("is one short line for any value", () => {
    const long = "x\n".repeat(1e5);
    const cyclic = { [long]: long };
    cyclic.self = cyclic;
    for (const value of [long, cyclic, new Error(long), Symbol(long), Array(2 ** 32 - 1), 10n ** 999n]) {
      expect(inspect(value)).toMatch(/^.{1,200}$/);
    }
  });

  test("runs no getter", () => {
    const get = vi.fn();
    expect(inspect(Object.defineProperty({}, "a", { get, enumerable: true }))).toBe("{ a: getter }");
    expect(get).not.toHaveBeenCalled();
  });
});

test.each(HOSTILE)("none of the three throws on %s", (_, make) => {
  expect(typeOf(make())).toMatch(/^(object|Error)$/);
  expect(inspect(make())).toMatch(/^(object|Error)$/);
  expect(kindsOf(make())).toContain("objectlike");
});
