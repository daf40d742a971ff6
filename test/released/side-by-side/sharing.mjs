import { deepEqual, equal, ok, rejects, throws } from "node:assert/strict";
import { bothWays, CALLS, copies, decorate, judges, placesOf } from "./support.mjs";

bothWays("errors have one identity", (one, other) => {
  throws(() => one.check("a", "int"), other.GuardError);
  throws(() => one.is(1, "strng"), other.SpecError);
  throws(() => other.is(1, one.optional("strng")), one.SpecError);
  throws(() => other.is(1, one.exact("int")), other.SpecError);
  ok(new one.GuardError() instanceof other.GuardError && new one.SpecError() instanceof other.SpecError);
  ok(!(new TypeError() instanceof other.GuardError || new one.GuardError() instanceof other.SpecError));
  class Refusal extends one.GuardError {}
  ok(new Refusal() instanceof other.GuardError && !(new other.GuardError() instanceof Refusal));
});

bothWays("a name, with its description", (one, other, unique) => {
  throws(() => other.is(1, `${unique}code`), other.SpecError);
  one.define(`${unique}Code`, /^[A-Z]+$/, "a stock code");
  judges(other, `${unique}code{2}[] | null`, [["AB"], null], [["A"], ["ab"]]);
  judges(other, `non-${unique}code`, ["a"], ["A"]);
  ok(other.explain(1, `${unique}code`)[0].expected.includes("a stock code"));
  throws(() => other.createGuards().is(1, `${unique}code`), other.SpecError);
});

bothWays("a recursive name", (one, other, unique) => {
  one.define(`${unique}tree`, { size: "int", children: `${unique}tree[]` });
  other.define(`${unique}forest`, `{ trees: ${unique}tree[], next?: ${unique}forest }`);
  const loop = { size: 1, children: [] };
  loop.children.push(loop);
  const forest = { trees: [loop] };
  forest.next = forest;
  const broken = { trees: [], next: { trees: [{ size: 1, children: [loop, { children: [] }] }] } };
  for (const copy of [other, one]) {
    judges(copy, `${unique}forest`, [forest], [broken]);
    deepEqual(
      copy.explain(broken, `${unique}forest`).map(({ path }) => path),
      [["next", "trees", 0, "children", 1, "size"]],
    );
  }
});

async function checksResult(copy, returns) {
  const load = copy.guard((value) => Promise.resolve(value), { args: ["defined"], returns });
  for (let call = 0; call < CALLS; call++) {
    equal(await load(1), 1);
    await rejects(load("x"), { kind: "return" });
    await rejects(load(), { kind: "argument" });
  }
}

bothWays("a name that holds a Promise<T>", async (one, other, unique) => {
  one.define(`${unique}later`, "Promise<int>");
  await checksResult(other, `${unique}later`);
  throws(() => other.is(1, `${unique}later`), other.SpecError);
});

bothWays("promiseOf", async (one, other) => {
  await checksResult(other, one.promiseOf("int"));
  await checksResult(other, one.promiseOf(other.anyOf("int", null)));
  await checksResult(other, other.promiseOf(one.anyOf("int", null)));
});

bothWays("a name that is defined again", (one, other, unique) => {
  const [name, shape] = [`${unique}id`, { id: `${unique}id` }];
  one.define(name, "int");
  one.define(`${unique}ids`, `${name}[]`);
  judges(other, `${name}[]`, [[1]], [["a"]]);
  judges(other, shape, [{ id: 1 }], [{ id: "a" }]);
  const earlier = other.predicate(name);
  one.define(name, "string");
  judges(other, `${name}[]`, [["a"]], [[1]]);
  judges(other, shape, [{ id: "a" }], [{ id: 1 }]);
  // What was read before keeps its meaning.
  judges(other, earlier, [1], ["a"]);
  judges(other, `${unique}ids`, [[1]], [["a"]]);
  other.define(name, "boolean");
  for (const copy of [one, other]) judges(copy, `${name}[]`, [[true]], [["a"], [1]]);
});

bothWays("a name that shadows a built-in one", (one, other, unique) => {
  const name = { old: "train", new: "pascal" }[unique];
  judges(other, name, ["Mug"], [1]);
  one.define(name, "int");
  judges(other, name, [1], ["Mug"]);
});

bothWays("a faulty definition changes nothing", (one, other, unique) => {
  one.define(`${unique}kept`, "int");
  throws(() => other.define(`${unique}kept`, "strng"), one.SpecError);
  for (const copy of [one, other]) judges(copy, `${unique}kept`, [1], ["a"]);
});

bothWays("a name under exact, bounds, a phrase and a rest spec", (one, other, unique) => {
  one.define(`${unique}user`, { id: "int" });
  one.define(`${unique}size`, "'s' | 'm'");
  one.define(`${unique}count`, "int");
  one.define(`${unique}counts`, "int[]");
  for (const { exact } of [one, other])
    judges(other, exact(`${unique}user`), [{ id: 1 }], [{ id: 1, a: 1 }, {}]);
  judges(other, `Record<${unique}size, int>`, [{ s: 1, m: 1 }], [{ s: 1 }]);
  judges(other, `positive ${unique}count{,9}`, [9], [0, 10]);
  judges(other, `[string, ...${unique}counts]`, [["a", 1]], [["a", "b"]]);
});

