import { ModuleMocker, spyOn } from "jest-mock";
import sinon from "sinon";
import { compare } from "../../support/harness.js";

function defineMoney({ args }, onClass) {
  @onClass
  class Money {
    static currency = "EUR";
    constructor(readonly cents) {}
    @args("int") static rate(day) {
      return day;
    }
    static today() {
      return this.rate(1);
    }
    static yesterday() {
      return Money.rate(0);
    }
    static zero() {
      // For some compilers `Money` is here the undecorated class, whose prototype a stub does not reach.
      return new this(0);
    }
    @args("string") format(unit) {
      return `${this.cents}${unit}`;
    }
  }
  return Money;
}

const CLASSES = {
  "a decorated class": (guards) => defineMoney(guards, guards.args("int")),
  "a class under guard()": (guards) =>
    guards.guard(
      defineMoney(guards, () => {}),
      ["int"],
    ),
};

const TOOLS = {
  Jest: {
    spy(holder, key) {
      const spy = spyOn(holder, key);
      return { calls: () => spy.mock.calls, restore: () => spy.mockRestore() };
    },
    stub(holder, key, value) {
      const stub = spyOn(holder, key).mockReturnValue(value);
      return () => stub.mockRestore();
    },
  },
  sinon: {
    spy(holder, key) {
      const spy = sinon.spy(holder, key);
      return { calls: () => spy.args, restore: () => spy.restore() };
    },
    stub(holder, key, value) {
      const stub = sinon.stub(holder, key).returns(value);
      return () => stub.restore();
    },
  },
};

for (const [kind, define] of Object.entries(CLASSES)) {
  for (const [tool, { spy, stub }] of Object.entries(TOOLS)) {
    compare(`${tool} spies on a static of ${kind}`, [[2], [1]], (guards, refuses) => {
      const Money = define(guards);
      const { calls } = spy(Money, "rate");
      Money.rate(2);
      Money.today();
      const seen = [...calls()];
      refuses(() => Money.rate("2"));
      return seen;
    });

    compare(`${tool} stubs and restores a static of ${kind}`, [9, 9, 2, 1], (guards, refuses) => {
      const Money = define(guards);
      const restore = stub(Money, "rate", 9);
      const stubbed = [Money.rate(2), Money.today()];
      restore();
      refuses(() => Money.rate("2"));
      return [...stubbed, Money.rate(2), Money.today()];
    });

    compare(`${tool}'s stub of a static is seen inside ${kind}`, [9, 0], (guards, refuses) => {
      const Money = define(guards);
      const restore = stub(Money, "rate", 9);
      const stubbed = Money.yesterday();
      restore();
      refuses(() => new Money("1"));
      return [stubbed, Money.yesterday()];
    });

    compare(`${tool} spies on a method of ${kind}`, [[["c"]], "1p"], (guards, refuses) => {
      const Money = define(guards);
      const { calls, restore } = spy(Money.prototype, "format");
      new Money(1).format("c");
      const seen = [...calls()];
      refuses(() => new Money(1).format(1));
      restore();
      refuses(() => new Money(1).format(1));
      return [seen, new Money(1).format("p")];
    });

    compare(
      `${tool}'s stub of a method reaches what ${kind} makes itself`,
      ["x", "0c"],
      (guards, refuses) => {
        const Money = define(guards);
        const restore = stub(Money.prototype, "format", "x");
        const stubbed = Money.zero().format("c");
        restore();
        refuses(() => Money.zero().format(1));
        return [stubbed, Money.zero().format("c")];
      },
    );
  }

  compare(`sinon replaces a static field of ${kind}`, ["USD", "EUR"], (guards, refuses) => {
    const Money = define(guards);
    const sandbox = sinon.createSandbox();
    sandbox.replace(Money, "currency", "USD");
    const replaced = Money.currency;
    sandbox.restore();
    refuses(() => new Money("1"));
    return [replaced, Money.currency];
  });

  compare(`sinon's stub instance of ${kind} passes for one`, "x", (guards, refuses) => {
    const Money = define(guards);
    const print = guards.guard((money) => money.format("c"), [Money]);
    refuses(() => print({ format: () => "x" }));
    return print(sinon.createStubInstance(Money, { format: "x" }));
  });

  compare(`Jest's automatic mock of ${kind} has its members`, [9, "x", "EUR"], (guards, refuses) => {
    const Money = define(guards);
    const mocker = new ModuleMocker(globalThis);
    const Mock = mocker.generateFromMetadata(mocker.getMetadata(Money));
    Mock.rate.mockReturnValue(9);
    Mock.prototype.format.mockReturnValue("x");
    refuses(() => new Money("1"));
    return [Mock.rate(), new Mock().format(), Mock.currency];
  });
}
