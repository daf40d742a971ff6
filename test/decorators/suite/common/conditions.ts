import { args, ensures, guarded, requires, returns, yields } from "argward";
import {
  equal,
  gives,
  isSpecError,
  refuses,
  rejection,
  rejects,
  repeat,
  repeatAsync,
  resolves,
  same,
  test,
  thrown,
} from "../harness.js";

test("@requires sees the arguments once they fit, in any order of decorators", () => {
  class Calendar {
    @requires((start, end) => start.getTime() <= end.getTime(), "start is not after end")
    @args(Date, Date)
    above() {}
    @args(Date, Date)
    @requires((start, end) => start.getTime() <= end.getTime(), "start is not after end")
    below() {}
  }
  for (const key of ["above", "below"]) {
    gives(() => new Calendar()[key](new Date(1), new Date(2)), undefined);
    refuses(
      () => new Calendar()[key](new Date(2), new Date(1)),
      'must meet the rule "start is not after end"',
    );
    refuses(() => new Calendar()[key](null, new Date(1)), "must be a valid Date");
  }
});

test("stacked conditions run once each, from the top, with the receiver, and stop at the first that fails", () => {
  let seen;
  const noting = (name) =>
    function (...given) {
      seen.push([name, this.id, ...given]);
      return given.at(-1) !== name;
    };
  class Job {
    id = 7;
    @requires(noting("a"), "a")
    @ensures(noting("c"), "c")
    @requires(noting("b"), "b")
    @ensures(noting("d"), "d")
    run() {
      return "done";
    }
  }
  const all = (last) => [
    ["a", 7, last],
    ["b", 7, last],
    ["c", 7, "done", last],
    ["d", 7, "done", last],
  ];
  for (const [at, name] of ["a", "b", "c", "d"].entries()) {
    repeat(() => {
      seen = [];
      same(thrown(() => new Job().run(name)).kind, at < 2 ? "argument" : "return");
      equal(seen, all(name).slice(0, at + 1));
    });
  }
});

test("conditions stand on constructors, accessors and statics", () => {
  @requires((low, high) => low <= high, "low is not above high")
  class Range {
    constructor(low, high) {
      this.size = high - low;
    }
    @requires((size) => size >= 0, "size is not negative")
    set width(size) {
      this.size = size;
    }
    @ensures((size) => size > 0, "it is not empty")
    get length() {
      return this.size;
    }
    @ensures((made, size) => made.size === size, "it has that size")
    static of(size) {
      return new this(0, Math.round(size));
    }
  }
  gives(() => Range.of(2).length, 2);
  refuses(() => new Range(2, 1), "low is not above high");
  refuses(() => (new Range(1, 2).width = -1), "size is not negative");
  refuses(() => new Range(1, 1).length, "it is not empty");
  refuses(() => Range.of(1.5), "it has that size");
});

test("@ensures gets the resolved result, once that fits its spec", async () => {
  class Search {
    @requires((_found, limit) => limit > 0, "limit is above 0")
    @ensures((names, _found, limit) => names.length <= limit, "no more than limit")
    @returns("Promise<string[]>")
    find(found) {
      return Promise.resolve(found);
    }
  }
  await resolves(() => new Search().find(["a"], 1), ["a"]);
  await rejects(() => new Search().find(["a", "b"], 1), 'the result must meet the rule "no more than limit"');
  await rejects(() => new Search().find(null, 1), "resolved value must be");
  await rejects(() => new Search().find([], 0), "limit is above 0");
});

test("they join the method's one wrapper, and obey its options", () => {
  const bodies = [];
  const reports = [];
  @guarded({ mode: "report", error: ({ kind }) => kind, report: (kind) => reports.push(kind) })
  class Reported {
    @args("int")
    @requires((count) => bodies.push(count) && count > 0, "positive")
    @yields("even")
    *run(count) {
      yield count;
    }
  }
  equal([[...new Reported().run("1")], [...new Reported().run(-2)], bodies], [["1"], [-2], [-2]]);
  equal(reports, ["argument", "return", "argument"]);

  @guarded({ mode: "off" })
  class Off {
    @requires(() => false, "never")
    @ensures(() => false, "never")
    @yields("never")
    *run() {
      yield 1;
    }
  }
  equal([...new Off().run()], [1]);
});

test("@yields checks each item as it is taken, and a refused one closes the generator", async () => {
  let closed = 0;
  class Feed {
    @yields("int")
    *sync(...items) {
      try {
        yield* items;
      } finally {
        closed++;
      }
    }
    @yields("int")
    async *async(...items) {
      try {
        for (const item of items) yield item;
      } finally {
        closed++;
      }
    }
  }
  repeat(() => {
    closed = 0;
    const items = new Feed().sync(1, "2", 3);
    same(items.next().value, 1);
    same(thrown(() => items.next()).kind, "return");
    equal([closed, items.next().done], [1, true]);
  });
  await repeatAsync(async () => {
    closed = 0;
    const items = new Feed().async(1, "2", 3);
    same((await items.next()).value, 1);
    same((await rejection(items.next())).kind, "return");
    equal([closed, (await items.next()).done], [1, true]);
  });
});

test("a table takes all three, and its conditions hold beside a decorator's", () => {
  @guarded({
    specs: {
      range: {
        requires: [(low, high) => low <= high, "in order"],
        ensures: [(items) => items.next, "it can be resumed"],
        yields: "positive",
      },
    },
  })
  class Numbers {
    @requires((_low, high) => high < 10, "small")
    *range(low, high) {
      yield low;
      yield high;
    }
  }
  gives(() => [...new Numbers().range(1, 2)], [1, 2]);
  refuses(() => new Numbers().range(2, 1), "in order");
  refuses(() => new Numbers().range(1, 10), "small");
  refuses(() => [...new Numbers().range(0, 1)], "yielded value");
});

test("a misplaced or doubled one is a SpecError", () => {
  isSpecError(() => ensures(() => true, "rule")(class {}), "@ensures cannot decorate the class");
  isSpecError(() => {
    class Feed {
      @yields("int")
      @yields("int")
      *run() {}
    }
    return Feed;
  }, "two specs");
});

test("@yields leaves a generator the helpers that its runtime has, and they see checked items", () => {
  class Feed {
    @yields("int")
    rows(list) {
      return list.values();
    }
  }
  const helpers = ["map", "filter", "flatMap", "toArray"].filter((name) => name in [].values());
  equal(
    helpers,
    ["map", "filter", "flatMap", "toArray"].filter((name) => name in new Feed().rows([])),
  );
  for (const name of helpers) refuses(() => [...new Feed().rows(["1"])[name](() => [])], "yielded value");
});
