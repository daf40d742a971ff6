import "reflect-metadata";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { guard, GuardError, is } from "argward";
import { thrown } from "../../support/thrown";

describe.each([true, false])("with jit: %s, the wrapper keeps", (jit) => {
  const wrap = (body, args = ["any"], more = {}) => guard(body, { args, jit, ...more });

  test.each([undefined, null, 5, { a: 1 }])("`this` as %j", (receiver) => {
    const self = wrap(function () {
      return this;
    });
    expect(self.call(receiver, 1)).toBe(receiver);
  });

  test.each([0, 1, 2, 3, 4, 5, 6])("an arguments.length of %i", (count) => {
    const given = Array.from({ length: count }, (_, at) => (at % 2 ? undefined : at));
    expect(wrap((...all) => all, ["any", "any", "any", "any"])(...given)).toStrictEqual(given);
  });

  test("name and length, for a framework that tells error handlers by length", () => {
    const handler = wrap(function onError(_error, _request, _response, _next) {}, ["error"]);
    expect([handler.name, handler.length]).toEqual(["onError", 4]);
  });

  test("exactly the own properties, with their attributes", () => {
    for (const body of [() => {}, function () {}, async () => {}, function () {}.bind(null).bind(null)]) {
      Object.defineProperty(body, "hidden", { get: () => 1 });
      body[promisify.custom] = () => {};
      const described = Object.getOwnPropertyDescriptors(wrap(body));
      if (body.name.startsWith("bound")) delete described.prototype;
      expect(described).toEqual(Object.getOwnPropertyDescriptors(body));
    }
  });

  test("a body with its own `call` and `apply`", () => {
    const body = Object.assign((n) => n + 1, { call: "phone", apply: "job" });
    expect(wrap(body)(1)).toBe(2);
  });

  test("the kind of function", () => {
    expect(wrap(async () => {}).constructor.name).toBe("AsyncFunction");
    expect(
      is(
        wrap(function* () {}),
        "generatorfunction",
      ),
    ).toBe(true);
    expect(() => new (wrap(() => {}))()).toThrow(/not a constructor/);
  });

  test("Reflect metadata", () => {
    const body = () => {};
    Reflect.defineMetadata("roles", ["admin"], body);
    expect(Reflect.getOwnMetadata("roles", wrap(body))).toEqual(["admin"]);
  });

  test("the very values", () => {
    const order = Object.freeze({ id: "1", extra: true });
    expect(wrap((given) => given, [{ id: "string" }], { returns: { id: "string" } })(order)).toBe(order);
  });

  test("an iterator unread", () => {
    const numbers = [1, 2].values();
    expect(wrap((given) => [...given], ["Iterable<int>"])(numbers)).toEqual([1, 2]);
  });

  test("`new` and new.target of a constructor function", () => {
    function Point(x) {
      this.x = x;
      this.target = new.target;
    }
    const Guarded = wrap(Point, ["int"]);
    class Pixel extends Guarded {}
    expect(new Guarded(1)).toMatchObject({ x: 1, target: Point });
    expect(new Guarded(1)).toBeInstanceOf(Guarded);
    expect(new Pixel(1).target).toBe(Pixel);
    expect(thrown(() => new Pixel("1"))).toMatchObject({ kind: "argument", target: "Point" });
  });

  test("`new` on a bound class", () => {
    const Guarded = wrap(Map.bind(null), ["array"]);
    expect(new Guarded([[1, 2]]).get(1)).toBe(2);
  });

  test("a class's live statics, instanceof and subclassing", () => {
    class Account {
      static opened = 0;
      constructor(public owner) {
        Account.opened++;
      }
    }
    const Guarded = wrap(Account, ["string"]);
    class Savings extends Guarded {}
    expect(new Guarded("a")).toBeInstanceOf(Account);
    expect(new Savings("b")).toBeInstanceOf(Savings);
    expect([Guarded.name, Guarded.length, Guarded.opened, is(Guarded, "class")]).toEqual([
      "Account",
      1,
      2,
      true,
    ]);
    expect(() => new Savings(1)).toThrow(GuardError);
    expect(() => Guarded("a")).toThrow(/without 'new'/);
    expect(Account.prototype.constructor).toBe(Account);
  });

  test("a check of what a constructor makes", () => {
    const Guarded = wrap(
      class {
        id = "1";
      },
      [],
      { returns: { id: "int" } },
    );
    expect(thrown(() => new Guarded()).kind).toBe("return");
  });

  test("two guards on one function apart", () => {
    const twice = wrap(
      wrap((n) => n, ["int"]),
      ["positive"],
    );
    expect(twice(1)).toBe(1);
    for (const bad of [0.5, -1]) expect(() => twice(bad)).toThrow(GuardError);
  });
});
