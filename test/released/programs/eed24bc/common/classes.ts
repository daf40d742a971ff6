import "reflect-metadata";
import { deepEqual, equal, ok, rejects, throws } from "node:assert/strict";
import { test } from "node:test";
import {
  arg,
  args,
  type GuardDecorator,
  guarded,
  type GuardedOptions,
  is,
  overloads,
  returns,
  SpecError,
} from "argward";
import { hasIssues, refuses, repeat, smuggled } from "../../support.js";

export const wholeNumber = args("int");
export const text: GuardDecorator<"returns", "string"> = returns("string");

export class Cart {
  #total = 0;

  @args("sku: string+", "quantity: int{1,99}")
  @returns("positive")
  add(_sku: string, quantity: number): number {
    return (this.#total += quantity);
  }

  @arg(1, "int")
  move(_from: unknown, _to: number) {}

  @overloads(["int"], ["string", "boolean"])
  find(_key: number | string, _exactly?: boolean) {}

  @args("int")
  set limit(value: number) {
    this.#total = value;
  }

  @returns("positive")
  get total(): number {
    return this.#total;
  }

  @returns("Promise<int>")
  @args("number")
  async save(version: number) {
    return version;
  }

  @args("int")
  *pages(last: number) {
    yield last;
  }

  @wholeNumber
  @text
  static label(id: number) {
    return `cart ${id}`;
  }

  // @ts-expect-error the spec contradicts the parameter
  @args("string")
  contradicted(_count: number) {}
}

test("methods, accessors and statics", () => {
  repeat(() => {
    const cart = new Cart();
    equal(refuses(() => cart.total, "return").target, "Cart.total");
    deepEqual([cart.add("MUG", 2), cart.total, Cart.label(1)], [2, 2, "cart 1"]);
    const { target, issues } = refuses(() => cart.add("MUG", 0));
    equal(target, "Cart.add");
    hasIssues(issues, [{ index: 1, label: "quantity", path: [], code: "value" }]);
    cart.move("any", 1);
    equal(refuses(() => cart.move(1, 0.5)).issues[0].index, 1);
    cart.find("a", true);
    refuses(() => cart.find("a"), "overload");
    refuses(() => (cart.limit = 0.5));
    refuses(() => cart.pages(0.5));
    equal(refuses(() => Cart.label(0.5)).target, "Cart.label");
    equal(cart.total, 2);
  });
});

test("an async method rejects", async () => {
  equal(await new Cart().save(1), 1);
  await rejects(new Cart().save(NaN), { kind: "argument" });
  await rejects(new Cart().save(0.5), { kind: "return" });
});

/** Another library's decorator for either mode, which files metadata and sets a property on a class or method. */
function tagged(target: object, _context?: unknown, descriptor?: PropertyDescriptor): void {
  const decorated: object = descriptor?.value ?? target;
  Reflect.defineMetadata("role", "admin", decorated);
  Object.assign(decorated, { route: "/" });
}

test("a method keeps this, name, length, its properties, its arguments and its metadata", () => {
  class Probe {
    @args("int")
    @tagged
    look(_id: number, ...more: unknown[]) {
      return [this, more.length];
    }
  }
  const { look } = Probe.prototype;
  deepEqual([look.name, look.length, Reflect.get(look, "route")], ["look", 1, "/"]);
  deepEqual([Reflect.getMetadata("role", look), Object.keys(Probe.prototype)], ["admin", []]);
  repeat(() => deepEqual(look.call(null, 1, undefined), [null, 1]));
});

@args("cents: int", "string{3}?")
@tagged
export class Money {
  static made = 0;
  static get twiceMade() {
    return this.made * 2;
  }
  static of(cents: number) {
    return new this(cents);
  }

  readonly maker: unknown;
  #cents: number;

  constructor(cents: number, _currency?: string) {
    this.#cents = cents;
    this.maker = new.target;
    Money.made++;
  }

  get cents() {
    return this.#cents;
  }
}

test("a class keeps its name, length, metadata and identity", () => {
  deepEqual([Money.name, Money.length, Reflect.getMetadata("role", Money)], ["Money", 2, "admin"]);
  repeat(() => {
    const money = new Money(1);
    ok(money instanceof Money && is(money, Money));
    deepEqual([money.cents, Object.keys(money)], [1, ["maker"]]);
    equal(money.constructor, Money);
    equal(money.maker, Money);
    equal(Object.getPrototypeOf(money), Money.prototype);
    hasIssues(refuses(() => new Money(smuggled("1"))).issues, [
      { index: 0, label: "cents", path: [], code: "type" },
    ]);
  });
  throws(() => Reflect.apply(Money, undefined, [1]), TypeError);
});

test("a class's statics stay live", () => {
  Money.made = 10;
  ok(Money.of(1) instanceof Money);
  refuses(() => Money.of(0.5));
  deepEqual([Money.made, Money.twiceMade, Object.keys(Money).sort()], [11, 22, ["made", "route"]]);
});

test("a class can be extended, and can extend a built-in one", () => {
  class Tip extends Money {}
  const tip = Tip.of(1);
  deepEqual([tip instanceof Tip, tip instanceof Money, new Money(1) instanceof Tip], [true, true, false]);
  equal(tip.maker, Tip);
  refuses(() => new Tip(0.5));

  @overloads(["int"], ["int", "string"])
  class HttpError extends Error {
    constructor(
      readonly status: number,
      message?: string,
    ) {
      super(message);
    }
  }
  const error = new HttpError(404, "gone");
  deepEqual([error instanceof Error, error.status, error.message], [true, 404, "gone"]);
  refuses(() => new HttpError(0.5), "overload");
});

test("the nearest option wins", () => {
  const seen: unknown[] = [];
  const strict: GuardedOptions = { error: RangeError, exact: true };
  @guarded(strict)
  class Thermostat {
    @args("int")
    set(..._degrees: number[]) {}

    @guarded({ mode: "report", report: (error) => seen.push(error.name) })
    @args("int")
    fan(speed: number) {
      return speed;
    }

    @args("int")
    @guarded({ mode: "off" })
    light(level: number) {
      return level;
    }
  }
  const thermostat = new Thermostat();
  throws(() => thermostat.set(1, 2), RangeError);
  deepEqual([thermostat.fan(0.5), thermostat.light(0.5), seen], [0.5, 0.5, ["RangeError"]]);
});

test("two specs for one argument are a SpecError", () => {
  throws(() => {
    class Twice {
      @args("int")
      @arg(0, "int")
      run(_id: number) {}
    }
    return Twice;
  }, SpecError);
});
