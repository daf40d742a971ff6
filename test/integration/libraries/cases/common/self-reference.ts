import { compare } from "../../support/harness.js";

// Under SWC in legacy mode and esbuild in standard mode, the name of a class means the undecorated class
// inside its body. These are the forms that hold under every compiler.

compare("an assert in the constructor sees `new Money()` inside Money", 2, ({ assert }, refuses) => {
  class Money {
    constructor(readonly cents) {
      assert(cents, "int");
    }
    half() {
      return new Money(this.cents / 2);
    }
  }
  refuses(() => new Money(3).half());
  return new Money(4).half().cents;
});

compare("so does a check", 2, ({ check }, refuses) => {
  class Money {
    constructor(cents) {
      this.cents = check(cents, "int");
    }
    half() {
      return new Money(this.cents / 2);
    }
  }
  refuses(() => new Money(3).half());
  return new Money(4).half().cents;
});

compare("`new this()` and `new this.constructor()` are guarded", 2, ({ args }, refuses) => {
  @args("int")
  class Money {
    constructor(readonly cents) {}
    static of(cents) {
      return new this(cents);
    }
    half() {
      return new this.constructor(this.cents / 2);
    }
  }
  refuses(() => Money.of(0.5));
  refuses(() => Money.of(3).half());
  return Money.of(4).half().cents;
});

compare("what the class makes itself passes for an instance", [true, 0], ({ args, guard }, refuses) => {
  @args("int")
  class Money {
    constructor(readonly cents) {}
    static zero() {
      return new Money(0);
    }
  }
  const centsOf = guard((money) => money.cents, [Money]);
  refuses(() => centsOf({ cents: 0 }));
  return [Money.zero() instanceof Money, centsOf(Money.zero())];
});
