import { arg, args, guarded, overloads, returns } from "argward";
import { logged, seeing } from "../fixtures/foreign.js";
import { equal, gives, isSpecError, refuses, same, test, thrown } from "../harness.js";

const permutations = (items) =>
  items.length
    ? items.flatMap((item) =>
        permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
      )
    : [[]];

test("our decorators stack in any order", () => {
  const ours = [args("int"), arg(1, "string"), returns("positive"), guarded({ exact: true })];
  for (const [first, second, third, fourth] of permutations(ours)) {
    class Stack {
      @first
      @second
      @third
      @fourth
      run(count, _text) {
        return count;
      }
    }
    const stack = new Stack();
    gives(() => stack.run(1, "a"), 1);
    same(thrown(() => stack.run("1", 2)).issues.length, 2);
    same(thrown(() => stack.run(-1, "a")).kind, "return");
    same(thrown(() => stack.run(1, "a", 3)).kind, "arity");
  }
});

test("adjacent decorators make one wrapper", () => {
  const seen = [];
  const note = seeing((method) => seen.push(method));
  class Stack {
    @returns("int")
    @note
    @args("int")
    @note
    run(count) {
      return count;
    }
  }
  same(Stack.prototype.run, seen[1]);
  same(seen[0] === seen[1], false);
});

const CLASHES = {
  "two lists": [() => [args("int"), args("string")], "two specs for argument 0"],
  "a list and an index": [() => [arg(1, "int"), args("int", "int")], "two specs for argument 1"],
  "two return specs": [() => [returns("int"), returns("int")], "two specs for the return value"],
  "overloads and a list": [() => [overloads(["int"]), args("int")], "Overloads cannot be combined"],
  "an index behind a rest spec": [() => [arg(1, "int"), args("...int[]")], ""],
};

for (const [clash, [decorators, advice]] of Object.entries(CLASHES)) {
  test(`${clash} on one method are a SpecError, in either order`, () => {
    for (const [outer, inner] of permutations(decorators())) {
      isSpecError(() => {
        class Broken {
          @outer
          @inner
          run() {}
        }
        return Broken;
      }, advice);
    }
  });
}

test("a foreign wrapper above ours sees a bad call, and one below does not", () => {
  const log = [];
  class Service {
    @logged(log, "above")
    @args("int")
    @logged(log, "below")
    run(count) {
      return count;
    }
  }
  same(new Service().run(1), 1);
  thrown(() => new Service().run("1"));
  equal(log, ["above", "below", "above"]);
  refuses(() => new Service().run("1"), "run(): arguments[0]");
});

test("a foreign wrapper between ours runs once, and both of ours check", () => {
  const log = [];
  class Service {
    @args("int")
    @logged(log)
    @returns("positive")
    run(count) {
      return count;
    }
  }
  same(new Service().run(1), 1);
  equal(log, ["call"]);
  refuses(() => new Service().run("1"), "arguments[0]");
  refuses(() => new Service().run(-1), "return value");
});

test("options reach our decorators on the other side of a foreign wrapper", () => {
  class Service {
    @guarded({ exact: true })
    @logged()
    @args("int")
    above(count) {
      return count;
    }
    @args("int")
    @logged()
    @guarded({ exact: true })
    below(count) {
      return count;
    }
  }
  gives(() => [new Service().above(1), new Service().below(1)], [1, 1]);
  refuses(() => new Service().above(1, 2), "at most 1");
  refuses(() => new Service().below(1, 2), "at most 1");
});
