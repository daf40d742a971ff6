import { args, guarded, returns } from "argward";
import { logged } from "../fixtures/foreign.js";
import { equal, gives, refuses, same, test, thrown } from "../harness.js";

test("guards on the two sides of a wrapper on a field each check their own specs", () => {
  const parsing = () => (inner) => (text) => inner(Number(text));
  class Form {
    @args("int | numericstring")
    @parsing
    @args("int | numericstring")
    submit = (count) => count;
  }
  gives(() => new Form().submit("1"), 1);
  refuses(() => new Form().submit("one"));
  refuses(() => new Form().submit("1.5"));
});

test("adjacent decorators on a field check a call once", () => {
  const reports = [];
  class Form {
    @guarded({ mode: "report", report: (error) => reports.push(error.kind) })
    @args("int")
    @returns("int")
    submit = (count) => count;
  }
  new Form().submit("1");
  equal(reports, ["argument", "return"]);
});

const BINDERS = {
  "the function that it was given": (method, { name, addInitializer }) =>
    void addInitializer(function () {
      this[name] = method.bind(this);
    }),
  "that function in a getter": (method, { name, addInitializer }) =>
    void addInitializer(function () {
      const bound = method.bind(this);
      Object.defineProperty(this, name, { get: () => bound, configurable: true });
    }),
  "the instance's method": (_method, { name, addInitializer }) =>
    void addInitializer(function () {
      this[name] = this[name].bind(this);
    }),
};

for (const [source, bound] of Object.entries(BINDERS)) {
  test(`a table guards a method that a decorator binds from ${source}`, () => {
    @guarded({ specs: { self: ["int"] } })
    class Form {
      @bound
      self() {
        return this;
      }
    }
    const form = new Form();
    const { self } = form;
    same(self(1), form);
    refuses(() => self("1"));
  });

  test(`a guard checks between a wrapper and a decorator that binds ${source}`, () => {
    class Form {
      @logged()
      @args("int")
      @bound
      submit() {}
    }
    refuses(() => new Form().submit("1"));
  });

  test(`a guard checks once above a decorator that binds ${source}`, () => {
    const reports = [];
    class Form {
      @guarded({ mode: "report", report: (error) => reports.push(error) })
      @args("int")
      @bound
      self() {
        return this;
      }
    }
    const form = new Form();
    const { self } = form;
    same(self("1"), form);
    same(reports.length, 1);
  });
}

test("a guard checks a static method that a decorator below it binds", () => {
  const bound = BINDERS["the function that it was given"];
  class Form {
    @args("int")
    @bound
    static create() {}
  }
  refuses(() => Form.create("1"));
});

test("a base class may bind a method whose guard stands under a wrapper that converts", () => {
  const parsing = (method) => (text) => method(Number(text));
  class Base {
    constructor() {
      this.run = this.run.bind(this);
    }
  }
  class Form extends Base {
    @parsing
    @args("int")
    run(count) {
      return count;
    }
  }
  gives(() => new Form().run("1"), 1);
  refuses(() => new Form().run("1.5"));
});

test("a bound override is not held to the specs of its base", () => {
  const bound = BINDERS["the instance's method"];
  class Base {
    @args("int")
    @bound
    run(_value) {}
  }
  class Derived extends Base {
    run(value) {
      return value;
    }
  }
  gives(() => new Derived().run("a"), "a");
});

test("class options leave the members of a mixin alone", () => {
  const Mixin = (Base) => {
    class Mixed extends Base {
      @args("int")
      field = (value) => value;
      @args("int")
      #method() {}
      method() {
        this.#method();
      }
    }
    return Mixed;
  };
  @guarded({ mode: "off" })
  class Plain extends Mixin(Object) {
    use() {
      return this.field("1");
    }
  }
  @guarded({ error: () => "class" })
  class Own extends Mixin(Object) {
    @args("int")
    own = () => {};
  }
  refuses(() => new Plain().use());
  refuses(() => new Plain().method());
  refuses(() => new Own().field("1"));
  gives(() => thrown(() => new Own().own()), "class");
});
