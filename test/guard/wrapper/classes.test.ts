import { describe, expect, test } from "vitest";
import { args, guard, GuardError, instanceOf, is, SpecError, typeOf } from "argward";

const tickets = () =>
  class Ticket {
    static #issued = 0;
    static next() {
      return ++this.#issued;
    }
    static get issued() {
      return this.#issued;
    }
    static create(id) {
      return new this(id);
    }
    static numbered() {
      return this.create(`no ${++this.#issued}`);
    }
  };

describe.each([
  ["guard()", (Made) => guard(Made, ["int"])],
  ["a legacy decorator", (Made) => args("int")(Made)],
])("under %s", (_, wrap) => {
  test("a static reaches a private field through this", () => {
    const Guarded = wrap(tickets());
    expect([Guarded.next(), Guarded.next(), Guarded.issued]).toEqual([1, 2, 2]);
  });

  test("a static that constructs through this is checked, and never runs unguarded", () => {
    const Guarded = wrap(tickets());
    expect(Guarded.create(1)).toBeInstanceOf(Guarded);
    expect(() => Guarded.create("1")).toThrow(GuardError);
    expect(() => Guarded.numbered()).toThrow(TypeError);
  });

  test("a static that is added to a class without any is seen inside it", () => {
    class Config {
      read() {
        return Config.added;
      }
    }
    const Guarded = wrap(Config);
    Guarded.added = 3;
    expect([new Guarded(1).read(), Object.keys(Guarded)]).toEqual([3, ["added"]]);
  });

  test("statics are live in both directions, later ones too", () => {
    class Config {
      static rate = 1;
      read() {
        return Config.added;
      }
    }
    const Guarded = wrap(Config);
    Guarded.rate = 2;
    Guarded.added = 3;
    Config.other = 4;
    expect([Config.rate, Config.added, Guarded.other]).toEqual([2, 3, 4]);
    Guarded.other = 5;
    Config.added = 6;
    expect([Config.other, Guarded.added, Object.keys(Guarded)]).toEqual([5, 6, ["rate", "added", "other"]]);
  });

  test("a subclass has statics of its own", () => {
    const Guarded = wrap(
      class {
        static rate = 1;
      },
    );
    class Derived extends Guarded {}
    Derived.rate = 2;
    Derived.added = 3;
    expect([Guarded.rate, Guarded.added, Derived.rate]).toEqual([1, undefined, 2]);
  });

  test("a constructor prints its own parameters", () => {
    class Users {
      constructor(public database) {}
    }
    expect(String(wrap(Users))).toBe(String(Users));
  });

  test("a constructor function serves as the base of another", () => {
    function Point(x) {
      this.x = x;
    }
    const Guarded = wrap(Point);
    function Pixel(x) {
      Guarded.call(this, x);
    }
    Pixel.prototype = Object.create(Guarded.prototype);
    expect([new Guarded(1).x, new Pixel(2).x, new Pixel(2) instanceof Guarded]).toEqual([1, 2, true]);
    expect(() => new Pixel("1")).toThrow(GuardError);
  });
});

test("guard() leaves the class as it is, and makes its very instances", () => {
  const Ticket = tickets();
  const before = Object.getOwnPropertyDescriptors(Ticket);
  const Guarded = guard(Ticket, ["int"]);
  expect(Object.getOwnPropertyDescriptors(Ticket)).toEqual(before);
  expect(Guarded.prototype).toBe(Ticket.prototype);
  expect(new Guarded(1).constructor).toBe(Ticket);
});

test("a built-in constructor is checked with and without new", () => {
  const Guarded = guard(Error, ["string"]);
  expect([new Guarded("a").message, Guarded("b").message]).toEqual(["a", "b"]);
  expect(() => new Guarded(1)).toThrow(GuardError);
  expect(() => Guarded(1)).toThrow(GuardError);
});

test("a guarded function prints its own source, and one bound from it does not", () => {
  const body = ({ database }, logger) => [database, logger];
  const guarded = guard(guard(body, ["object"]), ["any", "any"]);
  expect(guarded.toString()).toBe(body.toString());
  expect(guarded.bind(null).toString()).toContain("[native code]");
});

test("a function that answers every property with a function, as a remote one does, can be guarded", () => {
  const remote = new Proxy(function () {}, { get: () => remote, apply: (_, __, [count]) => count * 2 });
  const guarded = guard(remote, { args: ["int"], exact: true });
  expect([guarded(1), guarded.apply(null, [2])]).toEqual([2, 4]);
  expect(() => guarded.call(null, "1")).toThrow(GuardError);
});

test.each([(count) => count, async function () {}])("a decorator on %s points to guard()", (body) => {
  expect(() => args("int")(body)).toThrow(SpecError);
  expect(() => args("int")(body)).toThrow("guard()");
});

test("specs that look like the arguments of a decorator are a valid list", () => {
  expect(args({ id: "int" }, "string", { configurable: "boolean" })).toBeTypeOf("function");
  expect(args(Function, { kind: "string", addInitializer: Function })).toBeTypeOf("function");
});

test("an instance of the original under a decorator is known by its class's name", () => {
  class Money {}
  args("int")(Money);
  expect([typeOf(new Money()), is(new Money(), instanceOf("Money"))]).toEqual(["Money", true]);
});
