import { action, autorun, computed, makeObservable, observable } from "mobx6";
import { compare, ORDERS } from "../../support/harness.js";

// MobX 6 is the last to take legacy decorators.

for (const { order, stack } of ORDERS)
  for (const [kind, asAction] of Object.entries({ "@action": action, "@action.bound": action.bound }))
    compare(`@observable, @computed and ${kind}, ${order}`, [2, 6], ({ args, returns }, refuses) => {
      const [outerGetter, innerGetter] = stack(returns("int"), computed);
      const [outer, inner] = stack(args("int"), asAction);
      @args("number")
      class Counter {
        @observable count;
        constructor(count) {
          this.count = count;
          makeObservable(this);
        }
        @outerGetter @innerGetter get double() {
          return this.count * 2;
        }
        @outer @inner add(step) {
          this.count += step - 1;
          this.count += 1;
        }
      }
      refuses(() => new Counter("1"));
      refuses(() => new Counter(1).add("2"));
      refuses(() => new Counter(0.25).double);
      const counter = new Counter(1);
      const seen = [];
      autorun(() => seen.push(counter.double));
      counter.add(2);
      return seen;
    });
