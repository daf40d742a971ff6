// Classes, functions and modules, guarded by what was generated for them.
import { guard, guardAll, type GuardError, is } from "argward";
import { beforeAll, describe, expect, test } from "vitest";
import {
  blame,
  type Exports,
  generated,
  notesIn,
  placesOf,
  typescriptVersion,
  verdict,
} from "./support/project";
import { compile } from "./support/tsc";

/** An export may be named by a string since TypeScript 5.6. */
const NO_IDENTIFIER = /^5\.[45]\./.test(typescriptVersion) ? "aB" : '"a-b"';

const SHOP = `import { args, guard, guardAll, guarded } from "argward";
import * as specs from "./specs.gen.js";

export interface Line { sku: string; qty: number }
export interface User { name: string }

export abstract class Repo<T extends object> {
  save(item: T): T { return item; }
  abstract load(): void;
  protected flush(): void {}
}
export class Users extends Repo<User> { load(): void {} }

@guarded({ specs: specs.Orders })
export class Orders {
  constructor(readonly limit: number = 1) {}
  place(customer: string, lines: Line[], note?: string, rush = false): number { return lines.length; }
  tag({ sku }: Line, ...tags: string[]): void {}
  find(id: string): Line;
  find(from: Date, to: Date): Line[];
  find(first: unknown): unknown { return first; }
  set rate(value: number) {}
  get rate(): number { return 1; }
  static create(limit: number): Orders { return new Orders(limit); }
  "odd name"($a: string, é: 1, readonly: true, this_: null): void {}
  [Symbol.hasInstance](value: object): boolean { return true; }
  onPaid = (id: string): void => {};
  private audit(line: string): void {}
  #secret(line: string): void {}
  /** @spec false */
  hot(n: number): void {}
}

export default class Cart { add(line: Line): void {} }
export const mail = { send(to: string): void {}, retries: 3 };
@args(...specs.Till_constructor)
export class Till {
  constructor(readonly cents: number) {}
  onOpen = guard((by: string): void => {}, specs.Till_onOpen);
}
export const sms = guardAll({ send(to: string): void {} }, specs.sms);
export const half = guard((n: number): number => n / 2, specs.half);
export namespace Tax { export function rate(country: string): void {} }
`;

const FUNCTIONS = `export function pick<T extends { id: string }, K extends keyof T>(item: T, key: K): void {}
export function bound(this: Date, days: number): void {}
export function pair(...args: [name: string, age?: number] | [id: number]): void {}
export function last(...parts: [...string[], () => void]): void {}
export function short(): void;
export function short(a: string): void;
export function short(): void {}
export function choose<T>(value: T extends string ? "text" : number): void {}
export function open(value: { a: string | undefined } | { b: number }): void {}
export function later(result: Promise<string>, items: Iterable<string>): void {}
export const twice = (n: number): number => n * 2;
export function flag(...args: [name: string] | [name: string, isOn: boolean]): void {}
export function spread(...args: [name: string]): void;
export function spread(name: string, isOn: boolean): void;
export function spread(): void {}
export function filter(by: { gt?: number }): void;
export function filter(by: { oneOf?: number[] }): void;
export function filter(): void {}
type Slug = \`\${string}-\${string}\`;
export function route(urns: import("./urn").Urn[], slug: Slug | null, from: \`c\${number}\`, to: \`c\${number}\`): void {}
export function either<T extends { a: 1 }>(value: T | { b?: 1 }): void {}
function reserved(n: number): void {}
export { reserved as optional, reserved as number, reserved as delete, reserved as ${NO_IDENTIFIER} };
`;

