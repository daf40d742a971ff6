import { args, ensures, guardAll, guarded, requires, returns } from "argward";
import { logged, replacing } from "../fixtures/foreign.js";
import { equal, gives, refuses, rejects, repeat, repeatAsync, same, test, thrown } from "../harness.js";

// One call that passes several guards of one method.

const notZero = () => requires((count) => count.toFixed() !== "0", "not zero");
const resultNotZero = () => ensures((count) => count.toFixed() !== "0", "not zero");
const converting = (convert) =>
  replacing(
    (method) =>
      function (given) {
        return method.call(this, convert(given));
      },
  );

function reporting() {
  const reports = [];
  const report = ({ issues }) => reports.push(issues[0].rule.name);
  return { options: { mode: "report", report }, taken: () => reports.splice(0) };
}

function defineOrders(options) {
  class Orders {
    @guarded(options) @notZero() @logged() @args("int") ruleAbove(count) {
      return count;
    }
    @guarded(options) @args("int") @logged() @notZero() ruleBelow(count) {
      return count;
    }
    @guarded(options) @resultNotZero() @logged() @returns("int") resultRuleAbove(count) {
      return count;
    }
    @guarded(options) @returns("int") @logged() @resultNotZero() resultRuleBelow(count) {
      return count;
    }
  }
  return new Orders();
}

const RULES = {
  ruleAbove: "requires",
  ruleBelow: "requires",
  resultRuleAbove: "ensures",
  resultRuleBelow: "ensures",
};

for (const [key, rule] of Object.entries(RULES)) {
  test(`a rule counts on a spec across a foreign wrapper: ${key}`, () => {
    const orders = defineOrders({});
    gives(() => orders[key](1), 1);
    refuses(() => orders[key]("x"), "must be an integer");
    refuses(() => orders[key](0), "not zero");
  });

  test(`a bad call is reported once across a foreign wrapper: ${key}`, () => {
    const { options, taken } = reporting();
    const orders = defineOrders(options);
    repeat(() => {
      equal([orders[key]("x"), taken()], ["x", ["integer"]]);
      equal([orders[key](0), taken()], [0, [rule]]);
      equal([orders[key](1), taken()], [1, []]);
    });
  });
}

test("a rule under a wrapper that waits does not throw on what has been reported", async () => {
  const { options, taken } = reporting();
  const waiting = replacing(
    (method) =>
      async function (count) {
        await new Promise((resolve) => setTimeout(resolve));
        return method.call(this, count);
      },
  );
  class Orders {
    @guarded(options) @args("int") @waiting @notZero() place(count) {
      return count;
    }
  }
  equal([await new Orders().place("x"), taken()], ["x", ["integer"]]);
});

test("a rule for a promised result counts on a spec across a foreign wrapper", async () => {
  class Orders {
    @returns("Promise<int>") @logged() @resultNotZero() async count(count) {
      return count;
    }
    @returns("promise") @logged() @resultNotZero() async loose(count) {
      return count;
    }
  }
  await rejects(() => new Orders().count("x"), "must be an integer");
  await rejects(() => new Orders().loose(0), "not zero");
});

test("a rule still holds where a wrapper converts the arguments", () => {
  class Orders {
    @requires((count) => count > 0, "above zero") @converting(Number) @args("int") above(count) {
      return count;
    }
    @args("string") @converting(Number) @notZero() below(count) {
      return count;
    }
  }
  for (const key of ["above", "below"]) {
    gives(() => new Orders()[key]("5"), 5);
    refuses(() => new Orders()[key]("0"));
  }
  refuses(() => new Orders().below("0"), "not zero");
});

test("what a rule throws on arguments that fit passes through", () => {
  const failure = new Error("own");
  const failing = () => {
    throw failure;
  };
  class Orders {
    @requires(failing, "never") @logged() @args("int") place() {}
  }
  repeat(() =>
    same(
      thrown(() => new Orders().place(1)),
      failure,
    ),
  );
});

