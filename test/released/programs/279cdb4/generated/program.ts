import { deepEqual, equal, rejects } from "node:assert/strict";
import { test } from "node:test";
import { args, check, guard, guardAll, guarded, predicate } from "argward";
import { contractOf, toJsonSchema } from "argward/schema";
import { hasIssues, judges, refuses, repeat, same, smuggled } from "../../support.js";
import * as docs from "./docs.gen.js";
import * as plain from "./plain.gen.js";
import * as project from "./project.gen.js";
import * as returns from "./returns.gen.js";
import { type Line, mail, parse, Shop, Size } from "./shop.js";
import * as shopModule from "./shop.js";

const ID = "0a1b2c3d-4e5f-4a7b-8c9d-0e1f2a3b4c5d";
const line: Line = { sku: "sku-tea", qty: 1, size: Size.Small };

for (const [flag, specs] of Object.entries({ plain, returns, docs, project })) {
  @guarded({ specs: specs.Shop })
  @args(...specs.Shop_constructor)
  class Guarded extends Shop {}

  test(`${flag}: specs for values`, () => {
    judges(
      predicate(specs.Line),
      [line, { sku: "sku-", qty: 99 }],
      [
        { ...line, sku: "tea" },
        { ...line, qty: 0 },
        { ...line, size: "m" },
      ],
    );
    const tree = (name: unknown) => ({ name: "all", children: [{ name, children: [] }] });
    judges(predicate(specs.Category), [tree("tea")], [tree(1)]);
    judges(
      predicate(specs.Payment),
      [
        { by: "card", expires: new Date() },
        { by: "voucher", codes: new Set(["a"]) },
      ],
      [{ by: "card", expires: 1 }, { by: "voucher", codes: new Set([1]) }, { by: "cash" }],
    );
  });

  test(`${flag}: a class`, async () => {
    const shop = new Guarded("tea");
    repeat(() => {
      Guarded.open(new Map([["a", { name: "a", children: [] }]]));
      shop.prices = { tea: NaN };
      deepEqual([shop.find(1), shop.find("a", true)], ["tea", "tea"]);
      refuses(() => new Guarded(smuggled(1)));
      refuses(() => shop.find(smuggled(true)), "overload");
      refuses(() => (shop.prices = { tea: smuggled("1") }));
      refuses(() => Guarded.open(new Map([["a", smuggled(1)]])));
      refuses(() => guard(shop.onPaid, specs.Shop_onPaid)(smuggled("1")));
    });
    equal(await shop.place(ID, [line]), 1);
    hasIssues((await shop.place("ada", [{ ...line, qty: 100 }]).catch((error) => error)).issues, [
      { index: 0, label: "customer", path: [], code: "value" },
      { index: 1, label: "lines", path: [0, "qty"], code: "value" },
    ]);
  });

  test(`${flag}: a function, a module and an object`, () => {
    for (const read of [guard(parse, specs.parse), guardAll(shopModule, specs.shopModule).parse]) {
      deepEqual(read(JSON.stringify(line)), line);
      refuses(() => read(smuggled(1)));
    }
    const { send } = guardAll(mail, specs.mail);
    send("ada", "bob");
    refuses(() => send("ada", smuggled(1)));
  });

  test(`${flag}: only --returns checks results`, async () => {
    const placed = new Guarded("tea").place(ID, [], { by: "card", expires: new Date() });
    if (flag === "returns") await rejects(placed, { kind: "return" });
    else equal(await placed, null);
  });

  test(`${flag}: only --docs carries descriptions`, () => {
    const { sku } = toJsonSchema(specs.Line).properties as Record<string, { description?: string }>;
    equal(contractOf(new Guarded("tea").place)?.description === "Places an order.", flag === "docs");
    equal(sku?.description === "As on the shelf.", flag === "docs");
  });

  test(`${flag}: only a --project without strictNullChecks takes null`, () => {
    equal(predicate(specs.Category)({ name: null, children: [] }), flag === "project");
  });
}

test("a spec for a value has its type", () => {
  const { qty } = check(JSON.parse(JSON.stringify(line)), plain.Line);
  same<typeof qty, number>(true);
  equal(qty, 1);
});
