/* eslint-disable @typescript-eslint/no-require-imports -- this file is CommonJS */
const assert = require("node:assert/strict");
const { test } = require("node:test");

/** Enough calls for a guard to move to generated code. */
const CALLS = 40;

/** `first` and `second` are the ESM and CommonJS builds, in the order that they were loaded. */
module.exports = function testBuilds(first, second) {
  const bothWays = [
    [first, second],
    [second, first],
  ];

  test("there are two builds, with the same exports", async () => {
    assert.notEqual(first.guard, second.guard);
    assert.deepEqual(Object.keys(first).sort(), Object.keys(second).sort());
    assert.deepEqual(
      Object.keys(await import("argward/is")).sort(),
      Object.keys(require("argward/is")).sort(),
    );
  });

  test("argward/is loads both ways, and inner files do not", async () => {
    for (const { isString } of [require("argward/is"), await import("argward/is")])
      assert.deepEqual([isString("a"), isString(1)], [true, false]);
    assert.throws(() => require("argward/dist/index.cjs"), { code: "ERR_PACKAGE_PATH_NOT_EXPORTED" });
  });

  test("reflect-metadata is not installed along", () => {
    assert.throws(() => require("reflect-metadata"), { code: "MODULE_NOT_FOUND" });
  });

  test("errors have one identity", () => {
    for (const [one, other] of bothWays) {
      const double = one.guard((value) => value * 2, "int");
      for (let call = 0; call < CALLS; call++) {
        assert.equal(double(2), 4);
        assert.throws(() => double("2"), other.GuardError);
      }
      assert.throws(() => one.is(1, "strng"), other.SpecError);
    }
  });

  test("a name defined through one is known to the other", () => {
    bothWays.forEach(([one, other], index) => {
      one.define(`tree${index}`, { size: "int", children: `tree${index}[]?` });
      const measure = other.guard((tree) => tree.size, `tree${index}`);
      const loop = { size: 1, children: [] };
      loop.children.push(loop);
      for (let call = 0; call < CALLS; call++) {
        assert.equal(measure(loop), 1);
        assert.throws(() => measure({ size: 1, children: [{}] }), one.GuardError);
      }
    });
  });

  test("options set through one hold in the other", () => {
    for (const [one, other] of bothWays) {
      one.configure({ error: RangeError });
      assert.throws(() => other.assert(1, "string"), RangeError);
      other.configure({ error: undefined });
      assert.throws(() => one.assert(1, "string"), one.GuardError);
    }
  });

  test("a spec made by one works in the other", () => {
    for (const [one, other] of bothWays) {
      const spec = { id: one.optional(one.predicate("int")), [one.OTHERS]: one.anyOf("string", null) };
      const count = other.guard((value) => Object.keys(value).length, [spec]);
      for (let call = 0; call < CALLS; call++) {
        assert.equal(count({ id: 1, note: null }), 2);
        assert.throws(() => count({ note: 1 }), one.GuardError);
      }
    }
  });

  test("the decorators of both stack on one method", () => {
    for (const [one, other] of bothWays) {
      class Service {
        run(_text, count) {
          return count;
        }
      }
      const { prototype } = Service;
      const descriptor = Object.getOwnPropertyDescriptor(prototype, "run");
      one.arg("int")(prototype, "run", 1);
      for (const decorator of [other.args("string"), one.returns("positive")])
        decorator(prototype, "run", descriptor);
      Object.defineProperty(prototype, "run", descriptor);
      other.guarded({ exact: true })(Service);
      for (let call = 0; call < CALLS; call++) {
        assert.equal(prototype.run("a", 1), 1);
        assert.throws(() => prototype.run("a", "1"), { kind: "argument" });
        assert.throws(() => prototype.run("a", 0), { kind: "return" });
        assert.throws(() => prototype.run("a", 1, 2), { kind: "arity" });
      }
    }
  });
};
