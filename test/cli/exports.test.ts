// Each way to export a class or a function gives a spec that applies.
import { guard, guardAll } from "argward";
import { beforeAll, expect, test } from "vitest";
import { blame, evaluate, type Exports, generated, notesIn, tsconfig, verdict } from "./support/project";

const MIXINS = `type Made<T = {}> = new (...args: any[]) => T;
class Base { constructor(public id: number) {} save(id: number) {} static load(id: number) {} }
const Tagged = <B extends Made>(base: B) =>
  class extends base { tag(text: string) {} private trim() {} static parse(text: string) {} };
function Dated<B extends Made>(base: B) {
  abstract class Dated extends base { touch(at: number) {} }
  return Dated;
}
interface Named { rename(name: string): void }
const Naming = <B extends Made>(base: B): B & Made<Named> => class extends base { rename(name: string) {} };
class Box<T> { put(item: T) {} }

export const Mixed = Tagged(Base);
export const Twice = Tagged(Dated(Base));
export const Typed = Naming(Base);
export const Bare = Tagged(Object);
export const Counts = Box<number>;
export class Derived extends Naming(Base) {}
export default Tagged(Base);`;

const FILES = {
  "tsconfig.json": tsconfig({ allowJs: true }),
  "src/mixins.ts": MIXINS,
  "src/account.ts": `export class Account<T extends string = string> {
      accessor name: string = "";
      /** @spec int */
      accessor age = 0;
      accessor note: T | undefined;
      static accessor limit = 1;
      private accessor secret = 1;
      accessor #hidden = 1;
    }
    export class Savings extends Account<"a"> {}
    export abstract class Plan { abstract accessor rate: number }`,
  "src/till.cts": `class Till { add(cents: number) {} static open(by: string) {} }
    namespace Till { export interface Receipt { total: number } }
    export = Till;`,
  "src/drawer.cts": "export = class { add(cents: number) {} };",
  "src/scale.cts": "function weigh(grams: number) {}\nexport = weigh;",
  "src/half.cts": "export = (n: number) => n / 2;",
  "src/prices.cts": "function net(gross: number) {}\nexport = { net, rate: 1 };",
  "src/taxes.cts": "const taxes = { due(sum: number) {} };\nexport = taxes;",
  "src/mailer.ts": "class Mailer { send(to: string) {} }\nexport default new Mailer();",
  "src/cache.ts":
    "class Cache<T> { put(key: string, item: T) {} }\nexport const cache = new Cache<number>();\nexport const other = new Cache();",
  "src/clock.cts": "class Clock { wait(seconds: number) {} }\nexport = new Clock();",
  "src/legacy.d.cts": "declare class Legacy { add(cents: number): void }\nexport = Legacy;",
  "src/mail.d.ts": "export declare const mail: { send(to: string): void };",
  "src/loose.ts": `export function typed(n: number) {}
    export const anything: any = (n: number) => n;
    export const cast = typed as unknown;
    export const callable: Function = typed;
    export const settings: any = { retries: 1 };
    export const loaded = Reflect.get({ typed }, String("typed"));
    export const parsed = JSON.parse("1");
    export let hook: ((n: number) => void) | undefined;
    export const hooks: { run(n: number): void; stop?(n: number): void; pause?(): void } = { run() {}, stop() {} };`,
  "src/built.d.ts": `export declare class Built {
      #private;
      private audit;
      private count;
      private readonly limit;
      private static make;
      close?(): void;
      add(cents: number): void;
    }`,
  "src/vault.js": `export class Vault {
      /** @private */
      code = 1;
      constructor() {
        /** @protected */
        this.key = 1;
        this.label = "";
      }
      /** @private */
      turn() {}
      /** Not @privately. */
      open() {}
    }`,
  "src/bank.ts": `import { Vault } from "./vault.js";
    export { Vault };
    export function store(vault: Vault) {}`,
};

let made: Awaited<ReturnType<typeof generated>>;
let specs: Exports;
beforeAll(async () => {
  made = await generated(FILES, "--returns");
  specs = made.specs;
});

const load = (name: string) => evaluate(made.project.read(`src/${name}`));

