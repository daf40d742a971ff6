import { deepEqual, equal, ok, throws } from "node:assert/strict";
import { test } from "node:test";
import { bothWays, CALLS, copies, decorate, judges, load, schemasOf } from "./support.mjs";

const shopOf = () =>
  class Shop {
    add(qty, _note) {
      return qty;
    }
  };

bothWays("a table with the specs of the other", (one, other) => {
  const Shop = other.guardAll(shopOf(), { add: [one.named("qty", one.multipleOf(2))] });
  const { half } = other.guardAll({ half: (size) => size / 2 }, { half: { returns: one.predicate("int") } });
  for (let call = 0; call < CALLS; call++) {
    deepEqual([new Shop().add(2), half(2)], [2, 1]);
    throws(() => new Shop().add(1), one.GuardError);
    throws(() => half(1), { kind: "return" });
  }
});

bothWays("a table over a decorator of the other", (one, other) => {
  const Shop = shopOf();
  decorate(Shop.prototype, "add", one.arg(0, "int"));
  other.guardAll(Shop, { add: ["int", "string?"] });
  for (let call = 0; call < CALLS; call++) {
    equal(new Shop().add(1, "a"), 1);
    throws(() => new Shop().add(0.5), one.GuardError);
    throws(() => new Shop().add(1, 1), one.GuardError);
  }
});

bothWays("a class's options reach a member that the other guards", (one, other) => {
  const Shop = shopOf();
  decorate(Shop.prototype, "add", one.args("int"));
  other.guarded({ error: RangeError })(Shop);
  throws(() => new Shop().add(0.5), RangeError);
});

bothWays("rules and @yields stack on the specs of the other", (one, other) => {
  class Counter {
    *count(from, to) {
      yield from;
      yield to;
    }
  }
  const ordered = one.requires((from, to) => from <= to, "ordered");
  const given = one.ensures((items) => Symbol.iterator in items, "iterable");
  decorate(
    Counter.prototype,
    "count",
    other.args("number", "number"),
    ordered,
    given,
    other.yields(one.predicate("int")),
  );
  for (let call = 0; call < CALLS; call++) {
    deepEqual([...new Counter().count(1, 2)], [1, 2]);
    throws(() => new Counter().count("a", 2), { kind: "argument" });
    throws(
      () => new Counter().count(2, 1),
      ({ issues }) => issues[0].rule.name === "requires",
    );
    throws(() => [...new Counter().count(1, 2.5)], { kind: "return" });
  }
});

bothWays("shapes that are derived from those of the other", (one, other) => {
  const user = one.exact({ id: "int", name: "string", home: { city: "string" } }, { deep: true });
  for (const copy of [one, other]) {
    judges(copy, other.partial(other.omit(user, "id")), [{}], [{ id: 1 }, { home: { city: "a", floor: 1 } }]);
    judges(copy, other.extend(one.pick(user, "id"), { age: "int" }), [{ id: 1, age: 1 }], [{ id: 1 }]);
  }
});

bothWays("rules and messages cross over", (one, other) => {
  const age = one.annotate(one.predicate("Numeral<int{18,}>"), {
    message: ({ rule }) => `From ${rule.of[0].min}.`,
  });
  const [{ rule, message }] = other.explain({ age: "17" }, { age });
  deepEqual([rule, message], [{ name: "numeral", of: [{ name: "integer", min: 18 }] }, "From 18."]);
  throws(() => one.check(0.5, "int"), other.isGuardError);
});

bothWays("argward/schema reads the specs, names and guards of the other", async (one, other, unique) => {
  const { contractOf, schemaOf, toJsonSchema } = await schemasOf(other);
  one.define(`${unique}qty`, "int{1,99}");
  const qty = one.annotate(one.predicate(`${unique}qty`), { description: "How many." });
  const add = one.guard((count) => count, { args: [one.named("qty", qty)], name: "add" });
  const { name, input, toArguments } = contractOf(add);
  deepEqual([name, toArguments({ qty: 2 })], ["add", [2]]);
  const properties = { qty: { type: "integer", minimum: 1, maximum: 99, description: "How many." } };
  deepEqual(toJsonSchema(input).properties, properties);
  deepEqual((await schemasOf(one)).toJsonSchema(input).properties, properties);
  judges(one, schemaOf(`${unique}qty[]`), [[1]], [[0]]);
});

test("today's package takes a generated module that imports the release", async () => {
  const generated = await import("./generated.mjs");
  const { today } = copies;
  const card = { by: "card", expires: new Date() };
  judges(
    today,
    generated.Payment,
    [card, { by: "voucher", codes: new Set(["a"]) }],
    [{ ...card, expires: 1 }],
  );
  judges(today, generated.Category, [{ name: "a", children: [] }], [{ name: "a", children: [{}] }]);
  const { send } = today.guardAll({ send() {} }, generated.mail);
  send("ada", "bob");
  throws(() => send("ada", 1), today.GuardError);
});

test("the first release joins both", async () => {
  const all = [copies.release, copies.today, await load("first ESM")];
  all.forEach((copy, index) => copy.define(`of-copy${index}`, copy.oneOf(index)));
  for (const copy of all) {
    judges(copy, "of-copy0 | of-copy1 | of-copy2", [0, 1, 2], [3]);
    for (const other of all) ok(new copy.GuardError() instanceof other.GuardError);
  }
});
