// What --wire writes, and what it leaves. test/integration/generator tries it on random files and real packages.
import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { blame, createProject, evaluate, sectionIn, tsconfig } from "./support/project";

const lines = (...texts) => `${texts.join("\n")}\n`;
const IMPORTS = 'import { guard, guardAll } from "argward";\nimport * as specs from "./specs.gen";\n';
const gapsIn = ({ stdout }) => sectionIn(stdout, "Not guarded").map((line) => line.replace(/^\S+ /, ""));

/** Each file as it is, and as it is to become. */
const FILES = {
  "src/orders.ts": [
    lines(
      "import type { Line } from './line.js'",
      "",
      "export class Orders {",
      "\tconstructor(readonly limit: number) {}",
      "\tplace(line: Line) {}",
      "\tonPaid = (id: string) => id",
      "\tpick = ({ sku }: Line) => sku",
      "} // orders",
    ).replaceAll("\n", "\r\n"),
    lines(
      "import type { Line } from './line.js'",
      "import { guardAll } from 'argward'",
      "import * as specs from './specs.gen.js'",
      "",
      "export class Orders {",
      "\tconstructor(readonly limit: number) {}",
      "\tplace(line: Line) {}",
      "\tonPaid = (id: string) => {",
      "\t\tspecs.Orders_onPaid_check(id)",
      "\t\treturn id",
      "\t}",
      "\tpick = (arg0: Line) => {",
      "\t\tspecs.Orders_pick_check(arg0)",
      "\t\tconst { sku } = arg0",
      "\t\treturn sku",
      "\t}",
      "} // orders",
      "guardAll(Orders, specs.Orders)",
    ).replaceAll("\n", "\r\n"),
  ],
  "src/line.ts": Array(2).fill("export interface Line { sku: string }\n"),
  "src/deep/prices.ts": [
    lines(
      "\ufeff// Copyright",
      "",
      "/** Net. */",
      "export function net(gross: number) {",
      "  return half(gross);",
      "}",
      "export const one = net(2);",
      "export function half(n: number) {",
      "  return n / 2;",
      "}",
    ),
    lines(
      "\ufeff// Copyright",
      "",
      'import { guard } from "argward";',
      'import * as specs from "../specs.gen.js";',
      "",
      "/** Net. */",
      "export const net = guard(function net(gross: number) {",
      "  return half(gross);",
      "}, specs.net);",
      "export const one = net(2);",
      "export function half(n: number) {",
      "  specs.half_check(n);",
      "  return n / 2;",
      "}",
    ),
  ],
  "src/actions.ts": [
    lines(
      '"use server";',
      "export async function save(id: string) {}",
      "export async function load({ id }: { id: string }) {}",
    ),
    lines(
      '"use server";',
      "",
      'import * as specs from "./specs.gen.js";',
      "export async function save(id: string) { specs.save_check(id); }",
      "export async function load(arg0: { id: string }) { specs.load_check(arg0); const { id } = arg0; }",
    ),
  ],
  "src/taken.ts": [
    lines("#!/usr/bin/env node", "export const find = (specs: string, guard: number) => specs + guard;"),
    lines(
      "#!/usr/bin/env node",
      'import * as argward from "argward";',
      'import * as specs2 from "./specs.gen.js";',
      "",
      "export const find = argward.guard((specs: string, guard: number) => specs + guard, specs2.find);",
    ),
  ],
  "src/till.cts": [
    lines("class Till { add(cents: number) {} }", "export = Till;"),
    lines(
      'import argward = require("argward");',
      'import specs = require("./specs.gen.js");',
      "",
      "class Till { add(cents: number) {} }",
      "argward.guardAll(Till, specs.Till);",
      "export = Till;",
    ),
  ],
};
const sideOf = (side) =>
  Object.fromEntries(Object.entries(FILES).map(([name, texts]) => [name, texts[side]]));
const contentsOf = (project) =>
  Object.fromEntries(Object.keys(FILES).map((name) => [name, project.read(name)]));

