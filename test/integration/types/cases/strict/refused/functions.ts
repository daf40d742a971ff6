import {
  arg,
  args,
  createGuards,
  guard,
  guardAll,
  guarded,
  optional,
  overloads,
  promiseOf,
  rest,
  returns,
} from "argward";

interface Noted {
  sku: string;
  note: string;
}
const line = { sku: "string+" } as const;

// error: "argument 1 has no spec"
@args("string")
export class Parameters {
  constructor(_name: string, _port = 80) {}

  // error: "argument 1 has no spec", { declared: number; }
  @args("string") added(_a: string, _b: number) {}
  // error: "argument 1 has no spec"
  @args("string") addedOptional(_a: string, _b?: number) {}
  // error: "argument 0 has no spec"
  @args() first(_a: string) {}
  // error: "argument 5 has no spec"
  @args("int", "int", "int", "int", "int") sixth(
    _a: number,
    _b: number,
    _c: number,
    _d: number,
    _e: number,
    _f: number,
  ) {}
  // error: "argument 1 has a spec, but is not declared"
  @args("string", "int") removed(_a: string) {}
  // error: "argument 1 has a spec, but is not declared"
  @arg(1, "int") removedByIndex(_a: string) {}
  // error: "argument 1: note has no spec"
  @arg(1, line) byIndex(_a: string, _b: Noted) {}
  // error: "argument 0 may be undefined, but its spec refuses that"
  @args("int") newUndefined(_a: number | undefined) {}
  // error: "argument 0 cannot be undefined, but its spec allows that"
  @args("int?") newlyRequired(_a: number) {}
  // error: "argument 0 may be null, but its spec refuses that"
  @args("int") newNull(_a: number | null) {}
  // error: "each argument from 1 has no spec"
  @args("int") onlyFirstOfRest(..._a: number[]) {}
  // error: "each argument from 1 has a spec, but is not declared"
  @args("int", "...int[]") removedRest(_a: number) {}
  // error: "each argument from 0: note has no spec"
  @args(rest(line)) inRest(..._a: Noted[]) {}
  // error: "argument 0: note has no spec"
  @args(line) constrained<T extends Noted>(_a: T) {}
  // error: "argument 0: note has no spec"
  @args(line) set current(_a: Noted) {}
  // error: "argument 0 has a member that its spec lacks"
  @args("int") set size(_a: number | string) {}
}

export class Overloaded {
  added(id: number): void;
  added(name: string): void;
  added(at: Date): void;
  // error: "argument 0 has a member that its spec lacks", { declared: Date; }
  @overloads(["int"], ["string"])
  added(_key: number | string | Date) {}

  longer(id: number): void;
  longer(name: string, limit: number): void;
  // error: "argument 1 has no spec"
  @overloads(["int"], ["string"])
  longer(_key: number | string, _limit?: number) {}

  shorter(id: number): void;
  shorter(name: string): void;
  // error: "argument 1 has a spec, but is not declared"
  @overloads(["int"], ["string", "int"])
  shorter(_key: number | string) {}

  inside(id: number): void;
  inside(line: Noted): void;
  // error: "argument 0: note has no spec"
  @overloads(["int"], [line])
  inside(_key: number | Noted) {}

  oneList(id: number): void;
  oneList(name: string): void;
  // error: "argument 0 has a member that its spec lacks"
  @args("string")
  oneList(_key: number | string) {}
}

export class Results {
  // error: "return value: note has no spec"
  @returns(line) key(): Noted {
    throw 0;
  }
  // error: "return value: [].note has no spec"
  @returns(promiseOf([line])) later(): Promise<Noted[]> {
    throw 0;
  }
  // error: "return value may be null
  @returns("promise<int>") nullLater(): Promise<number | null> {
    throw 0;
  }
  // error: "return value cannot be undefined
  @returns("int?") get size(): number {
    return 1;
  }
  // error: "return value: inner.note has no spec"
  @returns({ kind: "string", inner: line }) besideLiterals(): { kind: "a" | "b"; inner: Noted } {
    throw 0;
  }
}

export class Repository<T> {
  // error: "argument 1 may be null
  @args("plain", "int") save(_item: T, _version: number | null) {}
  // error: "argument 1 has no spec"
  @args("plain") remove(_item: T, _force: boolean) {}
  // error: Mismatch<"argument 0: note has no spec"
  @args({ item: "plain" }) beside(_a: { item: T; note: string }) {}
  // error: Mismatch<"argument 0: [].note has no spec"
  @args(optional([{ items: ["plain"] }])) besideInside(_a?: { items: Partial<T>[]; note: string }[]) {}
}

// error: "argument 1 has no spec"
guard((text: string, count: number) => text.repeat(count), ["string"]);
// error: "argument 1 has no spec"
guard((text, strict: boolean) => strict && text, "string");
// error: "argument 0: note has no spec"
guard((noted: Noted) => noted, { args: [line] });
// error: "return value: note has no spec"
guard((noted: Noted) => noted, { returns: line });
// error: "argument 0 has a member that its spec lacks"
guard((key: number | string | Date) => key, { overloads: [["int"], ["string"]] });
// error: "argument 1 has no spec"
guard(Parameters, ["string"]);

declare function parse(text: string, length?: number): number;
declare function parse(bytes: Uint8Array, length: number): string;
const forText = ["string", "int"] as const;
// error: "argument 1 may be undefined
guard(parse, { overloads: [forText, ["uint8array", "int"]] });

const shop = createGuards({ types: { line } });
// error: "argument 0: note has no spec"
shop.guard((noted: Noted) => noted, ["line"]);

// error: "add, argument 0: note has no spec"
@shop.guarded({ specs: { add: ["line"] } })
export class Stock {
  static open(_name: string, _size: number) {}
  add(_line: Noted) {}
  find(_sku: string): Noted | undefined {
    return undefined;
  }
  get size(): number | null {
    return null;
  }
  // error: "argument 0: note has no spec"
  @shop.args("line") remove(_line: Noted) {}
}

// error: "add, argument 1 has no spec"
@guarded({ specs: { add: "string" } })
export class Tags {
  add(_tag: string, _weight = 1) {}
}

// error: "static open, argument 1 has no spec"
guardAll(Stock, { "static open": ["string"] });
// error: "find, return value may be undefined
guardAll(Stock, { find: { args: "string", returns: "plain" } });
// error: "get size, return value may be null
guardAll(Stock, { "get size": { returns: "int" } });
// error: "half, argument 0 may be null
shop.guardAll({ half: (n: number | null) => n }, { half: ["int"] });
