import { arg, args, guarded, overloads, returns, yields } from "argward";
import { contractOf } from "argward/schema";
import { logged } from "../fixtures/foreign.js";
import {
  configured,
  equal,
  gives,
  isSpecError,
  parameter,
  refuses,
  rejects,
  same,
  test,
  thrown,
} from "../harness.js";

test("a private method is guarded", () => {
  class Account {
    #balance = 10;
    @args("int")
    @returns("positive")
    #after(amount) {
      return this.#balance - amount;
    }
    charge(amount) {
      return this.#after(amount);
    }
  }
  gives(() => new Account().charge(1), 9);
  refuses(() => new Account().charge("1"), `${Account.name}.#after(): ${parameter(0, "amount")} must be`);
  refuses(() => new Account().charge(11), "return value");
});

test("a static private method is guarded", () => {
  class Ids {
    @args("int")
    static #format(id) {
      return `id-${id}`;
    }
    static format(id) {
      return Ids.#format(id);
    }
  }
  gives(() => Ids.format(1), "id-1");
  refuses(() => Ids.format("1"), "#format()");
});

test("a field that holds a function is guarded, with each instance's own this", () => {
  class Counter {
    count = 0;
    @args("int")
    @returns("positive")
    add = (step) => (this.count += step);
  }
  const [first, second] = [new Counter(), new Counter()];
  equal([first.add(1), second.add(5), first.add(1), first.add.length], [1, 5, 2, 1]);
  gives(() => new Counter().add(3), 3);
  refuses(() => first.add("1"), `${Counter.name}.add(): ${parameter(0, "step")} must be`);
  refuses(() => new Counter().add(-1), "return value");
});

test("static and private fields are guarded, under a class decorator too", () => {
  @args()
  class Tools {
    @args("int")
    static double = (value) => value * 2;
    @args("int")
    #triple = (value) => value * 3;
    triple(value) {
      return this.#triple(value);
    }
  }
  gives(() => [Tools.double(1), new Tools().triple(1)], [2, 3]);
  refuses(() => Tools.double("1"), "double()");
  refuses(() => new Tools().triple("1"), "#triple()");
});

test("decorators stack on a field", async () => {
  class Form {
    @guarded({ exact: true })
    @arg(1, "string")
    @args("int")
    submit = () => {};
    @args("int")
    @returns("promise")
    load = async () => {};
  }
  same(thrown(() => new Form().submit("1", 2)).issues.length, 2);
  refuses(() => new Form().submit(1, "a", 3), "at most 2");
  await rejects(() => new Form().load("1"));
  isSpecError(() => {
    class Broken {
      @args("int")
      @args("int")
      submit = () => {};
    }
    // Only the field's value shows that no other decorator stands between the two.
    return new Broken();
  }, "two specs");
});

test("fields of one name in two classes stay apart when the decorators were made beforehand", () => {
  const [takesInt, takesString] = [args("int"), args("string")];
  class First {
    @takesInt
    run = (value) => value;
  }
  class Second {
    @takesString
    run = (value) => value;
  }
  gives(() => [new First().run(1), new Second().run("a")], [1, "a"]);
  refuses(() => new Second().run(1));
});

test("a guarded field that holds no function is a SpecError when it is initialised", () => {
  class Broken {
    @args("int")
    size = 1;
  }
  isSpecError(() => new Broken(), "must start with a function");
});

test("an auto-accessor is guarded: @args checks its setter, and @returns its getter", () => {
  @guarded({ error: ({ kind }) => kind })
  class Gauge {
    @args("int")
    @returns("even")
    accessor level = 0;
    @args("string")
    static accessor unit = "m";
  }
  const gauge = new Gauge();
  gives(() => [(gauge.level = 2), gauge.level, (Gauge.unit = "km")], [2, 2, "km"]);
  gives(() => [() => (gauge.level = 1.5), () => (Gauge.unit = 1)].map(thrown), ["argument", "argument"]);
  gauge.level = 1;
  gives(() => thrown(() => gauge.level), "return");
});

test("class options reach private methods and fields, static or not", () => {
  @guarded({ error: () => "class" })
  class Service {
    @args("int")
    #method() {}
    @logged()
    @args("int")
    #buried() {}
    @args("int")
    field = () => {};
    @args("int")
    static field = () => {};
    calls() {
      return [() => this.#method(), () => this.#buried(), this.field, Service.field];
    }
  }
  class Derived extends Service {}
  gives(() => new Derived().calls().map(thrown), ["class", "class", "class", "class"]);
});

test("class options reach a static private method", () => {
  @guarded({ error: () => "class" })
  class Service {
    @args("int")
    static #start() {}
    static start() {
      Service.#start();
    }
  }
  gives(() => thrown(() => Service.start()), "class");
});

test("a class switches its private methods and fields off, or on", () => {
  function callsUnder(mode) {
    @guarded({ mode })
    class Service {
      @args("int")
      #method(value) {
        return value;
      }
      @args("int")
      field = (value) => value;
      calls = [() => this.#method("1"), () => this.field("1")];
    }
    return new Service().calls;
  }
  for (const call of callsUnder("off")) gives(call, "1");
  for (const call of configured({ mode: "off" }, () => callsUnder("throw"))) refuses(call);
});

test("class options leave the private methods and fields of a base class alone", () => {
  class Base {
    @args("int")
    #method() {}
    @args("int")
    field = () => {};
    method() {
      this.#method();
    }
  }
  @guarded({ mode: "off" })
  class Derived extends Base {}
  refuses(() => new Derived().method());
  refuses(() => new Derived().field());
});

test("infer is a SpecError, since standard decorators have no type metadata", () => {
  isSpecError(() => {
    class Broken {
      @guarded({ infer: true })
      run(_id: number) {}
    }
    return Broken;
  }, "emitDecoratorMetadata");
  isSpecError(() => {
    @guarded({ infer: true })
    class Broken {}
    return Broken;
  }, "emitDecoratorMetadata");
});

test("each half of an accessor takes its own decorator, private ones too", () => {
  class Gauge {
    stored = 0;
    @returns("even")
    get #level() {
      return this.stored;
    }
    @args("int")
    set #level(value) {
      this.stored = value;
    }
    roundTrip(value) {
      this.#level = value;
      return this.#level;
    }
  }
  gives(() => new Gauge().roundTrip(2), 2);
  refuses(() => new Gauge().roundTrip("2"), `(): ${parameter(0, "value")} must be`);
  refuses(() => new Gauge().roundTrip(1), "return value");
});

test("contractOf reads the function in a field", () => {
  for (const mode of ["throw", "off"]) {
    configured({ mode }, () => {
      class Form {
        @returns("int")
        @args("count: int")
        submit = (count) => count;
      }
      const { name, params, returns: result } = contractOf(new Form().submit);
      equal([name, params.map((param) => param.name), !!result], ["submit", ["count"], true]);
    });
  }
});

test("overloads, yields and the length of a list survive stacking on a field", () => {
  class Feed {
    @returns("int")
    @overloads(["int"], ["string", "int"])
    find = () => 1;
    @args("any")
    @yields("int")
    items = function* (item) {
      yield item;
    };
    @returns("int")
    @guarded({ exact: true })
    @args("int")
    count = (_first, _second) => 1;
  }
  const feed = new Feed();
  gives(() => [feed.find(1), feed.find("a", 1), ...feed.items(2), feed.count(1)], [1, 1, 2, 1]);
  refuses(() => feed.find("a"));
  refuses(() => [...feed.items("2")], "must be an integer");
  refuses(() => feed.count(1, 2), "at most 1");
});