bothWays("configure", (one, other, _unique, context) => {
  const unset = {
    error: undefined,
    mode: undefined,
    report: undefined,
    reveal: undefined,
    exact: undefined,
    maxDepth: undefined,
    jit: undefined,
  };
  context.after(() => one.configure(unset));
  const body = (value) => value;
  const earlier = other.guard(body, ["int"]);
  one.configure({ error: RangeError });
  other.configure({ reveal: true });
  for (const run of [earlier, one.guard(body, ["int"])])
    throws(() => run("hunter2"), { name: "RangeError", message: /hunter2/ });
  throws(() => other.createGuards().check("a", "int"), one.GuardError);
  other.configure({ error: undefined });
  throws(() => one.check("a", "int"), one.GuardError);

  one.configure({ exact: true, maxDepth: 2, jit: false });
  throws(() => other.guard(body, ["int"])(1, 2), { kind: "arity" });
  const nest = [other.lazy(() => nest)];
  equal(other.explain([[[[[]]]]], nest)[0].code, "depth");

  const seen = [];
  one.configure({ mode: "report", report: (error) => seen.push(error.kind) });
  deepEqual([other.guard(body, ["int"])("a"), seen], ["a", ["argument"]]);
  one.configure({ mode: "off" });
  equal(other.guard(body, ["int"]), body);
});

class Animal {}
class Dog extends Animal {}

/** For each combinator: a spec that `a` makes around one of `b`, values that fit, and values that do not. */
const COMBINATORS = {
  optional: (a, b) => [a.optional(b.oneOf(1)), [1, undefined], [null]],
  nullable: (a, b) => [a.nullable(b.oneOf(1)), [1, null], [undefined]],
  anyOf: (a, b) => [
    a.anyOf({ is: b.oneOf("a"), n: "int" }, { is: a.oneOf("b") }),
    [{ is: "b" }],
    [{ is: "a" }],
  ],
  allOf: (a, b) => [
    a.allOf(
      "string",
      b.where((text) => text.length > 1),
    ),
    ["ab"],
    ["a", null],
  ],
  not: (a, b) => [a.not(b.optional("int")), ["a"], [1, undefined]],
  "tuple and rest": (a, b) => [
    a.tuple(b.nullable("int"), b.rest(a.oneOf("a"))),
    [[1], [null, "a"]],
    [[], [1, "b"]],
  ],
  named: (a, b) => [a.named("id", b.optional("int")), [1, undefined], ["a"]],
  recordOf: (a, b) => [a.recordOf(b.oneOf("s", "m"), b.nullable("int")), [{ s: 1, m: null }], [{ s: 1 }]],
  mapOf: (a, b) => [
    a.mapOf("string", b.setOf("int")),
    [new Map([["a", new Set([1])]])],
    [new Map([["a", [1]]])],
  ],
  setOf: (a, b) => [a.setOf(b.tuple("int")), [new Set([[1]])], [new Set([[]])]],
  exact: (a, b) => [a.exact(b.named("user", { id: b.optional("int") })), [{}, { id: 1 }], [{ a: 1 }]],
  oneOf: (a) => [a.oneOf(NaN, Dog), [NaN, Dog], [Animal]],
  enumOf: (a) => [a.enumOf({ Low: 0, 0: "Low" }), [0], ["Low"]],
  instanceOf: (a, b) => [
    a.anyOf(a.instanceOf(Date), b.instanceOf("Animal", { direct: true })),
    [new Date(NaN), new Animal()],
    [new Dog()],
  ],
  like: (a) => [a.like({ port: 80, tags: ["a"] }), [{ port: 1, tags: [] }], [{ port: 1, tags: [1] }]],
  where: (a) => [a.where((value) => value === 1, "one"), [1], [2]],
  predicate: (a, b) => [
    a.predicate({ id: b.predicate("int?"), tags: ["string"] }),
    [{ tags: [] }],
    [{ id: "a", tags: [1] }],
  ],
  "a predicate with an instance's names": (a) => [
    a.createGuards({ types: { qty: "int{1,9}" } }).predicate("qty"),
    [1],
    [0],
  ],
  OTHERS: (a, b) => [
    { id: "int", [a.OTHERS]: b.nullable("string") },
    [{ id: 1, a: null }],
    [{ id: 1, a: 1 }],
  ],
  "nested in turns": (a, b) => [
    a.optional(b.tuple(a.exact({ list: [b.anyOf(a.not(b.nullable("string")), a.oneOf("a"))] }))),
    [undefined, [{ list: [1, "a"] }]],
    [[{ list: [null] }], [{ list: [], a: 1 }]],
  ],
  lazy(a, b) {
    const person = { name: "string", pet: b.optional(a.lazy(() => pet)) };
    const pet = { owners: [b.lazy(() => person)] };
    const ann = { name: "Ann", pet: { owners: [] } };
    ann.pet.owners.push(ann);
    const bob = { name: "Bob", pet: { owners: [] } };
    bob.pet.owners.push(bob, ann, { name: 1 });
    return [a.lazy(() => person), [ann], [bob]];
  },
};

