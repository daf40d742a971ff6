import { args, returns } from "argward";
import { equal, gives, refuses, same, test } from "../harness.js";

/** A decorator that keeps the value by itself, and never calls the halves that it is given. */
function keeping(makeHalves) {
  const values = new WeakMap();
  return () => ({
    ...makeHalves(values),
    init(value) {
      values.set(this, value);
      return value;
    },
  });
}

const heard = [];
const listener = (...given) => heard.push(given);

const STORES = {
  "calls a listener": (values) => ({
    get() {
      return values.get(this);
    },
    set(value) {
      values.set(this, value);
      listener.call(this);
    },
  }),
  "has such a call in a comment and a string": (values) => ({
    get() {
      return values.get(this); // not get.call(this)
    },
    set(value) {
      values.set(this, value); // not set.call(this, value)
      listener("set.call(this, value)");
    },
  }),
  "hands the value to a listener": (values) => ({
    get() {
      listener.call(this);
      return values.get(this);
    },
    set(value) {
      values.set(this, value);
      listener.call(this, value);
    },
  }),
};

for (const [trait, makeHalves] of Object.entries(STORES)) {
  for (const isFirst of [true, false]) {
    test(`an accessor is guarded ${isFirst ? "from the start" : "later"} under a store that ${trait}`, () => {
      const store = keeping(makeHalves);
      class Meter {
        @store @args("int") accessor level = 1;
      }
      const meter = new Meter();
      if (!isFirst) meter.level = 2;
      refuses(() => (meter.level = "x"), "level(): ");
      same(meter.level, isFirst ? 1 : 2);
      gives(() => ((meter.level = 3), meter.level), 3);
    });
  }

  test(`the getter of an accessor is guarded under a store that ${trait}`, () => {
    const store = keeping(makeHalves);
    class Meter {
      @store @returns("int") accessor level = "x";
    }
    const meter = new Meter();
    refuses(() => meter.level);
    gives(() => ((meter.level = 3), meter.level), 3);
  });
}

test("a store that cannot pass the value on never sees a bad one", () => {
  const store = keeping(STORES["calls a listener"]);
  class Meter {
    @store @args("int") accessor level = 1;
  }
  heard.length = 0;
  refuses(() => (new Meter().level = "x"));
  equal(heard, []);
});

test("a decorator above an accessor may convert its value, and pass over an equal one", () => {
  const clamped = ({ get, set }) => ({
    get() {
      return `${get.call(this)}%`;
    },
    set(value) {
      if (value !== get.call(this)) set.call(this, Math.min(value, 100));
    },
  });
  class Meter {
    @clamped @args("int{0,100}") @returns("int") accessor level = 0;
  }
  const meter = new Meter();
  meter.level = 0;
  gives(() => ((meter.level = 250), meter.level), "100%");
  refuses(() => (meter.level = -1));
});

test("a store that passes on only some values is guarded for the others", () => {
  const values = new WeakMap();
  const store = ({ set }) => ({
    get() {
      return values.get(this);
    },
    set(value) {
      if (typeof value === "number") set.call(this, value);
      values.set(this, value);
      value.toFixed();
    },
  });
  class Meter {
    @store @args("int") accessor level = 1;
  }
  const meter = new Meter();
  gives(() => ((meter.level = 2), meter.level), 2);
  refuses(() => (meter.level = "5"));
  same(meter.level, 2);
});

test("a decorator that converts may pass over an equal value, and may give copies", () => {
  const splitting = ({ get, set }) => ({
    get() {
      return [...get.call(this)];
    },
    set(value) {
      if (typeof value === "string") set.call(this, value.split(","));
    },
  });
  const parsing = ({ get, set }) => ({
    set(value) {
      if (Number(value) !== get.call(this)) set.call(this, Number(value));
    },
  });
  class Form {
    @splitting @args("string[]") accessor tags = [];
    @parsing @args("int") accessor count = 0;
  }
  const form = new Form();
  form.tags = [];
  gives(() => ((form.tags = "a,b"), form.tags), ["a", "b"]);
  gives(() => ((form.count = "1"), form.count), 1);
});