describe("a generated module", () => {
  let made: Awaited<ReturnType<typeof generated>>;
  let specs: Exports;
  let shop: Exports;
  beforeAll(async () => {
    made = await generated({
      "src/shop.ts": SHOP,
      "src/functions.ts": FUNCTIONS,
      "src/urn.d.ts": 'export type Urn = `urn:${string}` & { __brand: "urn" };',
    });
    specs = made.specs;
    shop = made.project.import("src/shop.ts");
  });

  test("guards a class whose file imported it before it existed, and labels each parameter", () => {
    const orders = new shop.Orders();
    expect(orders.place("ada", [{ sku: "tea", qty: NaN }])).toBe(1);
    expect(blame(() => orders.place("ada", [{ sku: "tea", qty: "2" }]))).toBe("lines.0.qty");
    expect(blame(() => orders.place(1, [], 2, 3))).toBe("customer note rush");
    expect(blame(() => orders.tag({ qty: 1 }, "a", 1))).toBe(".sku tags");
    expect(blame(() => orders["odd name"]())).toBe("$a é readonly this_");
    expect(() => orders.place()).toThrow(expect.objectContaining({ target: "Orders.place" }));
  });

  test("has rows for setters and statics, and false for what is hidden or opts out", () => {
    expect(blame(() => (new shop.Orders().rate = "1"))).toBe("value");
    expect(blame(() => shop.Orders.create("1"))).toBe("limit");
    expect(specs.Orders).toMatchObject({ audit: false, hot: false });
  });

  test("lets extra arguments through overloads", () => {
    const orders = new shop.Orders();
    expect(["a", "b"].map(orders.find)).toEqual(["a", "b"]);
    expect(blame(() => orders.find(new Date(), new Date()))).toBe("ok");
    expect(blame(() => orders.find(new Date()))).not.toBe("ok");
  });

  test("guards an inherited method by the subclass's type argument", () => {
    const users = new (guardAll(shop.Users, specs.Users))();
    expect(blame(() => users.save({ name: 1 }))).toBe("item.name");
    expect(specs.Repo).toEqual({ save: ["item: object"], flush: false });
  });

  test("has specs for a constructor and a function in a field", () => {
    expect(verdict(specs.Orders_constructor, "1")).toBe("limit");
    expect(verdict(specs.Orders_onPaid, 1)).toBe("id");
  });

  test("still has the specs of what is guarded where it is declared", () => {
    expect(blame(() => new shop.Till("1"))).toBe("cents");
    expect(blame(() => new shop.Till(1).onOpen(1))).toBe("by");
    expect(blame(() => shop.sms.send(1))).toBe("to");
    expect(blame(() => shop.half("1"))).toBe("n");
    expect(() => shop.half("1")).toThrow(expect.objectContaining({ target: "half" }));
  });

  test("has tables for a default export, an object, a namespace and a module", () => {
    expect(blame(() => new (guardAll(shop.default, specs.Cart))().add(1))).toBe("line");
    expect(blame(() => guardAll(shop.mail, specs.mail).send(1))).toBe("to");
    expect(blame(() => guardAll(shop.Tax, specs.Tax).rate(1))).toBe("country");
    const functions = guardAll(made.project.import("src/functions.ts"), specs.functionsModule);
    expect(functions.twice(2)).toBe(4);
    expect(blame(() => functions.twice("2"))).toBe("n");
  });

  test.each([
    ["pick", [{ id: "a" }, "id"], "ok"],
    ["pick", [{}, null], "item.id key"],
    ["bound", [1], "ok"],
    ["bound", [new Date()], "days"],
    ["pair", ["ada", 36], "ok"],
    ["pair", [7], "ok"],
    ["either", [{}], "ok"],
    ["either", [{ a: 2 }], "value.a"],
    ["flag", ["a"], "ok"],
    ["flag", ["a", true], "ok"],
    ["last", ["a", () => {}], "ok"],
    ["last", [1, () => {}], "parts"],
    ["choose", ["text"], "ok"],
    ["choose", ["other"], "value"],
    ["optional", ["1"], "n"],
    ["number", ["1"], "n"],
    ["delete", ["1"], "n"],
    ["aB", ["1"], "n"],
  ])("%s with %j: %s", (name, args, expected) => {
    expect(verdict(specs[name], ...args)).toBe(expected);
  });

  test("tells the tuples of a rest parameter apart by their lengths", () => {
    expect(() => guard(() => {}, specs.flag)("a", 5)).toThrow("isOn must be a boolean");
  });

  test("names a constant for its alias or its pattern, and not for the first place that uses it", () => {
    expect(
      [...made.text.matchAll(/const (\w+)\b.* builtIn<string>/g)].map(([, name]) => name).sort(),
    ).toEqual(["Slug", "Urn", "pattern_c_number"]);
  });

  test("names each place where it checks less than the type says", () => {
    const subjects = notesIn(made.summary).map((note) => note.split(" ", 2).join(" "));
    expect(subjects).toEqual([
      "src/functions.ts:4:25: last(parts)",
      "src/functions.ts:5:17: short",
      "src/functions.ts:8:27: choose(value)",
      "src/functions.ts:9:22: open(value)",
      "src/functions.ts:10:23: later(result)",
      "src/functions.ts:10:48: later(items)",
      "src/functions.ts:13:17: spread",
      "src/functions.ts:16:17: filter",
    ]);
    expect(made.summary).toContain("src/shop.ts:26:3: Orders[Symbol.hasInstance] has a symbol for its key.");
  });

  test("checks no result and carries no description unless asked", () => {
    expect(made.text).not.toMatch(/returns|description/);
  });

  test("has each shared type once, and compiles with declarations", () => {
    expect(made.text.match(/\bsku:/g)).toHaveLength(1);
    expect(compile(made.project.folder, ["--declaration", "--verbatimModuleSyntax"])).toEqual([]);
  });
});

