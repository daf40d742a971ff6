import {
  anyOf,
  args,
  guard,
  guardAll,
  guarded,
  lazy,
  optional,
  overloads,
  returns,
  type Spec,
} from "argward";

// A type parameter of a class or of an enclosing function must never make an error, wherever it stands.

interface Page<T> {
  items: readonly T[];
  next?: Page<T>;
  total: number;
}
type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
type DeepPartial<T> = { [K in keyof T]?: T[K] extends object ? DeepPartial<T[K]> : T[K] };
type Where<T> = { [K in keyof T]?: T[K] | { in: T[K][] } } & { or?: Where<T>[] };

const row = { id: "uuid" } as const;
const page = { items: [row], next: optional(lazy(() => page)), total: "int" } as const;
const result = anyOf({ ok: "true", value: row }, { ok: "false", error: "string" });

export class Store<T extends { id: string }, E = string, Events extends Record<string, unknown[]> = never> {
  @args(row, row, row) mapped(_a: Partial<T>, _b: Readonly<T>, _c: DeepPartial<T>) {}
  @args(row, row, "Record<string, int>") picked(
    _a: Omit<T, "id">,
    _b: Pick<T, "id">,
    _c: Record<keyof T, 1>,
  ) {}
  @args("uuid", "string", ["string"]) indexed(_a: T["id"], _b: keyof T, _c: (keyof T & string)[]) {}
  @args(row, optional(row)) joined(_a: T & { at: Date }, _b?: Where<T>) {}
  @args(page, result) recursive(_a: Page<T>, _b: Result<T, E>) {}
  @args({ changes: row, where: optional(row) }) nested(_a: { changes: Partial<T>; where?: Where<T> }) {}
  @args(anyOf(row, [row]), anyOf(row, "uuid")) unions(_a: T | T[], _b: Partial<T> | T["id"]) {}
  @args(anyOf({ one: row }, { many: [row] })) members(_a: { one: T } | { many: Partial<T>[] }) {}
  @args("Map<uuid, plain>", "Set<plain>", "[uuid, plain]") containers(
    _a: Map<T["id"], T>,
    _b: Set<T>,
    _c: [string, T],
  ) {}
  @args("string", "string") templates(
    _a: `${T["id"]}:${number}`,
    _b: T extends { name: infer N } ? N : string,
  ) {}
  @args("function", "function?") callbacks(_a: (item: T) => E, _b?: new () => T) {}
  @args("string", "...array") emit<K extends keyof Events>(_name: K, ..._values: Events[K]) {}
  @args("string", "uuid") column<K extends keyof T>(_key: K, _value: T[K]) {}
  @args(row) subtype<U extends T>(_a: U) {}
  @args(row, [row]) itself(_a: this, _b: this[]) {}
  @overloads([row], [[row], "int"]) either(_a: Partial<T> | T[], _b?: number) {}
  @returns("promise<{ items: plain[], next?: plain, total: int }>") async list(): Promise<Page<T>> {
    throw 0;
  }
  @returns(result) attempt(): Result<Partial<T>, E> {
    throw 0;
  }
  @returns(row) settled(): Awaited<T> {
    throw 0;
  }
}

@guarded({
  specs: {
    mapped: [row, row],
    indexed: ["uuid", "string"],
    recursive: [page, result],
    joined: [row, "plain?"],
    list: { returns: "promise<plain[]>" },
  },
})
export class Tabled<T extends { id: string }, E = string> {
  mapped(_a: Partial<T>, _b: DeepPartial<T>) {}
  indexed(_a: T["id"], _b: keyof T) {}
  recursive(_a: Page<T>, _b: Result<T, E>) {}
  joined(_a: T & { at: Date }, _b?: Where<T>) {}
  async list(): Promise<T[]> {
    return [];
  }
}

export class Methods {
  @args(row, row) mapped<T>(_a: Partial<T>, _b: DeepPartial<T>) {}
  @args(page, result) recursive<T, E>(_a: Page<T>, _b: Result<T, E>) {}
  @args("plain", ["string"]) keys<T extends object>(_a: T, _b: (keyof T)[]) {}
  @args("any", "string", "any") set<T, K extends keyof T>(_a: T, _b: K, _c: T[K]) {}
  @args("plain", "string") named<T extends Record<string, unknown>>(_a: T, _b: keyof T & string) {}
  @args("string", "...array") variadic<A extends unknown[]>(_name: string, ..._values: A) {}
  @args("function") call<A extends unknown[]>(_run: (...values: A) => void, ..._values: A) {}
}

export function make<T extends { id: string }, const S extends Spec>(
  spec: S,
  save: (item: Partial<T>) => Page<T>,
) {
  guard(save, { args: [row], returns: page });
  guard(save, { args: [spec], returns: { items: [spec], next: "any", total: "int" } });
  guard((_a: T | null, _b: Where<T>) => {}, [optional(spec), anyOf(spec, row)]);
  guardAll({ save }, { save: [row] });
  class Local {
    @args(spec, { one: spec }) add(_a: T, _b: { one: T }) {}
  }
  guardAll(Local, { add: [spec, "plain"] });
}
