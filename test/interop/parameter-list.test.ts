import { runInThisContext } from "node:vm";
import { expect, test } from "vitest";
import { mayReadArguments } from "../../src/interop/source/questions";
import { parameterListOf } from "../../src/interop/source/parameter-list";

// As text, so that no compiler rewrites them.
const listOf = (source) => parameterListOf(runInThisContext(`(${source})`));

test.each([
  ["function () {}", 0, false, false],
  ["function f(a, b,) {}", 2, false, false],
  ["(a, ...rest) => a", 2, true, false],
  ["async a => a(1, 2)", 1, false, false],
  ["{ run({ a, ...b }, [c, ...d] = [1, 2]) {} }.run", 2, false, false],
  ["{ run(a = ', ...', b = `${[`,`, ...[]]}, ...`, c = /[,)]\\//) {} }.run", 3, false, false],
  ["{ run(a /* , ...b */, // , c\n d) {} }.run", 2, false, false],
  ["{ [String(1, 2)](a) {} }[1]", 1, false, false],
  ["{ class(a = 4 / 2, b = 6 / 3) {} }.class", 2, false, false],
  ["(a = 1. in /[,)]/, b = c.in / 2, d = 1. / 3) => {}", 3, false, false],
  ["{ run(a) { return [arguments[1]] } }.run", 1, false, true],
  ["{ run(a) { return 'arguments' } }.run", 1, false, false],
  ["class { log(...lines) { arguments } constructor(a, b = 1) {} }", 2, false, false],
  ["class { static constructor(a) {} 'constructor'(...parts) {} }", 1, true, false],
  ["class extends Object(class { constructor(a) {} }) { constructor(a, b) { super() } }", 2, false, false],
  [
    "class { copy = () => new this.constructor(1); inner = class { constructor() {} }; constructor(a) {} }",
    1,
    false,
    false,
  ],
])("%s", (source, count, hasRest, isReading) => {
  const list = listOf(source);
  expect([list.names.length, list.hasRest, mayReadArguments(list)]).toEqual([count, hasRest, isReading]);
});

test("a class that declares no constructor has no list", () => {
  expect(listOf("class { copy() { return new this.constructor(1) } }")).toBeUndefined();
});