for (const [name, make] of Object.entries(COMBINATORS)) {
  bothWays(name, (one, other) => {
    const [alone] = make(other, other);
    for (const inner of [one, other]) {
      const [spec, good, bad] = make(one, inner);
      const boxed = (values) => values.map((held) => ({ held }));
      judges(other, spec, good, bad);
      judges(other, { held: spec }, boxed(good), boxed(bad));
      judges(one, spec, good, bad);
      for (const value of bad)
        deepEqual(placesOf(other.explain(value, spec)), placesOf(other.explain(value, alone)));
    }
  });
}

bothWays("a combinator takes the names of whoever reads it", (one, other) => {
  const spec = one.optional(one.lazy(() => "qty"));
  judges({ ...other, ...other.createGuards({ types: { qty: "int" } }) }, spec, [1], ["a"]);
  judges({ ...other, ...other.createGuards({ types: { qty: one.oneOf("a") } }) }, spec, ["a"], [1]);
});

bothWays("a label and a rest spec in a list of arguments", (one, other) => {
  const sum = other.guard((...terms) => terms.length, [one.named("first", "int"), one.rest("int")]);
  for (let call = 0; call < CALLS; call++) {
    equal(sum(1, 2, 3), 3);
    throws(
      () => sum("a", 2, "c"),
      ({ issues }) => issues[0].label === "first" && issues[1].index === 2,
    );
  }
});

bothWays("param", (one, other) => {
  const read = other.signatures({
    user: "string?",
    pin: one.param(one.anyOf("int"), { default: 0, requires: "user" }),
  });
  for (let call = 0; call < CALLS; call++) {
    deepEqual([read(["a", 1]).values.pin, read(["a"]).values.pin, read.match([1])], [1, 0, undefined]);
  }
});

bothWays(
  "a legacy @arg takes effect through a decorator of the other",
  async (one, other, _unique, context) => {
    const warn = context.mock.method(console, "warn", () => {});
    class Mailer {
      constructor(_port) {}
      send(_to, _retries) {}
      cancel(_id) {}
    }
    one.arg("retries: int")(Mailer.prototype, "send", 1);
    decorate(Mailer.prototype, "send", other.args("string"));
    one.arg(one.nullable({ id: "int" }))(Mailer.prototype, "cancel", 0);
    one.arg("port")(Mailer, undefined, 0);
    const Guarded = other.guarded(Mailer) ?? Mailer;
    for (let call = 0; call < CALLS; call++) {
      const mailer = new Guarded(25);
      mailer.send("a", 1);
      mailer.cancel({ id: 1 });
      throws(() => new Guarded(-1), other.GuardError);
      throws(() => mailer.send(1, 1), other.GuardError);
      throws(
        () => mailer.send("a", "b"),
        ({ issues }) => issues[0].label === "retries",
      );
      throws(() => mailer.cancel({}), { target: "Mailer.cancel" });
    }
    // An @arg that nothing has taken warns a moment later.
    await new Promise(setImmediate);
    equal(warn.mock.callCount(), 0);
  },
);

bothWays("decorators of both stack on a method and on a class", (one, other) => {
  class Counter {
    add(step) {
      return step;
    }
  }
  decorate(Counter.prototype, "add", one.args("int"), other.returns("positive"));
  const Inner = other.arg(0, "int")(Counter) ?? Counter;
  const Outer = one.arg(1, "string")(Inner) ?? Inner;
  for (let call = 0; call < CALLS; call++) {
    const counter = new Outer(1, "a");
    deepEqual([counter.add(1), counter instanceof Outer, Outer.name], [1, true, "Counter"]);
    throws(() => counter.add("a"), { kind: "argument" });
    throws(() => counter.add(0), { kind: "return" });
    throws(() => new Outer("a", "a"), one.GuardError);
    throws(() => new Outer(1, 1), one.GuardError);
  }
});

bothWays("what today's errors add", (one, other) => {
  const { today } = copies;
  const refusal = (copy, spec) => {
    try {
      return copy.check({ qty: 0 }, { qty: spec });
    } catch (error) {
      return error;
    }
  };
  const error = refusal(one, other.predicate("int{1,9}"));
  ok(today.isGuardError(error) && today.isGuardError(JSON.parse(JSON.stringify(error))));
  equal(error.code, "ERR_ARGWARD");
  const noted = today.annotate(other.optional(other.where(Boolean, "set")), { message: "own" });
  deepEqual(refusal(today, noted).issues[0].rule, { name: "custom", description: "set" });
  equal(refusal(today, one.nullable(noted)).issues[0].code, "value");
  deepEqual(placesOf(refusal(one, noted).issues), placesOf(refusal(other, noted).issues));
});
