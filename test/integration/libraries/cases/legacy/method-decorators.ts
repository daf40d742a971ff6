import autobind from "autobind-decorator";
import core from "core-decorators";
import lodash from "lodash-decorators";
import { Memoize } from "typescript-memoize";
import { compare, ORDERS } from "../../support/harness.js";

const { boundClass, boundMethod } = autobind;

// Each of these turns a method into an accessor.
const BINDERS = {
  "autobind-decorator's @boundMethod": boundMethod,
  "core-decorators' @autobind": core.autobind,
  "lodash-decorators' @Bind": lodash.Bind(),
};

const MEMOIZERS = {
  "lodash-decorators' @Memoize": lodash.Memoize(),
  "typescript-memoize's @Memoize": Memoize(),
};

for (const { order, stack } of ORDERS) {
  for (const [binder, bind] of Object.entries(BINDERS)) {
    const define = (guard, onClass = () => {}) => {
      const [outer, inner] = stack(guard, bind);
      @onClass
      class Label {
        constructor(readonly prefix) {}
        @outer @inner of(id) {
          return id < 0 ? id : `${this.prefix}${id}`;
        }
      }
      return Label;
    };

    compare(`@args and ${binder}, ${order}`, ["a1", "b2", true], ({ args }, refuses) => {
      const Label = define(args("int"));
      const label = new Label("a");
      const { of: first } = label;
      const { of: second } = new Label("b");
      refuses(() => first("1"));
      // A later read finds what the binder has left on the instance.
      refuses(() => label.of("1"));
      return [first(1), second(2), label.of === first];
    });

    compare(`@returns and ${binder}, ${order}`, "a1", ({ returns }, refuses) => {
      const label = new (define(returns("string")))("a");
      const { of } = label;
      refuses(() => of(-1));
      refuses(() => label.of(-1));
      return of(1);
    });

    compare(`${binder} in a guarded class and its subclass, ${order}`, ["a1", "b2!"], ({ args }, refuses) => {
      const Label = define(args("int"), args("string"));
      class Loud extends Label {
        of(id) {
          return `${super.of(id)}!`;
        }
      }
      const { of } = new Label("a");
      refuses(() => new Label(1));
      refuses(() => of("1"));
      refuses(() => new Loud("b").of("2"));
      return [of(1), new Loud("b").of(2)];
    });
  }

  for (const [binder, bindAll] of Object.entries({
    "autobind-decorator's @boundClass": boundClass,
    "core-decorators' @autobind": core.autobind,
    "lodash-decorators' @BindAll": lodash.BindAll(),
  }))
    compare(`${binder} on a guarded class, ${order}`, "a1", ({ args }, refuses) => {
      const [outer, inner] = stack(args("string"), bindAll);
      @outer
      @inner
      class Label {
        constructor(readonly prefix) {}
        @args("int") of(id) {
          return `${this.prefix}${id}`;
        }
      }
      const { of } = new Label("a");
      refuses(() => new Label(1));
      refuses(() => of("1"));
      return of(1);
    });

  for (const [memoizer, memoize] of Object.entries(MEMOIZERS))
    compare(`${memoizer}, ${order}`, [4, 4, 1], ({ args }, refuses) => {
      const [outer, inner] = stack(args("int"), memoize);
      class Squares {
        runs = 0;
        @outer @inner of(side) {
          this.runs++;
          return side * side;
        }
      }
      const squares = new Squares();
      const results = [squares.of(2), squares.of(2)];
      refuses(() => squares.of(0.5));
      return [...results, squares.runs];
    });

  compare(`lodash-decorators' @Debounce keeps flush, ${order}`, [2], ({ args }, refuses) => {
    const [outer, inner] = stack(args("int"), lodash.Debounce(60_000));
    const saved = [];
    class Draft {
      @outer @inner save(version) {
        saved.push(version);
      }
    }
    const draft = new Draft();
    draft.save(1);
    draft.save(2);
    draft.save.flush();
    refuses(() => {
      draft.save("3");
      draft.save.flush();
    });
    return saved;
  });

  compare(`core-decorators' @readonly, ${order}`, [false, 2], ({ args }, refuses) => {
    const [outer, inner] = stack(args("int"), core.readonly);
    @args("int?")
    class Sums {
      @outer @inner double(count) {
        return count * 2;
      }
    }
    refuses(() => new Sums().double("1"));
    return [Reflect.set(new Sums(), "double", null), new Sums().double(1)];
  });
}