describe("a project without guards", () => {
  const wide = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  let project, checked, wired;
  beforeAll(async () => {
    project = createProject({ ...sideOf(0), "src/wide.ts": wide("export class Wide { say(é: string) {} }") });
    checked = { ...(await project.generate("--wire", "--check")), files: contentsOf(project) };
    wired = await project.generate("--wire");
  });

  test("fails --check, which changes nothing", () => {
    expect(checked).toMatchObject({ code: 1, files: sideOf(0) });
    expect(checked.stdout).toMatch(/^0 of 10 public functions are guarded\.\n/);
    expect(checked.stderr).toContain("10 public functions are not guarded.");
    expect(gapsIn(checked)).toEqual([
      "save has no guard. --wire adds one. The same for 9 more, such as load, net and half.",
    ]);
  });

  test("gets them in the style of each file", () => {
    expect(wired.stdout).toMatch(
      /^10 of 10 public functions are guarded, in 3 classes\. Changed 6 files\.\n/,
    );
    expect(contentsOf(project)).toEqual(sideOf(1));
    expect(readFileSync(project.path("src/wide.ts"), "utf16le")).toMatch(
      /^\ufeffimport [^]*é[^]*guardAll\(Wide/,
    );
  });

  test("refuses a bad call by the function's name, which it keeps", () => {
    const orders = new (project.import("src/orders.ts").Orders)("any limit");
    expect(() => orders.onPaid(42)).toThrow("Orders.onPaid(): id must be a string");
    expect(() => orders.pick({})).toThrow("Orders.pick(): ");
    expect([orders.onPaid.name, orders.pick.name, orders.onPaid("a")]).toEqual(["onPaid", "pick", "a"]);
    expect(blame(() => project.import("src/deep/prices.ts").half("1"))).toBe("n");
  });

  test("then passes --check, and a run without --wire keeps the checks in the module", async () => {
    expect(await project.generate("--wire", "--check")).toMatchObject({ code: 0, stderr: "" });
    expect((await project.generate()).stdout).toMatch(/^10 of 10 .* classes\.\n.* is up to date/);
  });
});

test("a pattern moves into the body where it means the same there, and keeps its documentation", async () => {
  const source = (head, ...body) =>
    lines(
      "export class A {",
      "  /** @param page - Which part.",
      "   * @param page.size - How many. */",
      `  list = (${head}: { size?: number; at: number }) => {`,
      ...body,
      "    return (at += size);",
      "  };",
      "}",
    );
  const kept =
    "export class B { f = ({ a }: { a: number }, b = a) => b; g = ({ unused }: { unused: 1 }) => 1; }";
  const project = createProject({
    "tsconfig.json": tsconfig({ noUnusedLocals: true }),
    "src/a.ts": source("{\n    size = 20,\n    at,\n  }"),
    "src/b.ts": kept,
  });
  await project.generate("--wire", "--docs");
  expect(project.read("src/a.ts")).toContain(
    source("arg0", "    specs.A_list_check(arg0);", "    let {\n      size = 20,\n      at,\n    } = arg0;"),
  );
  expect(project.read("src/b.ts")).toMatch(/f = guard\(\(\{ a \}.*g = guard\(\(\{ unused \}/);
  expect(project.read("src/specs.gen.ts")).toContain('{ description: "How many.", default: 20 }');
  expect(await project.generate("--wire", "--docs", "--check")).toMatchObject({ code: 0, stderr: "" });
  const { list } = new (project.import("src/a.ts").A)();
  expect(list({ at: 1 })).toBe(21);
  expect(() => list({ at: "1" })).toThrow("A.list(): arguments[0].at must be a number");
});

test("a default is not checked where the spec asks for more than its type", async () => {
  const project = createProject({
    "src/a.ts": `interface Page { /** @spec positive */ size?: number }
      const wide = { at: new Date(), more: 1 };
      export class A {
        pages = (all: Page[] = [{ size: 0 }]) => all.length;
        since = (from: { at: Date } = wide) => typeof from;
        empty = (page: Page = {}, at = new Date()) => 1;
      }`,
  });
  await project.generate("--wire", "--exact");
  const a = new (project.import("src/a.ts").A)();
  expect([a.pages(), a.since(), a.empty()]).toEqual([1, "object", 1]);
  expect([() => a.pages([{ size: 0 }]), () => a.empty({ size: 0 })].map(blame)).toEqual([
    "all.0.size",
    "page.size",
  ]);
  expect(project.read("src/a.ts")).toContain("specs.A_empty_check(page, at)");
});

test("a guard by hand that hides the type of a parameter is named", async () => {
  const project = createProject({
    "src/a.ts": `${IMPORTS}declare const unit: "cm" | "in";
      export const f = guard(({ n = 1 } = {}, to = unit, most = 9, isOn = true) => n, specs.f);`,
  });
  expect((await project.generate()).stdout.match(/f\(.*only as \S+/g)).toEqual([
    "f(argument 0) is checked only as {},",
    "f(to) is checked only as string,",
  ]);
});

test("what a person has wired stays as it is, and counts", async () => {
  const files = {
    "src/a.ts": `import { args, createGuards, guard as protect, guarded } from "argward";
      import { A as table, total as totalSpec } from "./specs.gen";
      const own = createGuards();
      @guarded({ specs: { ...table, hot: false } }) export class A { m(a: string) {} hot(a: string) {} }
      export class B { @args("int") m(a: number) {} }
      export class C { m(a: string) {} }
      export class D { m(a: string) {} }
      own.guardAll(D, { m: ["string+"] });
      export function total(a: number) {}
      export const safe = protect(total, totalSpec);`,
    "src/b.ts": "export function net(gross: number) {}",
    "src/setup.ts": `${IMPORTS}import { C } from "./a"; import * as b from "./b";
      guardAll(C, specs.C); guardAll(b, specs.bModule);`,
  };
  const project = createProject(files);
  expect((await project.generate("--wire")).stdout).toMatch(/^7 of 7 .* in 4 classes\. Changed 0 files\./);
  for (const [name, text] of Object.entries(files)) expect(project.read(name)).toBe(text);
});

test("--check finds another's spec and a check that lacks an argument, and --wire mends them", async () => {
  const source = (table, spec, names) => `${IMPORTS}export class A { m(a: string) {} }
    guardAll(A, specs.${table});
    export class B { m(a: number) {} }
    guardAll(B, specs.B);
    export const f = guard((a: string) => a, specs.${spec});
    export default function g(a: string, b?: number) { specs.g_check(${names}); }`;
  const project = createProject({ "src/a.ts": source("B", "renamed", "a") });
  const checked = await project.generate("--wire", "--check");
  expect([checked.code, ...gapsIn(checked)]).toEqual([
    1,
    "A.m is wired to the spec B, not to A.",
    "f is wired to the spec renamed, not to f.",
    "g does not hand all its arguments to its check.",
  ]);
  await project.generate("--wire");
  expect(project.read("src/a.ts")).toBe(source("A", "f", "a, b"));

  project.write(
    "src/a.ts",
    source("A", "f", "a, b").replace(/export (const|default)/g, "/** @spec false */ $&"),
  );
  const orphaned = await project.generate("--wire", "--check");
  expect(orphaned.stderr).toContain("2 guards have no spec.");
  expect(gapsIn(orphaned)).toEqual(
    ["f", "g_check"].map((name) => `${name} is no longer in the module. Take out the guard that uses it.`),
  );
});

test("what cannot be wired is named and fails only --check, until it has @spec false", async () => {
  const source = (tag) => `export * from "../other";
    export const routes: unknown[] = [];
    const route = (method: unknown, _: unknown) => void routes.push(method);
    export class A {
      ${tag} @route taken(a: string) {}
      free(a: string) {}
      ${tag} [Symbol.match](a: string) {}
      later: (a: string) => void;
      constructor() { ${tag} this.later = (a) => {}; }
    }
    ${tag} export let hook = (a: string) => {};
    hook = () => {};`;
  const others = (tag) => ({
    "other.ts": `${tag} export function other(a: string) {}`,
    "src/typed.d.ts": `${tag} export declare function typed(a: string): void;`,
    "src/latin.ts": Buffer.from(`// é\n${tag} export function latin(a: string) {}`, "latin1"),
  });
  const project = createProject({ "src/a.ts": source(""), ...others("") });
  const wired = await project.generate("--wire");
  expect(wired.code).toBe(0);
  expect(wired.stdout).toMatch(/^1 of 8 .* Changed 1 file\./);
  expect(gapsIn(wired)).toEqual([
    "other is in a file that is not among the inputs.",
    "A.taken may be taken by @route before it is guarded. Put @args right on the method.",
    "A[Symbol.match] has a symbol for its key.",
    "A.later is set in the constructor. Set it where the field is declared.",
    "hook is assigned again.",
    "latin is in a file that is not UTF-8 or UTF-16.",
    "typed is in a declaration file or a package.",
  ]);
  expect((await project.generate("--wire", "--check")).code).toBe(1);

  const tag = "/** @spec false */";
  const settled = createProject({ "src/a.ts": source(tag), ...others(tag) });
  expect((await settled.generate("--wire")).stdout).toMatch(/^1 of 1 public function is guarded/);
});

test("a function that any kind of assignment may replace is not counted", async () => {
  const assignments = [
    "X ||= other",
    "X &&= other",
    "X ??= other",
    "[X] = [other]",
    "({ X } = { X: other })",
    "({ key: X } = { key: other })",
    "(X as unknown) = other",
    "for (X of [other]);",
  ];
  const project = createProject({
    "src/a.ts": lines(
      "const other = (a: string) => {};",
      ...assignments.map((code, n) => `export let X = (a: string) => {};\n${code};`.replaceAll("X", `f${n}`)),
      "export let read = (a: string) => {};",
      "const [copy] = [read], isSame = read === other;",
      "export class A { later?: (a: string) => void; constructor() { this.later ??= (a) => {}; } }",
    ),
  });
  const wired = await project.generate("--wire");
  expect(wired.stdout).toMatch(/^1 of 10 /);
  expect(project.read("src/a.ts").match(/\w+(?= = guard\()/g)).toEqual(["read"]);
  expect(wired.stdout).toContain("A.later is set in the constructor.");
});

test("a guard that comes too late is not counted", async () => {
  const project = createProject({
    "tsconfig.json": tsconfig({ experimentalDecorators: true }),
    "src/a.ts": `${IMPORTS}const routes: unknown[] = [];
      const Route = (_: object, key: string, { value }: PropertyDescriptor) => void routes.push(value);
      export class A { @Route m(a: string) {} }
      guardAll(A, specs.A);
      export class B { static one = new B(); bound = [this.m.bind(this)]; m(a: string) {} free(a: string) {} }
      guardAll(B, specs.B);
      export class C { constructor() { this.m = this.m.bind(this); } m(a: string) {} }
      const early = new C();
      guardAll(C, specs.C);`,
  });
  const { stdout } = await project.generate();
  expect(stdout).toMatch(/^1 of 4 /);
  expect(gapsIn({ stdout })).toEqual(
    [
      "A.m may be taken by @Route",
      "B.m may be taken by a static initializer",
      "C.m may be taken by an instance",
    ].map((start) => `${start} before it is guarded. Take the guard out, and run --wire.`),
  );
});

test("JavaScript keeps its JSDoc, and the form of its exports", async () => {
  const doc = "\n/** @param {number} n */\n";
  const project = createProject({
    "tsconfig.json": tsconfig({ allowJs: true }),
    "src/a.cjs": lines(
      doc,
      "function half(n) { return n / 2; }",
      `class A { ${doc} m(n) {} }`,
      `module.exports = { half, A, ${doc} twice(n) { return n * 2; } };`,
    ),
    "src/b.cjs": lines(
      doc,
      "exports.next = (n) => n + 1;",
      "/** @param {{ n: number }} given */",
      "exports.pick = ({ n }) => n;",
    ),
    "src/c.mjs": lines(
      doc,
      "export const same = (n) => n;",
      doc,
      "export function minus(n = 1) { return -n; }",
    ),
  });
  const generate = () => project.run("generate", "src", "--out", "src/specs.gen.cjs", "--wire");
  expect((await generate()).stdout).toMatch(/^7 of 7 .* Changed 3 files\./);
  expect((await generate()).stdout).toMatch(/^7 of 7 .* Changed 0 files\.\n.* is up to date/);
  const load = (name) => evaluate(project.read(`src/${name}`), (path) => load(path));
  const [a, b, c] = ["a.cjs", "b.cjs", "c.mjs"].map(load);
  const functions = [a.half, a.twice, new a.A().m, b.next, (n) => b.pick({ n }), c.same, c.minus];
  expect(functions.map((call) => [call(2), blame(() => call("2"))])).toEqual(
    [1, 4, undefined, 3, 2, 2, -2].map((result) => [result, expect.stringMatching(/n$/)]),
  );
});

test("the summary warns where a collection is checked again and again", async () => {
  const project = createProject({
    "src/a.ts": `export interface Tree { children: Tree[] }
      export class Report {
        share(row: number, rows: number[]) {}
        sum(cells: number[]) {}
        depth(tree: Tree): number { return Math.max(0, ...tree.children.map((child) => this.depth(child))); }
        all(rows: number[], table: number[][]) {
          for (const row of rows) this.share(row, rows);
          table.forEach((cells) => this.sum(cells));
        }
      }`,
  });
  const remedy = "Move the work to a private method and call that, or mark it @spec false.";
  expect(sectionIn((await project.generate()).stdout, "A guard may multiply the work")).toEqual([
    `src/a.ts:5:88: Report.depth takes a collection and calls itself. ${remedy}`,
    `src/a.ts:7:35: Report.share takes a collection and is called through this in a loop. ${remedy}`,
  ]);
});

test("250 functions with the types of a package fit on a screen, and need no member that a plugin adds", async () => {
  const members = (count) => Array.from({ length: count }, (_, index) => `m${index}(): void;`).join(" ");
  const methods = Array.from(
    { length: 250 },
    (_, index) => `m${index}(given: web.${["Request", "Reply"][index % 2]}) {}`,
  );
  const project = createProject({
    "node_modules/web/index.d.ts": `export interface Request { ${members(60)} } export interface Reply { ${members(70)} } export interface Socket { id: number }`,
    "src/a.ts": `import type * as web from "web";
      declare module "web" { interface Socket { user: string } }
      export class A { ${methods.join("\n")} greet(socket: web.Socket) {} }`,
  });
  const { stdout } = await project.generate("--wire");
  expect(stdout.split("\n").length).toBeLessThan(10);
  expect(stdout).toContain(
    "250 more have a type from a package, which is checked only in part, such as A.m1(given)",
  );
  const { greet } = project.import("src/a.ts").A.prototype;
  expect([{ id: 1 }, { id: 1, user: 1 }].map((socket) => blame(() => greet(socket)))).toEqual([
    "ok",
    "socket.user",
  ]);
});

test.each([
  [
    "argward is not installed",
    "npm install argward",
    (project) => rmSync(project.path("node_modules/argward")),
  ],
  [
    "the last file cannot be written",
    "Cannot write",
    (project) => mkdirSync(project.path(`src/.till.cts.${process.pid}.tmp`)),
  ],
])("nothing changes if %s", async (_, message, spoil) => {
  const project = createProject(sideOf(0));
  spoil(project);
  const before = readdirSync(project.path("src"));
  expect(await project.generate("--wire")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
  expect([contentsOf(project), readdirSync(project.path("src"))]).toEqual([sideOf(0), before]);
});

test.each(["specs.Cart_constructor", '["int"]'])(
  "guard(Cart, %s) is no guard of its methods",
  async (spec) => {
    const source = `${IMPORTS}export class Cart { constructor(n: number) {} add(n: number) {} }\nguard(Cart, ${spec});\n`;
    const project = createProject({ "src/cart.ts": source });
    expect(gapsIn(await project.generate())).toEqual(["Cart.add has no guard. --wire adds one."]);
    await project.generate("--wire");
    expect(project.read("src/cart.ts")).toContain(`guard(Cart, ${spec});`);
    expect(blame(() => new (project.import("src/cart.ts").Cart)(1).add("1"))).toBe("n");
  },
);

test("with --compile, the guards come from argward/compiled", async () => {
  const project = createProject({
    "src/cart.ts": lines(
      "export class Cart { add(n: number) {} onPaid = (id: string) => id; }",
      "export const total = (net: number) => net;",
      "export default function pay(to: string) {}",
    ),
  });
  await project.generate("--wire", "--compile");
  const { Cart, total, default: pay } = project.import("src/cart.ts");
  const calls = [() => new Cart().add("1"), () => new Cart().onPaid(1), () => total(""), pay, () => total(1)];
  expect(calls.map(blame)).toEqual(["n", "id", "net", "to", "ok"]);
  expect(project.read("src/cart.ts")).not.toContain('"argward"');
  expect((await project.generate("--wire", "--compile", "--check")).code).toBe(0);
});
