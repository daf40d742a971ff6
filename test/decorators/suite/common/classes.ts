import { arg, args, guarded, is } from "argward";
import { extended } from "../fixtures/foreign.js";
import { equal, gives, parameter, refuses, same, test, thrown } from "../harness.js";

test("@args on a class guards its constructor", () => {
  let made = 0;
  @args("amount: int", "currency: string{3}")
  class Money {
    constructor(amount, _currency) {
      made++;
      this.amount = amount;
    }
  }
  refuses(() => new Money(1, "euro"), "currency must be");
  same(made, 0);
  gives(() => new Money(1, "EUR").amount, 1);
  same(Money.length, 2);
  same(thrown(() => Money(1, "EUR")).name, "TypeError");
});

test("a guarded class keeps instanceof, constructor and new.target", () => {
  @args("int")
  class Point {
    constructor() {
      this.target = new.target;
    }
  }
  const point = new Point(1);
  same(point instanceof Point, true);
  same(is(point, Point), true);
  same(Object.getPrototypeOf(point), Point.prototype);
  same(point.constructor, Point);
  same(point.target, Point);
});

test("a guarded class keeps its statics, and they stay live", () => {
  @args("int")
  class Counter {
    static count = 0;
    static get double() {
      return this.count * 2;
    }
    static create(start) {
      return new this(start);
    }
    constructor() {
      Counter.count++;
    }
  }
  same(Counter.create(1) instanceof Counter, true);
  equal([Counter.count, Counter.double, Object.keys(Counter)], [1, 2, ["count"]]);
  refuses(() => Counter.create("1"));
});

test("a guarded class keeps its private instance members", () => {
  @args("int")
  class Box {
    #content;
    constructor(content) {
      this.#content = content;
    }
    @args("int")
    plus(more) {
      return this.#content + more;
    }
  }
  gives(() => new Box(1).plus(2), 3);
});

test("a subclass of a guarded class is checked at super()", () => {
  @args("string")
  class Animal {
    static kingdom = "animals";
    constructor(name) {
      this.name = name;
      this.target = new.target;
    }
  }
  class Dog extends Animal {}
  @args("any", "int")
  class Cat extends Animal {}
  const [dog, cat] = [new Dog("Rex"), new Cat("Tom", 9)];
  equal([dog instanceof Animal, cat instanceof Animal, dog instanceof Cat], [true, true, false]);
  equal([dog.target === Dog, cat.target === Cat, Cat.kingdom], [true, true, "animals"]);
  refuses(() => new Dog(1), `(): ${parameter(0, "name")} must be`);
  refuses(() => new Cat(1, 9), `(): ${parameter(0, "name")} must be`);
  refuses(() => new Cat("Tom", "9"), "arguments[1]");
});

test("a guarded class can extend a built-in", () => {
  @args("int")
  class HttpError extends Error {
    constructor(status) {
      super(`status ${status}`);
    }
  }
  equal([new HttpError(404).message, new HttpError(404) instanceof Error], ["status 404", true]);
});

test("class decorators stack, and a foreign one may stand above or below", () => {
  @extended
  @guarded({ exact: true })
  @arg(1, "string")
  @args("int")
  class Above {}
  @args("int", "string")
  @extended
  class Below {}
  for (const Made of [Above, Below]) {
    gives(() => new Made(1, "a").isExtended, true);
    same(thrown(() => new Made("1", 2)).issues.length, 2);
  }
  refuses(() => new Above(1, "a", 3), "at most 2");
});

test("a class with nothing to check in its constructor is not replaced", () => {
  let original;
  const note = (value) => void (original = value);
  @guarded({ exact: true })
  @note
  class Ticket {
    @args("int")
    issue() {}
  }
  same(Ticket, original);
});