test("tables on a class and its bases report a bad call or result once", async () => {
  const { options, taken } = reporting();
  class A {
    take(count) {
      return count === "again" ? this.take("x") : count;
    }
    give(count) {
      return count;
    }
    async later(count) {
      return count;
    }
    set size(_count) {}
  }
  class B extends A {}
  class C extends B {}
  for (const made of [A, B, C]) {
    const table = {
      take: ["int"],
      give: { returns: "int" },
      later: { returns: "Promise<int>" },
      "set size": ["int"],
    };
    guardAll(made, table, options);
  }
  await repeatAsync(async () => {
    for (const item of [new A(), new C()]) {
      for (const key of ["take", "give", "later"]) equal([await item[key]("x"), taken()], ["x", ["integer"]]);
      item.size = "x";
      item.size = "x";
      same(taken().length, 2);
      item.take("again");
      same(taken().length, 2);
    }
  });
});

test("a base class that throws does so under a subclass that reports", () => {
  const { options } = reporting();
  class Base {
    take() {}
  }
  class Sub extends Base {}
  guardAll(Base, { take: ["int"] });
  guardAll(Sub, { take: ["int"] }, options);
  refuses(() => new Sub().take("x"));
});

test("a guard that a base class gets later holds under a row for the inherited member", () => {
  class Root {
    value = 1;
    set size(value) {
      this.value = value;
    }
    get size() {
      return this.value;
    }
    take() {}
    static set rate(_value) {}
  }
  class Base extends Root {}
  class Sub extends Base {}
  guardAll(Sub, { "set size": ["number"], take: ["number"], "static set rate": ["number"] });
  guardAll(Base, { "get size": { returns: "positive" }, take: ["int"] });
  guardAll(Root, { "set size": ["int"], take: false, "static set rate": ["int"] });
  const item = new Sub();
  gives(() => ((item.size = 2), item.size), 2);
  refuses(() => (item.size = 1.5), "integer");
  refuses(() => (Sub.rate = 1.5), "integer");
  refuses(() => item.take(1.5), "integer");
  item.size = -1;
  refuses(() => item.size, "positive");
});

test("a report does not switch off a rule that throws", () => {
  class Base {
    @notZero() @logged() @args("number") take() {}
  }
  class Sub extends Base {}
  guardAll(Sub, { take: ["int"] }, reporting().options);
  refuses(() => new Sub().take(0.1), "not zero");
});

test("another fault, another handler and another class each get their report", () => {
  const [first, second] = [reporting(), reporting()];
  class Base {
    pair() {}
    static parse() {}
  }
  class Sub extends Base {}
  class Other {
    static parse() {}
  }
  guardAll(Base, { pair: ["any", "int"], "static parse": ["int"] }, first.options);
  guardAll(Sub, { pair: ["boolean"], "static parse": { args: ["int"], ...second.options } }, first.options);
  guardAll(Other, { "static parse": ["boolean"] }, first.options);
  new Sub().pair("x", "y");
  equal(first.taken(), ["boolean", "integer"]);
  Sub.parse("x");
  equal([first.taken(), second.taken()], [["integer"], ["integer"]]);
  for (const { parse } of [Base, Other]) parse("x");
  equal(first.taken(), ["integer", "boolean"]);
});

test("bad results that are on their way at once are each reported once", async () => {
  const { options, taken } = reporting();
  class Base {
    async give(value) {
      return value;
    }
  }
  class Sub extends Base {}
  for (const made of [Base, Sub]) guardAll(made, { give: { returns: "Promise<int>" } }, options);
  const item = new Sub();
  await Promise.all(["a", "b", "b"].map((value) => item.give(value)));
  same(taken().length, 3);
});

test("a rule for a late result does not throw on arguments that have been reported", async () => {
  const { options, taken } = reporting();
  class Orders {
    @guarded(options)
    @ensures((_, count) => count.toFixed(), "a number")
    @logged()
    @args("int")
    async place() {
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
  await new Orders().place("x");
  equal(taken(), ["integer"]);
});

test("a row for a method that the base class has decorated reports a bad call once", () => {
  const { options, taken } = reporting();
  class Base {
    @guarded(options) @args("int") take() {}
  }
  class Sub extends Base {}
  guardAll(Sub, { take: ["int"] }, options);
  repeat(() => equal([new Sub().take("x"), taken()], [undefined, ["integer"]]));
});

test("a row for an inherited static reaches the base class from a class with a guarded constructor", () => {
  class Base {
    static open(name) {
      return name;
    }
  }
  @guarded({ specs: { "static open": ["string"] } })
  @args("int")
  class Sub extends Base {}
  gives(() => Sub.open("a"), "a");
  refuses(() => Sub.open(1));
});
