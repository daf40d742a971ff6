import { args, guarded, GuardError, returns } from "argward";
import { extended, logged, seeing } from "../fixtures/foreign.js";
import {
  CALLS,
  configured,
  equal,
  gives,
  includes,
  isSpecError,
  ownGuards,
  refuses,
  repeat,
  same,
  test,
  thrown,
} from "../harness.js";

test("the nearest option wins: method, class, configure", () => {
  @guarded({ error: () => "class" })
  @args("int?")
  class Near {
    @guarded({ error: () => "method" })
    @args("int")
    own() {}
    @args("int")
    inherited() {}
    @args("int")
    static shared() {}
    @returns("int")
    get size() {
      return "large";
    }
  }
  class Far {
    @args("int")
    run() {}
  }
  const near = new Near();
  const calls = [
    () => near.own(),
    () => near.inherited(),
    () => Near.shared(),
    () => near.size,
    () => new Near("1"),
    () => new Far().run(),
  ];
  configured({ error: () => "configure" }, () =>
    gives(() => calls.map(thrown), ["method", "class", "class", "class", "class", "configure"]),
  );
});

test("a factory can tell a bad return value from a bad argument", () => {
  @guarded({ error: ({ kind }) => ({ status: kind === "return" ? 500 : 400 }) })
  class Api {
    @args("int")
    @returns("positive")
    get(id) {
      return id;
    }
  }
  gives(() => [thrown(() => new Api().get("1")).status, thrown(() => new Api().get(0)).status], [400, 500]);
});

test("a password in a refused argument is in no part of the error, unless reveal is set", () => {
  class Login {
    @args({ password: "string{12,}" })
    safe() {}
    @guarded({ reveal: true })
    @args({ password: "string{12,}" })
    revealing() {}
  }
  const credentials = { password: ["hun", "ter2"].join("") };
  const error = thrown(() => new Login().safe(credentials));
  same(`${error.message}${error.stack}${JSON.stringify(error)}`.includes(credentials.password), false);
  includes(thrown(() => new Login().revealing(credentials)).message, credentials.password);
});

test('mode "report" hands over the error, and the call goes on', () => {
  const reports = [];
  @guarded({ mode: "report", report: (error) => reports.push(error) })
  @args("int")
  class Lenient {
    @args("int")
    run(value) {
      return value;
    }
  }
  gives(() => new Lenient("1").run("2"), "2");
  same(reports.filter((error) => error instanceof GuardError).length, CALLS * 2);
});

test('mode "off" leaves a method unwrapped, set on it, on its class or globally', () => {
  const bodies = [];
  const note = seeing((method) => bodies.push(method));
  class OnMethod {
    @guarded({ mode: "off" })
    @args("int")
    @note
    run() {}
  }
  @guarded({ mode: "off" })
  class OnClass {
    @args("int")
    @note
    run() {}
  }
  const Globally = configured({ mode: "off" }, () => {
    class Globally {
      @args("int")
      @note
      run() {}
    }
    return Globally;
  });
  [OnMethod, OnClass, Globally].forEach((Made, index) => same(Made.prototype.run, bodies[index]));
});

test('mode "off" leaves a class unwrapped', () => {
  let original;
  const note = (value) => void (original = value);
  @guarded({ mode: "off" })
  @args("int")
  @note
  class Free {}
  same(Free, original);
  same(new Free("1").constructor, Free);
});

test('a bad spec is a SpecError in mode "off" too', () => {
  configured({ mode: "off" }, () => isSpecError(() => args("strng")));
});

test('a method or a class can switch guards on under a wider "off"', () => {
  configured({ mode: "off" }, () => {
    @guarded({ mode: "throw" })
    class Strict {
      @args("int")
      plain() {}
      @logged()
      @args("int")
      buried() {}
    }
    @guarded({ mode: "off" })
    class Mixed {
      @guarded({ mode: "throw" })
      @args("int")
      plain() {}
      @guarded({ mode: "throw" })
      @logged()
      @args("int")
      buried() {}
    }
    for (const Made of [Strict, Mixed]) {
      refuses(() => new Made().plain("1"));
      refuses(() => new Made().buried("1"));
    }
  });
});

