import { args, guarded } from "argward";
import { equal, gives, ownGuards, refuses, same, test } from "../harness.js";

const ancestorsOf = (Made) => (Made?.prototype ? [Made, ...ancestorsOf(Object.getPrototypeOf(Made))] : []);

test("a guarded class descends from the class that decorators further in have seen", () => {
  let Original;
  const note = (value) => void (Original = value);
  @args("int")
  @note
  class User {
    greet() {}
  }
  same(ancestorsOf(new User(1).constructor).includes(Original), true);
  same(User.prototype instanceof Original, true);
  same(Original.prototype.constructor, Original);
  equal(Object.getOwnPropertyNames(User.prototype), ["constructor", "greet"]);
  same(User.toString(), Original.toString());
});

test("a subclass of a guarded class prints its own source", () => {
  @args("int")
  class Base {}
  class Derived extends Base {
    marker() {}
  }
  same(Derived.toString().includes("marker"), true);
});

test("an instance that the class makes by its own name is one of the guarded class", () => {
  @args("int")
  class Money {
    constructor(cents) {
      this.cents = cents;
    }
    double() {
      return new Money(this.cents * 2);
    }
  }
  class Coin extends Money {}
  const doubled = new Money(1).double();
  equal(
    [doubled instanceof Money, doubled.constructor === Money, doubled instanceof Coin],
    [true, true, false],
  );
});

test("a class's own test for instanceof is kept", () => {
  @args("int?")
  class Even {
    static [Symbol.hasInstance](value) {
      return value % 2 === 0;
    }
  }
  equal([2 instanceof Even, new Even() instanceof Even], [true, false]);
});

test("static fields may hold instances whose constructor uses the fields before them", () => {
  @args("string")
  class Colour {
    static all = [];
    static red = new Colour("red");
    static blue = new Colour("blue");
    constructor(name) {
      Colour.all.push(name);
    }
  }
  equal(Colour.all, ["red", "blue"]);
  equal(Object.keys(Colour), ["all", "red", "blue"]);
});

test("a static that is assigned, added, replaced or deleted outside is the same inside", () => {
  @args()
  @args("any")
  class Config {
    static rate = 1;
    static source() {
      return "file";
    }
    read() {
      return [Config.rate, Config.added, Config.source()];
    }
  }
  class Local extends Config {}
  Config.rate = 2;
  Config.added = 3;
  Object.defineProperty(Config, "source", { value: () => "stub" });
  Local.rate = 4;
  equal(new Config().read(), [2, 3, "stub"]);
  delete Config.rate;
  equal([...new Config().read(), Local.rate], [undefined, 3, "stub", 4]);
});

test("a guarded class inherits the statics of its base class, live", () => {
  class Base {
    static count = 0;
  }
  @args("int")
  class Derived extends Base {}
  Base.count = 1;
  same(Derived.count, 1);
  Derived.count = 2;
  equal([Base.count, Derived.count], [1, 2]);
});

test("two sets of guards on one constructor both check, and statics stay live", () => {
  const own = ownGuards({});
  @own.args("positive")
  @args("int")
  class Count {
    static made = 0;
    constructor() {
      Count.made++;
    }
  }
  refuses(() => new Count(0));
  refuses(() => new Count(0.5));
  same(new Count(1) instanceof Count, true);
  same(Count.made, 1);
});

test("a class that is unwrapped keeps what a decorator has done to its wrapper", () => {
  const extend = (Made) => {
    Made.table = "users";
    Made.prototype.save = () => "saved";
  };
  @guarded({ mode: "off" })
  @extend
  @args("int")
  class User {
    static count = 1;
  }
  gives(() => [User.table, new User("1").save(), User.count], ["users", "saved", 1]);
  same(Object.getOwnPropertyDescriptor(User, "count").value, 1);
});

test("a sealed class can be guarded", () => {
  const sealed = (Made) => void [Made, Made.prototype].forEach(Object.seal);
  @args("int")
  @sealed
  class Point {
    length() {
      return 1;
    }
  }
  gives(() => new Point(1).length(), 1);
  refuses(() => new Point("1"));
});

test("a guarded class is as frozen or sealed as it was, and a sealed one has live statics", () => {
  const freeze = (Made) => void Object.freeze(Made.prototype);
  @args("int")
  @freeze
  class Point {}
  equal([Object.isFrozen(Point.prototype), Object.isFrozen(Point)], [true, false]);

  class Counter {
    static count = 0;
    constructor() {
      Counter.count++;
    }
  }
  const Guarded = args("int")(Object.seal(Counter));
  Guarded.count = 5;
  new Guarded(1);
  equal([Object.isSealed(Guarded), Guarded.count], [true, 6]);
});

test("the constants of a class get what its prototype is given later", () => {
  const withJson = (Made) => void (Made.prototype.toJSON = () => "money");
  @withJson
  @args("int")
  class Money {
    static ZERO = new Money(0);
    static coins = [new Money(1)];
  }
  equal([Money.ZERO, Money.coins], ["money", ["money"]]);
  same(Object.getPrototypeOf(Money.ZERO), Money.prototype);
});

test("a static that the class inherits and then assigns is the same inside and outside", () => {
  class Base {
    static count = 0;
  }
  @args("int")
  class Derived extends Base {
    constructor() {
      super();
      Derived.count++;
    }
  }
  new Derived(1);
  Derived.count = 10;
  new Derived(1);
  equal([Base.count, Derived.count], [0, 11]);
});
