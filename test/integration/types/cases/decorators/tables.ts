import { args, createGuards, guardAll, guarded, type Guards, optional, type Table } from "argward";
import { same } from "../same.js";

interface Line {
  sku: string;
  qty: number;
}

const specs = {
  place: ["string", [{ sku: "string", qty: "int{1,99}" }]],
  find: { args: "int", returns: "Promise<string>", description: "Finds one." },
  open: { overloads: [["int"], ["string", optional(Date)]] },
  "static create": "string?",
  "get total": { returns: "int" },
  "set total": ["number"],
  hidden: false,
  inner: ["int"],
} as const satisfies Table;

@guarded({ specs, mode: "report" })
export class Orders {
  static create(name?: string) {
    return name;
  }
  place(customer: string, lines: Line[]) {
    return [customer, lines];
  }
  async find(id: number) {
    return String(id);
  }
  open(id: number): void;
  open(name: string, at?: Date): void;
  open(_source: unknown, _at?: Date) {}
  get total() {
    return this.hidden();
  }
  set total(_total: number) {}
  private hidden() {
    return 1;
  }
  protected inner(_count: number) {}
}

export const returned = guardAll(Orders, specs, { exact: true });
same<typeof returned, typeof Orders>(true);

@guarded({ specs: { run: { args: ["int"], error: ({ message }) => new RangeError(message) } } })
export abstract class WithFactory<T> {
  run(_count: number, _item?: T) {}
  @args("string")
  decorated(_name: string) {}
}

// A table that is declared as `Table`, or that is not there yet, is not compared.
declare const generated: Table;
@guarded({ specs: generated })
export class Generated {}
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what a missing import is
declare const missing: any;
@guarded({ specs: missing })
export class Missing {}
guardAll(Generated, generated);
guardAll(Missing, missing);

@guarded
export class WithStatic {
  static specs = { run: ["int"] };
}

const widened = { place: ["string"], find: { args: ["int"] } };
guardAll(Orders, widened);

export const math = guardAll({ half: (n: number) => n / 2, pi: 3 }, { half: ["int"] });
same<typeof math, { half: (n: number) => number; pi: number }>(true);

export const guardEach = <T extends object>(target: T, table: Table) => guardAll(target, table);
export const guardRun = <T extends { run(count: number): void }>(target: T) =>
  guardAll(target, { run: ["int"] });

export const shop = createGuards({ types: { sku: "upper{8}" } });
export const asGlobal: Guards.Guarded = shop.guarded;
export const reusable = shop.guarded({ specs: { count: ["sku"] } });
@reusable
export class Stock {
  count(_sku: string) {}
}

// error: count, argument 0
@shop.guarded({ specs: { count: ["sku"] } })
export class WrongStock {
  count(_sku: number) {}
}

// error: find, return value
@guarded({ specs: { find: { returns: "string" }, ok: false } })
export class WrongResult {
  find() {
    return 1;
  }
}

// error: static create, argument 0
guardAll(Orders, { "static create": ["int?"] });
// error: set total, argument 0
guardAll(Orders, { "set total": ["string"] });
// error: get total, return value
guardAll(Orders, { "get total": { returns: "string" } });
// error: open, overload 1, argument 0
guardAll(Orders, { open: { overloads: [["int"], ["boolean"]] } });
// error: half, argument 0
guardAll({ half: (n: number) => n / 2 }, { half: "string" });
// error: place, argument 0
guardAll(Orders, { place: { args: ["int"], error: ({ message }) => new RangeError(message) } });
// error: strng
guardAll(Orders, { place: ["strng"] });
// error: strng
guarded({ specs: { place: ["strng"] } });
// error: Unknown option 'retuns'
guardAll(Orders, { find: { args: ["int"], retuns: "string" } });
// error: true
guardAll(Orders, { find: true });
// error: undefined
guarded({ specs: undefined });