describe("with --returns and --docs", () => {
  let made: Awaited<ReturnType<typeof generated>>;
  beforeAll(async () => {
    const source = `/** A "line" *\\/ of an order. */
      export interface Line { /** How many. */ qty: number }
      /**
       * Adds a line.
       * @param line - What to add.
       * @returns The new count.
       */
      export function add(line: Line): number { return 1; }
      export async function load(): Promise<Line | null> { return null; }
      export function cached(): Line | Promise<Line> { return { qty: 1 }; }
      export function run(): void {}
      export async function save(): Promise<void> {}
      export class Cart { get total(): number { return "1" as never; } self(): this { return this; } }`;
    made = await generated({ "src/a.ts": source }, "--returns", "--docs");
  });
  const returning = (name: string, result: unknown) => guard(() => result, made.specs[name])({ qty: 1 });
  const refusal = (promise: unknown) =>
    (promise as Promise<unknown>).catch((error: GuardError) => placesOf(error));

  test("a result is checked, and so is what a promise resolves to", async () => {
    expect(returning("add", 2)).toBe(2);
    expect(() => returning("add", "2")).toThrow(expect.objectContaining({ kind: "return" }));
    expect(await returning("load", Promise.resolve(null))).toBe(null);
    expect(await refusal(returning("load", Promise.resolve({})))).toBe(".qty");
    expect(returning("cached", { qty: 1 })).toEqual({ qty: 1 });
    expect(await refusal(returning("cached", Promise.resolve({})))).toBe(".qty");
  });

  test("so is a getter's", () => {
    const cart = new (guardAll(made.project.import("src/a.ts").Cart, made.specs.Cart))();
    expect(() => cart.total).toThrow(expect.objectContaining({ kind: "return" }));
    expect(cart.self()).toBe(cart);
  });

  test("what is declared void may be anything", async () => {
    expect(returning("run", 1)).toBe(1);
    expect(await returning("save", Promise.resolve(1))).toBe(1);
  });

  test("JSDoc text becomes descriptions, which change no verdict", () => {
    expect(made.specs.add.description).toBe("Adds a line.");
    for (const text of ['A "line" *\\/ of an order.', "How many.", "What to add.", "The new count."]) {
      expect(made.text).toContain(`description: ${JSON.stringify(text)}`);
    }
    expect([{ qty: 1 }, {}].map((value) => is(value, made.specs.Line))).toEqual([true, false]);
  });
});
