// JavaScript with JSDoc types as the input.
import { is } from "argward";
import { expect, test } from "vitest";
import { createProject, generated, notesIn, OPTIONS, verdict } from "./support/project";

const ORDERS = `/**
 * @typedef {Object} Order
 * @property {import("./id.js").Id} id
 * @property {?number} total
 * @property {string} [note]
 */
export class Orders {
  /**
   * @param {Order} order
   * @param {import("./id.js").Id} [after]
   * @param {boolean=} rush
   */
  place(order, after, rush) {}
  /** @param {...number} ids */
  many(...ids) {}
  /** @param {...number} ids */
  counted(ids) { return arguments.length; }
  /** @param {string} text */
  log(text) { return arguments.length; }
  /** @param {*} said */
  loose(said, unsaid, parent = null) {}
  /**
   * @param {Object} options
   * @param {string} options.name
   */
  rename({ name }) {}
}`;

test("JSDoc types are read, with the tags that they lead to, though the config allows no JavaScript", async () => {
  const { specs, summary } = await generated(
    { "src/id.ts": "/** @spec numeric */\nexport type Id = string;", "src/orders.js": ORDERS },
    "src/*.js",
  );
  const { place, many, counted, log, loose, rename } = specs.Orders;
  expect(verdict(place, { id: "1", total: null })).toBe("ok");
  expect(verdict(place, { id: "a", note: 1 }, "b", 0)).toBe("order.id order.total order.note after rush");
  expect([verdict(many, 1, 2), verdict(many, 1, "2")]).toEqual(["ok", "ids"]);
  expect([verdict(counted, 1, 2), verdict(counted, "1") === "ok"]).toEqual(["ok", false]);
  expect([verdict(log, "a"), verdict(log, "a", 1, 2), verdict(log, 1)]).toEqual(["ok", "ok", "text"]);
  expect([verdict(loose, 1, 2, {}), verdict(rename, { name: 1 })]).toEqual(["ok", ".name"]);
  expect([is({ id: "1", total: 1 }, specs.Order), is({}, specs.Order)]).toEqual([true, false]);
  expect(
    notesIn(summary)
      .join("\n")
      .match(/loose\(\w+\)/g),
  ).toEqual(["loose(unsaid)", "loose(parent)"]);
});

test("CommonJS exports are found under a jsconfig.json, and a prototype is named", async () => {
  const method = (name) => `{\n/** @param {Text} text */\n${name}(text) {} }`;
  const project = createProject({
    "app/jsconfig.json": JSON.stringify({ compilerOptions: OPTIONS }),
    "app/globals.d.ts": "type Text = string;",
    "app/a.js": `class Cart ${method("add")}\nmodule.exports = { Cart, ${method("net").slice(1)};`,
    "app/b.js": `class Mailer ${method("send")}\nmodule.exports = Mailer;`,
    "app/c.js": `class Store ${method("get")}\nmodule.exports = new Store();`,
    "app/d.js": "/** @param {Text} text */\nexports.shout = function (text) {};",
    "app/e.js": "function Old() {}\nOld.prototype.run = function () {};\nmodule.exports = Old;",
  });
  const { stdout } = await project.run("generate", "app/*.js", "--out", "specs.gen.mjs");
  const { Cart, aModule, Mailer, Store, shout } = project.load("specs.gen.mjs");
  for (const spec of [Cart.add, aModule.net, Mailer.send, Store.get, shout])
    expect(spec).toEqual(["text: string"]);
  expect(stdout).toMatch(/has no table for its prototype/);
});

test("a folder gives its JavaScript only to a JavaScript module", async () => {
  const { project, specs } = await generated({
    "src/a.ts": "export function a() {}",
    "src/built/b.js": "export function b() {}",
  });
  expect(Object.keys(specs)).toEqual(["a", "aModule"]);
  expect((await project.run("generate", "src/built", "-o", "b.ts")).stderr).toContain("To read JavaScript");
  await project.run("generate", "src", "-o", "specs.mjs");
  expect(Object.keys(project.load("specs.mjs"))).toContain("b");
});
