import { arg, args, guarded, overloads, returns } from "argward";
import { equal, gives, isSpecError, parameter, refuses, same, test } from "../harness.js";

test("@args guards an instance method, and the body does not run on a bad call", () => {
  const seen = new Set();
  class Orders {
    @args("customer: string", { items: [{ qty: "int{1,99}" }] })
    place(customer, order) {
      seen.add(customer);
      return order.items.length;
    }
  }
  const orders = new Orders();
  refuses(() => orders.place(7, { items: [] }), "place(): customer must be a string");
  refuses(
    () => orders.place("bad", { items: [{ qty: 0 }] }),
    `(): ${parameter(1, "order")}.items[0].qty must be an integer`,
  );
  gives(() => orders.place("good", { items: [{ qty: 1 }] }), 1);
  equal([...seen], ["good"]);
});

test("a static and an instance method of one name have their own specs", () => {
  class Codec {
    @args("string")
    static read(input) {
      return input;
    }
    @args("int")
    read(input) {
      return input;
    }
  }
  gives(() => [Codec.read("a"), new Codec().read(1)], ["a", 1]);
  refuses(() => Codec.read(1), "must be a string");
  refuses(() => new Codec().read("a"), "must be an integer");
});

test("@args guards a setter and leaves its getter", () => {
  class Account {
    stored = 0;
    @args("positive")
    set balance(amount) {
      this.stored = amount;
    }
    get balance() {
      return this.stored;
    }
  }
  const account = new Account();
  account.balance = 5;
  refuses(() => (account.balance = -1), "balance()");
  same(account.balance, 5);
});

test("@returns guards a getter and leaves its setter", () => {
  class Account {
    static stored;
    @returns("number")
    static get rate() {
      return this.stored;
    }
    static set rate(value) {
      this.stored = value;
    }
  }
  Account.rate = 2;
  gives(() => Account.rate, 2);
  Account.rate = "2";
  refuses(() => Account.rate, "rate(): return value must be a number");
});

test("@returns guards a method", () => {
  class Cart {
    @returns("number")
    total(price) {
      return price * 2;
    }
  }
  gives(() => new Cart().total(2), 4);
  refuses(() => new Cart().total(), "total(): return value must be a number (received NaN)");
});

test("@arg(index, spec) checks that position alone, on a method and on a class", () => {
  @arg(1, "port")
  class Server {
    constructor(_host, _port) {}
    @arg(1, "int")
    send(message, retries) {
      return [message, retries];
    }
  }
  const server = new Server(null, 80);
  refuses(() => new Server("host", -1), `(): ${parameter(1, "_port")} must be`);
  gives(() => server.send(null, 1), [null, 1]);
  refuses(() => server.send("a", "b"), `(): ${parameter(1, "retries")} must be an integer`);
});

test("@overloads passes a call that fits one list, count included", () => {
  @overloads([], ["string"])
  class Canvas {
    @overloads(["int", "int"], [{ x: "int", y: "int" }])
    move(...given) {
      return given.length;
    }
  }
  const canvas = new Canvas("name");
  gives(() => [canvas.move(1, 2), canvas.move({ x: 1, y: 2 })], [2, 1]);
  refuses(() => canvas.move(1));
  refuses(() => canvas.move(1, 2, 3));
  refuses(() => new Canvas(1));
});

test("extra arguments pass, unless exact is set", () => {
  class Maths {
    @args("int")
    static double(value) {
      return value * 2;
    }
    @guarded({ exact: true })
    @args("int")
    static triple(value) {
      return value * 3;
    }
  }
  gives(() => [1, 2].map(Maths.double), [2, 4]);
  gives(() => Maths.triple(1), 3);
  refuses(() => [1].map(Maths.triple), "takes at most 1 argument (received 3)");
});

test("one decorator can stand in several places", () => {
  const takesInt = args("int");
  class First {
    @takesInt
    one(value) {
      return value;
    }
    @takesInt
    two(value) {
      return -value;
    }
  }
  gives(() => [new First().one(1), new First().two(1)], [1, -1]);
  refuses(() => new First().one("1"), "one()");
  refuses(() => new First().two("1"), "two()");
});

const FAULTY = {
  "a spec that does not parse": [() => args("strng"), 'Did you mean "string"'],
  "undefined, as a circular import leaves it": [() => args(undefined), "lazy"],
  "@args without parentheses": [() => args, "parentheses"],
  "@returns without parentheses": [() => returns, "parentheses"],
  "@returns with two specs": [() => returns("int", "string"), "one spec"],
  "@arg(spec) with no index": [() => arg("int"), "@arg(index, spec)"],
  "@arg with a negative index": [() => arg(-1, "int"), "counted from 0"],
  "@overloads with no list": [() => overloads(), "one or more"],
  "an unknown option": [() => guarded({ exat: true }), 'Did you mean "exact"'],
};

for (const [fault, [decorator, advice]] of Object.entries(FAULTY)) {
  test(`on a method, ${fault} is a SpecError at definition`, () => {
    isSpecError(() => {
      class Broken {
        @decorator()
        run() {}
      }
      return Broken;
    }, advice);
  });
}

test("@returns on a class or a setter, and @args on a getter, are SpecErrors", () => {
  isSpecError(() => {
    @returns("object")
    class Broken {}
    return Broken;
  }, "cannot decorate the class");
  isSpecError(() => {
    class Broken {
      @returns("int")
      set size(_) {}
    }
    return Broken;
  }, 'cannot decorate the setter "size"');
  isSpecError(() => {
    class Broken {
      @args("int")
      get size() {
        return 0;
      }
    }
    return Broken;
  }, 'cannot decorate the getter "size"');
});
