import assert from "node:assert/strict";
import { compare, often, test } from "../../support/harness.js";

// To keep assignment working, a frozen realm turns `constructor`, `toString` and others into accessors.

test("the intrinsics are frozen", () => {
  assert.ok(Object.isFrozen(Object.prototype));
  assert.ok(Object.getOwnPropertyDescriptor(TypeError.prototype, "constructor").get);
});

/** A spec, a value that fits it, and one that does not. */
const ROWS = [
  [TypeError, new TypeError(), new RangeError()],
  [Error, new RangeError(), { name: "Error", message: "" }],
  ["aggregateerror", new AggregateError([]), new Error()],
  [Promise, Promise.resolve(), {}],
  ["nativepromise", Promise.resolve(), { then() {} }],
  ["asyncfunction", async () => {}, () => {}],
  ["generatorfunction", function* () {}, () => {}],
  ["generator", (function* () {})(), [].values()],
  ["plain", {}, new (class Point {})()],
  ["json", { a: [1] }, { a: new Map() }],
  [Date, new Date(0), new Date(NaN)],
  [RegExp, /a/, "a"],
  ["Map<string, int>", new Map([["a", 1]]), new Map([["a", "1"]])],
  [Uint8Array, new Uint8Array(), new Int8Array()],
  ["{ toString: function }", { toString: () => "" }, {}],
  ["{ valueOf?: int }", {}, { valueOf: "1" }],
  ["{ constructor?: string }", {}, { constructor: 1 }],
];

for (const [spec, good, bad] of ROWS)
  compare(`the spec ${spec.name ?? spec}`, true, ({ guard }, refuses) => {
    const isGood = guard((value) => value === good, [spec]);
    refuses(() => often(() => isGood(bad)));
    return often(() => isGood(good));
  });

compare("an error class gets the message", 1, ({ guard }, refuses) => {
  const same = guard((count) => count, { args: ["count: int"], name: "same", error: RangeError });
  refuses(() => same("1"), { name: "RangeError", message: /^same\(\): count must be an integer/ });
  return same(1);
});

compare("a message names a built-in class", 1, ({ guard }, refuses) => {
  const same = guard((count) => count, ["int"]);
  refuses(() => same(new TypeError()), { name: "GuardError", message: /received an instance of TypeError/ });
  return same(1);
});

compare("an async function rejects", 1, ({ guard }, refuses) => {
  const same = guard(async (count) => count, { args: ["number"], returns: "Promise<int>" });
  for (const bad of ["1", 0.5]) {
    const outcome = same(bad);
    refuses(() => outcome);
  }
  return same(1);
});

compare("a function keeps its name and length", ["add", 2, 3], ({ guard }, refuses) => {
  const add = (left, right) => left + right;
  const guarded = guard(add, ["int", "int"]);
  refuses(() => guarded(1, "2"));
  return [guarded.name, guarded.length, guarded(1, 2)];
});

compare("a class, its statics and its methods", ["Money", "1c", 2, 3], async ({ args, guard }, refuses) => {
  @args("int")
  class Money {
    static count = 2;
    constructor(readonly cents) {}
    @args("string?") toString(unit = "c") {
      return `${this.cents}${unit}`;
    }
    @args("int") async plus(cents) {
      return this.cents + cents;
    }
  }
  const Small = guard(Money, ["int{,9}"]);
  refuses(() => new Money("1"));
  refuses(() => new Small(10));
  refuses(() => new Money(1).toString(1));
  refuses(() => new Money(1).plus("2"));
  return [Money.name, `${new Money(1)}`, Money.count, await new Small(1).plus(2)];
});

compare("a guarded subclass of Error", ["gone", true, true], ({ args }, refuses) => {
  @args("string")
  class Gone extends Error {}
  refuses(() => new Gone(1));
  const error = new Gone("gone");
  return [error.message, error instanceof Error, error.constructor === Gone];
});