test("class options reach a member under a foreign wrapper", () => {
  @guarded({ error: () => "class" })
  class Service {
    @logged()
    @args("int")
    run() {}
    @logged()
    @args("int")
    static start() {}
  }
  @guarded({ mode: "off" })
  class Free {
    @logged()
    @args("int")
    run(value) {
      return value;
    }
  }
  gives(() => [thrown(() => Service.start()), thrown(() => new Service().run())], ["class", "class"]);
  gives(() => new Free().run("1"), "1");
});

test("class options reach the members of a class that a foreign decorator then replaces", () => {
  @extended
  @guarded({ error: () => "class" })
  class Service {
    @args("int")
    run() {}
  }
  gives(() => thrown(() => new Service().run()), "class");
});

test("class options stay in their class", () => {
  class Base {
    @logged()
    @args("int")
    base() {}
  }
  @guarded({ mode: "off" })
  class Middle extends Base {
    @args("int")
    middle() {}
  }
  class Derived extends Middle {
    @logged()
    @args("int")
    derived() {}
  }
  const derived = new Derived();
  gives(() => derived.middle("1"), undefined);
  refuses(() => derived.base("1"));
  refuses(() => derived.derived("1"));
});

test("class options stay out of a base class when the decorators were made beforehand", () => {
  const [takesInt, unguarded, hidden] = [args("int"), guarded({ mode: "off" }), logged()];
  class Base {
    @takesInt
    plain() {}
    @hidden
    @takesInt
    buried() {}
  }
  @unguarded
  class Derived extends Base {}
  refuses(() => new Derived().plain("1"));
  refuses(() => new Derived().buried("1"));
});

test("@guarded stands bare, and leaves undecorated members alone", () => {
  let body;
  @guarded
  class Service {
    @guarded
    @args("int")
    checked() {}
    @seeing((method) => (body = method))
    free() {}
  }
  same(Service.prototype.free, body);
  refuses(() => new Service().checked("1"));
});

test("the decorators of createGuards have their own names and options", () => {
  const shop = ownGuards({ types: { sku: /^[A-Z]{3}$/ }, error: RangeError });
  class Stock {
    @shop.args("sku")
    @returns("int")
    count(sku) {
      return sku === "ABC" ? 1 : undefined;
    }
  }
  gives(() => new Stock().count("ABC"), 1);
  repeat(() => same(thrown(() => new Stock().count("abc")).name, "RangeError"));
  refuses(() => new Stock().count("XYZ"), "return value");
  isSpecError(() => args("sku"));
});

test("an error carries its kind, target and issues", () => {
  class Orders {
    @args("id: int")
    find() {}
  }
  const { kind, target, issues } = thrown(() => new Orders().find(null));
  // A minifier may leave the class without a name.
  equal([kind, target], ["argument", Orders.name ? `${Orders.name}.find` : "find"]);
  const [{ index, label, path, code, expected, received }] = issues;
  equal([index, label, path, code, expected, received], [0, "id", [], "type", "an integer", "null"]);
});

test("class options reach an override under a foreign wrapper", () => {
  class Base {
    @args("int")
    run() {}
  }
  @guarded({ error: ({ target }) => target })
  class Derived extends Base {
    @logged()
    @args("int")
    run() {}
  }
  gives(() => thrown(() => new Derived().run()), `${Derived.name}.run`);
  refuses(() => new Base().run());
});

test("class options reach a decorator that another one makes as it is applied", () => {
  const takes =
    (spec) =>
    (...place) =>
      args(spec)(...place);
  @guarded({ error: () => "class" })
  class Service {
    @takes("int")
    first() {}
    @takes("int")
    second() {}
  }
  gives(
    () => [thrown(() => new Service().first()), thrown(() => new Service().second())],
    ["class", "class"],
  );
});
