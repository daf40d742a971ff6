import { args, returns, where } from "argward";
import { seeing } from "../fixtures/foreign.js";
import { equal, gives, ownGuards, refuses, repeat, same, test, thrown } from "../harness.js";

test("the wrapper keeps this, whatever it is", () => {
  class Probe {
    @args("int?")
    self() {
      return this;
    }
  }
  for (const receiver of [new Probe(), undefined, null, 1])
    repeat(() => same(Probe.prototype.self.call(receiver), receiver));
});

test("a four-parameter error handler keeps its name and length", () => {
  class Handlers {
    @args("error", "object")
    @returns("undefined")
    onError(_error, _request, _response, _next) {}
  }
  const { onError } = Handlers.prototype;
  equal([onError.name, onError.length], ["onError", 4]);
});

test("the member stays a writable, hidden method that cannot be constructed", () => {
  class Probe {
    @args("int")
    run() {}
  }
  const { value, writable, enumerable, configurable } = Object.getOwnPropertyDescriptor(
    Probe.prototype,
    "run",
  );
  equal([writable, enumerable, configurable], [true, false, true]);
  same(thrown(() => Reflect.construct(value, [1])).name, "TypeError");
});

test("own properties survive, set above or below ours", () => {
  const role = Symbol("role");
  class Routes {
    @seeing((method) => (method.path = "/users"))
    @args("int")
    @seeing((method) => Object.defineProperty(method, role, { value: "admin" }))
    list() {}
  }
  equal([Routes.prototype.list.path, Routes.prototype.list[role]], ["/users", "admin"]);
});

test("the body gets the very arguments, and as many", () => {
  class Probe {
    @args("any", "int?")
    echo(...given) {
      return given;
    }
  }
  const probe = new Probe();
  for (const given of [[], [undefined], [1, undefined], [1, 2, 3, 4]])
    gives(() => probe.echo(...given), given);
  repeat(() => same(probe.echo(probe)[0], probe));
});

test("an iterator is not consumed by its check", () => {
  class Sum {
    @args("Iterable<int>")
    static of(items) {
      return [...items];
    }
  }
  gives(() => Sum.of([1, 2].values()), [1, 2]);
});

test("a generator's arguments are checked at the call", () => {
  class Range {
    @args("int")
    *upTo(last) {
      for (let next = 1; next <= last; next++) yield next;
    }
    @args("int")
    async *stream(_last) {}
  }
  gives(() => [...new Range().upTo(2)], [1, 2]);
  refuses(() => new Range().upTo("2"));
  refuses(() => new Range().stream("2"));
});

test("what the body throws passes through, and never meets the error factory", () => {
  const notFound = new Error("not found");
  const failures = [];
  const own = ownGuards({ error: (failure) => void failures.push(failure) });
  class Users {
    @own.args("int")
    @own.returns("object")
    find(_id) {
      throw notFound;
    }
  }
  repeat(() =>
    same(
      thrown(() => new Users().find(1)),
      notFound,
    ),
  );
  equal(failures, []);
});

test("what a getter, a proxy or a test throws in a check passes through, and the body does not run", () => {
  const fault = new Error("theirs");
  const explode = () => {
    throw fault;
  };
  let runs = 0;
  class Probe {
    @args({ id: "int" })
    shape() {
      runs++;
    }
    @args(where(explode))
    custom() {
      runs++;
    }
  }
  const probe = new Probe();
  repeat(() => {
    same(
      thrown(() => probe.shape(Object.defineProperty({}, "id", { get: explode }))),
      fault,
    );
    same(
      thrown(() => probe.shape(new Proxy({ id: 1 }, { get: explode }))),
      fault,
    );
    same(
      thrown(() => probe.custom(1)),
      fault,
    );
  });
  same(runs, 0);
});

test("an override has its own specs, and super keeps those of the base", () => {
  class Base {
    @args("int")
    run(value) {
      return value;
    }
  }
  class Derived extends Base {
    @args("int | string")
    run(value) {
      return value === "skip" ? 0 : super.run(value);
    }
  }
  gives(() => [new Derived().run(1), new Derived().run("skip")], [1, 0]);
  refuses(() => new Derived().run("other"), "must be an integer (");
  refuses(() => new Derived().run(true), "must be an integer or a string");
});