test.each([
  ["Mixed", "Mixed", "tag", "text"],
  ["Twice", "Twice", "touch", "at"],
  ["Typed", "Typed", "rename", "name"],
  ["default", "mixins", "tag", "text"],
])("a mixin's result, exported as %s, has a table", (exported, name, method, label) => {
  const Guarded = guardAll(load("mixins.ts")[exported], specs[name]);
  const calls = [() => new Guarded(1)[method](null), () => new Guarded(1).save("1"), () => Guarded.load("1")];
  expect(calls.map(blame)).toEqual([label, "id", "id"]);
  expect(blame(() => new Guarded(1).save(1))).toBe("ok");
});

test("so has one whose base can be called too", () => {
  expect(verdict(specs.Bare.tag, 1)).toBe("text");
});

test("a generic class that is given its arguments is guarded by them", () => {
  expect(verdict(specs.Counts.put, "1")).toBe("item");
});

test("an auto-accessor has rows, in a subclass too", () => {
  const { Account, Savings, Plan } = load("account.ts");
  const savings = new (guardAll(Savings, specs.Savings))();
  const account = new (guardAll(Account, specs.Account))();
  const writes = [
    () => (account.name = "Ada"),
    () => (account.name = 1),
    () => (account.age = 0.5),
    () => (account.note = "b"),
    () => (savings.note = "b"),
    () => (Account.limit = "1"),
  ];
  expect(writes.map(blame)).toEqual(["ok", "value", "value", "ok", "value", "value"]);
  expect(specs.Account["get name"]).toEqual({ returns: "string" });
  expect(guardAll(Plan, specs.Plan)).toBe(Plan);
});

test("export = gives the spec of a class, a function or an object", () => {
  const Till = guardAll(load("till.cts"), specs.Till);
  const calls = [
    () => new Till().add("1"),
    () => Till.open(1),
    () => new (guardAll(load("drawer.cts"), specs.drawer))().add("1"),
    () => guard(load("scale.cts"), specs.weigh)("1"),
    () => guard(load("half.cts"), specs.half)("1"),
    () => guardAll(load("prices.cts"), specs.pricesModule).net("1"),
    () => guardAll(load("taxes.cts"), specs.taxesModule).due("1"),
  ];
  expect(calls.map(blame)).toEqual(["cents", "by", "cents", "grams", "n", "gross", "sum"]);
  expect(Object.keys(specs.Receipt)).toEqual(["total"]);
});

test("an exported instance gives the table of its class", () => {
  const [mailer, { cache }, clock] = [load("mailer.ts").default, load("cache.ts"), load("clock.cts")];
  for (const { constructor } of [mailer, cache, clock]) guardAll(constructor, specs[constructor.name]);
  expect([() => mailer.send(1), () => cache.put(1), () => clock.wait("1")].map(blame)).toEqual([
    "to",
    "key",
    "seconds",
  ]);
});

test("so does what a declaration file exports", () => {
  expect([verdict(specs.Legacy.add, "1"), verdict(specs.mail.send, 1)]).toEqual(["cents", "to"]);
});

test("a function whose type has no signature is left unguarded", () => {
  const loose = guardAll(load("loose.ts"), specs.looseModule);
  expect([() => loose.typed("1"), () => loose.anything("1")].map(blame)).toEqual(["n", "ok"]);
  expect(blame(() => guardAll(loose.hooks, specs.hooks).run("1"))).toBe("n");
  expect(blame(() => guardAll(loose.hooks, specs.hooks).stop("1"))).toBe("n");
});

test("a table applies to a class whose declaration file does not tell its private methods from its fields", () => {
  class Built {
    count = 0;
    limit = 1;
    static make() {}
    audit() {}
    close() {}
    add(cents: unknown) {
      return cents;
    }
  }
  guardAll(Built, specs.Built);
  expect(blame(() => new Built().add("1"))).toBe("cents");
});

test("in JavaScript, @private and @protected hide a member", () => {
  expect(verdict(specs.store, { label: "", open() {} })).toBe("ok");
  expect(verdict(specs.store, {})).toBe("vault.label vault.open");
  expect(specs.Vault.turn).toBe(false);
});

test("the summary names what has no guard", () => {
  expect(notesIn(made.summary).map((note) => note.replace(/^\S+ /, ""))).toEqual([
    ...["anything", "cast", "callable", "loaded", "parsed", "hook"].map(
      (name) => `${name} may be a function, and is not guarded, since its type does not say so.`,
    ),
    "Derived has no rows for what only an interface declares: rename.",
  ]);
});
