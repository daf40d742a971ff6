import { arg, args, guarded, returns } from "argward";
import { logged } from "../fixtures/foreign.js";
import { configured, gives, isSpecError, refuses, same, test, thrown } from "../harness.js";

/** Makes a method an accessor, whose first read leaves a bound copy on the instance as `describe` says. */
const binding = (describe) => (_holder, key, descriptor) => ({
  configurable: true,
  get() {
    const bound = descriptor.value.bind(this);
    if (describe) Object.defineProperty(this, key, { configurable: true, ...describe(bound) });
    return bound;
  },
  set() {},
});

const BINDERS = {
  "a value": binding((bound) => ({ value: bound, writable: true })),
  "an accessor": binding((bound) => ({ get: () => bound })),
  nothing: binding(),
  "nothing, and redefines the property at once,": (holder, key, descriptor) => {
    const accessor = binding()(holder, key, descriptor);
    Object.defineProperty(holder, key, accessor);
    return accessor;
  },
};

for (const [left, bound] of Object.entries(BINDERS)) {
  test(`guards compose with a binding decorator that leaves ${left} on the instance`, () => {
    @guarded
    class Form {
      unit = 2;
      @args("int")
      @returns("positive")
      @bound
      above(count) {
        return count * this.unit;
      }
      @args("int")
      @bound
      @returns("positive")
      around(count) {
        return count * this.unit;
      }
      @bound
      parameter(@arg("positive int") count) {
        return count * this.unit;
      }
    }
    for (const key of ["above", "around", "parameter"]) {
      const form = new Form();
      const detached = form[key];
      gives(() => [detached(1), form[key](2)], [2, 4]);
      refuses(() => detached("1"), key);
      refuses(() => form[key]("1"), key);
      refuses(() => form[key](-1), key);
    }
  });
}

test("a bound method keeps its identity, and its decorators report together", () => {
  const bound = BINDERS["a value"];
  class Form {
    @arg(1, "int")
    @args("int")
    @bound
    submit() {}
  }
  const form = new Form();
  same(form.submit, form.submit);
  same(thrown(() => form.submit("1", "2")).issues.length, 2);
});

test("class options reach a bound method, and can switch it on", () => {
  const bound = BINDERS["an accessor"];
  configured({ mode: "off" }, () => {
    @guarded({ mode: "throw", error: () => "class" })
    class Form {
      @args("int")
      @bound
      above() {}
      @bound
      @args("int")
      below() {}
    }
    gives(() => ["above", "below"].map((key) => thrown(() => new Form()[key]("1"))), ["class", "class"]);
  });
});

test("a decorator that reads the member from its class, not from the descriptor, gets the guarded one", () => {
  const observed = (holder, key) => {
    const { set } = Object.getOwnPropertyDescriptor(holder, key);
    return {
      set(value) {
        set.call(this, value);
      },
    };
  };
  const traced = (holder, key) => logged()(holder, key, { value: holder[key] });
  class Gauge {
    @observed
    @args("int")
    set level(_level) {}
    @traced
    @args("int")
    reset(_level) {}
  }
  gives(() => (new Gauge().level = 1), 1);
  refuses(() => (new Gauge().level = 1.5));
  refuses(() => new Gauge().reset(1.5));
});

test("a parameter guard that the class applies reaches instances that it makes by its own name", () => {
  @guarded
  @args("any")
  class Money {
    add(@arg("int") _cents) {}
    copy() {
      return new Money();
    }
  }
  refuses(() => new Money().copy().add("1"));
});

test("a decorator that is called on a function guards it", () => {
  const double = args("int")(function (count) {
    return count * 2;
  });
  gives(() => double(2), 4);
  refuses(() => double("2"));
});

test("a table guards a bound method, and counts a waiting @arg", () => {
  const bound = BINDERS["an accessor"];
  @guarded({ specs: { submit: ["int"], send: ["string", "string"] } })
  class Form {
    @bound
    submit() {}
    send(_to, @arg("int") _retries) {}
    only(@arg("int") _id) {}
  }
  refuses(() => new Form().submit("1"));
  gives(() => new Form().send("a", 1), undefined);
  refuses(() => new Form().send(1, 1));
  refuses(() => new Form().only("1"));
});

test("a table tells a method that has become an accessor from a field that has", () => {
  const bound = BINDERS["nothing, and redefines the property at once,"];
  const withField = (Made) => void Object.defineProperty(Made.prototype, "parseInt", { get: () => 0 });
  @guarded({ specs: { changes$: ["int"], total: false } })
  @withField
  class Form {
    @bound
    changes$(_from = Number("0")) {}
    total(text) {
      if (parseInt(text)) {
        return 1;
      }
    }
  }
  refuses(() => new Form().changes$("1"));
});

test("@arg on a class that a decorator has frozen is a SpecError", () => {
  const frozen = (Made) => void Object.freeze(Made.prototype);
  isSpecError(() => {
    @guarded
    @frozen
    class Form {
      submit(@arg("int") _count) {}
    }
    return Form;
  }, "frozen or sealed");
});
