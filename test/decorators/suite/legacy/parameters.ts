import { arg, args, guarded, returns } from "argward";
import { extended, logged } from "../fixtures/foreign.js";
import {
  equal,
  gives,
  includes,
  isSpecError,
  parameter,
  refuses,
  same,
  test,
  warningsOf,
} from "../harness.js";

test("only the second parameter has @arg, so the first is unchecked", () => {
  class Mailer {
    @guarded
    send(to, @arg("retries: int") retries) {
      return [to, retries];
    }
  }
  gives(() => new Mailer().send(null, 1), [null, 1]);
  refuses(() => new Mailer().send("a", "1"), "send(): retries must be an integer");
});

test("@arg takes effect through any of our decorators on its method", () => {
  class Mailer {
    @returns("any")
    one(@arg("int") _id) {}
    @args("string")
    two(_to, @arg("int") _id) {}
    @returns("any")
    @logged()
    three(@arg("int") _id) {}
  }
  refuses(() => new Mailer().one("1"));
  refuses(() => new Mailer().two("a", "1"), `(): ${parameter(1, "_id")} must be`);
  refuses(() => new Mailer().three("1"));
});

test("@guarded on the class applies @arg in the constructor and in every method, under its options", () => {
  @guarded({ exact: true })
  class Mailer {
    constructor(_host, @arg("port") _port) {}
    send(@arg("string") to) {
      return to;
    }
    static send(@arg("int") id) {
      return id;
    }
    @logged()
    buried(@arg("int") _id) {}
  }
  const mailer = new Mailer(null, 25);
  gives(() => [mailer.send("a"), Mailer.send(1)], ["a", 1]);
  refuses(() => new Mailer("host", -1), `(): ${parameter(1, "_port")} must be`);
  refuses(() => mailer.send(1), "must be a string");
  refuses(() => Mailer.send("a"), "must be an integer");
  refuses(() => mailer.buried("1"));
  refuses(() => mailer.send("a", "b"), "at most 1");
});

test("@arg works on a parameter property and on a rest parameter", () => {
  // Vite's parser refuses a decorator on a rest parameter, so this makes the call that the other compilers emit.
  const restParameter = (holder, key) => void arg("...ids: int[]")(holder, key, 0);
  @guarded
  class Batch {
    constructor(@arg("int") readonly size) {}
    @restParameter
    add(...ids) {
      return ids.length;
    }
  }
  gives(() => [new Batch(2).size, new Batch(2).add(1, 2, 3)], [2, 3]);
  refuses(() => new Batch("2"));
  refuses(() => new Batch(2).add(1, "2"));
});

test("@arg with no decorator to apply it warns once, naming the method and the fix", async () => {
  let name;
  const warnings = await warningsOf(() => {
    class Mailer {
      send(@arg("string") _to, @arg("int") _retries) {}
    }
    name = Mailer.name;
    new Mailer().send(1, "1");
  });
  same(warnings.length, 1);
  includes(warnings[0], `${name}.send()`);
  includes(warnings[0], "@guarded");
});

test("@arg in a constructor warns if the class has no decorator of ours", async () => {
  const warnings = await warningsOf(() => {
    class Mailer {
      constructor(@arg("port") _port) {}
    }
    return Mailer;
  });
  same(warnings.length, 1);
  includes(warnings[0], "Add @guarded to the class");
});

test("@arg in a base class is not applied by a guarded subclass, and warns", async () => {
  const warnings = await warningsOf(() => {
    class Base {
      send(@arg("string") _to) {}
    }
    @guarded
    class Derived extends Base {}
    return Derived;
  });
  same(warnings.length, 1);
});

test('an applied @arg does not warn, in mode "off" either', async () => {
  const warnings = await warningsOf(() => {
    @guarded
    class Checked {
      constructor(@arg("port") _port) {}
      send(@arg("string") _to) {}
    }
    @guarded({ mode: "off" })
    class Free {
      send(@arg("string") _to) {}
    }
    return [Checked, Free];
  });
  equal(warnings, []);
});

test("@arg and @args for one position are a SpecError", () => {
  isSpecError(() => {
    class Broken {
      @args("int")
      run(@arg("int") _id) {}
    }
    return Broken;
  }, "two specs for argument 0");
});

test("on a parameter, @args, @guarded and a bare @arg are SpecErrors", () => {
  for (const decorator of [args("int"), arg(0, "int"), guarded, arg]) {
    isSpecError(() => {
      class Broken {
        run(@decorator _id) {}
      }
      return Broken;
    }, "@arg(");
  }
});

test("@arg warns if a foreign decorator has replaced its class before @guarded sees it", async () => {
  const warnings = await warningsOf(() => {
    @guarded
    @extended
    class Mailer {
      send(@arg("string") _to) {}
    }
    return Mailer;
  });
  same(warnings.length, 1);
});
