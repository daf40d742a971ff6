import { compare } from "../../support/harness.js";
import { MOBX } from "../../support/mobx.js";

for (const [version, mobx] of Object.entries(MOBX)) {
  const { action, autorun, computed, isAction, isComputedProp, isFlow, observable } = mobx;
  const { makeAutoObservable, makeObservable } = mobx;

  /** One reaction to the two writes of `add` shows that it is an action. */
  function watch(counter) {
    const seen = [];
    const stop = autorun(() => seen.push(counter.double));
    counter.add(2);
    stop();
    return [seen, isAction(counter.add), isComputedProp(counter, "double")];
  }
  const WATCHED = [[2, 6], true, true];

  function defineCounter({ args, returns }, onClass, observe) {
    @onClass
    class Counter {
      constructor(count) {
        this.count = count;
        observe(this);
      }
      @returns("int") get double() {
        return this.count * 2;
      }
      @args("int") add(step) {
        this.count += step - 1;
        this.count += 1;
      }
      @args("int") *load(count) {
        this.count = yield Promise.resolve(count);
      }
      static one() {
        return new Counter(1);
      }
      static first() {
        return new this(1);
      }
    }
    return Counter;
  }

  const WAYS = {
    makeAutoObservable: (self) => makeAutoObservable(self),
    autoBind: (self) => makeAutoObservable(self, {}, { autoBind: true }),
    makeObservable: (self) => makeObservable(self, { count: observable, double: computed, add: action }),
  };

  for (const [way, observe] of Object.entries(WAYS)) {
    compare(`${version}, ${way}: a decorated class`, [WATCHED, WATCHED, WATCHED], (guards, refuses) => {
      const Counter = defineCounter(guards, guards.args("int"), observe);
      refuses(() => new Counter("1"));
      refuses(() => new Counter(1).add("2"));
      return [new Counter(1), Counter.one(), new Counter(1)].map(watch);
    });

    compare(
      `${version}, ${way}: the class makes its first instance`,
      [WATCHED, WATCHED],
      (guards, refuses) => {
        const Counter = defineCounter(guards, guards.args("int"), observe);
        // autoBind fails on a generator if the undecorated class, which some compilers mean by `Counter`, is first.
        const first = way === "autoBind" ? Counter.first() : Counter.one();
        const watched = [first, new Counter(1)].map(watch);
        refuses(() => Counter.one().add("2"));
        return watched;
      },
    );

    compare(`${version}, ${way}: a class under guard()`, WATCHED, (guards, refuses) => {
      const Counter = guards.guard(
        defineCounter(guards, () => {}, observe),
        ["int"],
      );
      refuses(() => new Counter("1"));
      return watch(new Counter(1));
    });
  }

  compare(`${version}: a guarded generator becomes a flow`, [true, 5], async (guards, refuses) => {
    const counter = new (defineCounter(guards, guards.args("int"), WAYS.makeAutoObservable))(1);
    await refuses(() => counter.load("5"));
    await counter.load(5);
    return [isFlow(counter.load), counter.count];
  });
}
