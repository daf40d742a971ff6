import { compare, ORDERS } from "../../support/harness.js";
import { MOBX } from "../../support/mobx.js";

for (const [version, mobx] of Object.entries(MOBX))
  for (const { order, stack } of ORDERS) {
    const { action, actionBound = action.bound, autorun, computed, observable, runInAction } = mobx;

    for (const [kind, asAction] of Object.entries({ "an action": action, "a bound action": actionBound }))
      compare(`${version}: @computed and ${kind}, ${order}`, [2, 6], ({ args, returns }, refuses) => {
        const [outerGetter, innerGetter] = stack(returns("int"), computed);
        const [outer, inner] = stack(args("int"), asAction);
        @args("number")
        class Counter {
          @observable accessor count;
          constructor(count) {
            this.count = count;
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

    compare(`${version}: a guarded @observable accessor, ${order}`, [0, 1], ({ args }, refuses) => {
      const [outer, inner] = stack(args("int"), observable);
      class Counter {
        @outer @inner accessor count = 0;
      }
      const counter = new Counter();
      const seen = [];
      autorun(() => seen.push(counter.count));
      refuses(() => runInAction(() => (counter.count = 0.5)));
      runInAction(() => (counter.count = 1));
      return seen;
    });
  }
