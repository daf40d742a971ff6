import {
  arg,
  args,
  createGuards,
  guard,
  guardAll,
  guarded,
  type GuardOptions,
  overloads,
  promiseOf,
  rest,
  returns,
  type Spec,
  type Table,
  type Uuid,
} from "argward";

interface Line {
  readonly sku: string;
  qty: number;
}
const line = { sku: "string+", qty: "int" } as const;
type Done = (error?: Error) => void;

@args("string", "int?")
export class Parameters {
  constructor(_name: string, _port = 80) {}

  @args() none() {}
  @args("int?", "size?: int", "string | undefined") optional(_a = 1, _b?: number, _c?: string) {}
  @args("int?", "string") defaultFirst(_a = 1, _b: string) {}
  @args("string", rest(line)) rest(_a: string, ..._b: Line[]) {}
  @args("int", "...int[]") atLeastOne(..._a: number[]) {}
  @args("int?", "...int[]") firstApart(..._a: number[]) {}
  @args(rest("string | int")) restForAll(_a: string, _b?: number) {}
  @args("string", "int?") restTuple(..._a: [Uuid, number?]) {}
  @args("string | int", "int?") restUnion(..._a: [string] | [number, number]) {}
  @args("...(string | function)[]") restFirst(..._a: [...string[], Done]) {}
  @args("string", "...any[]") moreMayCome(_a: string) {}
  @args("string", "...int[]" as string) unreadableRest(_a: string, _b: number, _c: number) {}
  @args("int") withThis(this: Parameters, _a: number) {}
  @args(line) destructured({ qty: _qty }: Line) {}
  @args("int", "int", "int", "int", "int", "string?") many(
    _a: number,
    _b: number,
    _c: number,
    _d: number,
    _e: number,
    _f?: string,
  ) {}
  @arg(1, "int") onePosition(_a: string, _b: number, _c: Date) {}
  @args("int") static make(_a: number) {}
  @args("int") protected hidden(_a: number) {}

  @args("array", "function") generic<T, U>(_items: T[], _map: (item: T) => U) {}
  @args("plain", "string") pluck<T extends object, K extends keyof T>(_from: T, _key: K) {}
  @args("any", "string") keyOfAny<T>(_from: T, _key: keyof T) {}
  @args({ id: "string" }, [line]) constrained<T extends { id: string }, L extends Line>(_a: T, _b: L[]) {}
  @args({ data: line, at: "Date" }, line) partlyGeneric<T>(_a: { data: T; at: Date }, _b: Partial<T>) {}
  @args("string?", "plain | null") maybeGeneric<T, U>(_a: T | undefined, _b: NonNullable<U> | null) {}

  @args("int") set limit(_value: number) {}
  @args("function") set listener(_value: (event: string, at: Date) => void) {}
  get timeout(): number {
    return 1;
  }
  @returns("string?") get name(): string | undefined {
    return undefined;
  }
}

export class Setters {
  @args("int | string") set timeout(_value: number | string) {}
  get timeout(): number {
    return 1;
  }
  @args(line) set line(_value: Line) {}
  get line(): Line | null {
    return null;
  }
}

export class Overloaded {
  find(id: number): Line;
  find(name: string, limit?: number): Line[];
  @overloads(["int"], ["string", "int?"])
  @returns("{ sku: string, qty: int } | { sku: string, qty: int }[]")
  find(_key: number | string, _limit?: number): Line | Line[] {
    return [];
  }

  read(done: Done): void;
  read(path: string, done: Done): void;
  read(path: string, options: Line, done: Done): void;
  @overloads(["function"], ["string", "function"], ["string", line, "function"])
  read(_a?: string | Done, _b?: Line | Done, _c?: Done) {}

  pick(id: number, count: number): void;
  pick(id: number): void;
  @args("int", "int?")
  pick(_id: number, _count?: number) {}

  spread(id: number): void;
  spread(name: string, ...tags: string[]): void;
  @overloads(["int"], ["string", "...string[]"])
  spread(..._all: unknown[]) {}

  @overloads(["int"], ["string", "int"]) oneSignature(_key: number | string, _limit?: number) {}
}

export class Results {
  @returns("void") nothing() {}
  @returns("promise<void>") async nothingLater() {}
  @returns("promise") async whole() {
    return { id: 1 };
  }
  @returns(promiseOf(line)) later(): Promise<Line> {
    throw 0;
  }
  @returns("int | promise<int>") maybeLater(): number | PromiseLike<number> {
    throw 0;
  }
  @returns("int") neverReturns(): never {
    throw 0;
  }
  @returns("string") inferredLiterals(count: number) {
    return count ? "some" : "none";
  }
  @returns("{ ok: true, value: int } | { ok: false, error: string }") inferredUnion(count: number) {
    return count ? { ok: true as const, value: count } : { ok: false as const, error: "none" };
  }
  @returns("{ ok: true, value: int } | { ok: false, error: string }") widenedUnion(count: number) {
    return count ? { ok: true, value: count } : { ok: false, error: "none" };
  }
  @returns("object") chain() {
    return this;
  }
  @returns("boolean") test(value: unknown): value is string {
    return !!value;
  }
  @returns("Iterable<int>") *counter() {
    yield 1;
  }
  @returns("array") none() {
    return [];
  }
}

@args("array")
export class Repository<T extends { id: string }, Key = string> {
  constructor(_items: T[]) {}

  @args(line) @returns(line) save(item: T): T {
    return item;
  }
  @args({ id: "uuid" }, "int?") update(_changes: Partial<T>, _version?: number) {}
  @args("string", "string") column(_key: Key, _name: keyof T) {}
  @args({ item: "plain", tags: ["string"] }, [line]) inside(_a: { item: T; tags: Key[] }, _b: readonly T[]) {}
  @args("plain | null", "string | plain") unions(_a: T | null, _b: Key | T) {}
  @args("...plain[]") add(..._items: T[]) {}
  @overloads(["string"], ["plain"]) remove(_target: Key | T) {}
  @returns("promise<plain?>") async first(): Promise<T | undefined> {
    return undefined;
  }
  @args("plain") set current(_item: T) {}
}

export class Emitter<Arguments extends unknown[]> {
  @args("string") emit(..._values: Arguments) {}
  @args("string", "...array") emitNamed(_name: string, ..._values: Arguments) {}
}

@overloads(["int"], ["string", "int"])
export abstract class Connection {
  constructor(port: number);
  constructor(host: string, port: number);
  constructor(_first: number | string, _port?: number) {}
}

@args("int")
export class Singleton {
  private constructor(_id: number) {}
}

export const inferred = guard((text, times) => text.repeat(times ?? 1), ["string", "int?"]);
export const defaulted = guard((text: string, times = 2) => text.repeat(times), ["string", "int?"]);
export const variadic = guard((first, ...others) => first + others.length, ["string", rest("int")]);
export const shaped = guard(({ qty }, at) => qty + at.getTime(), { args: [line, Date], returns: "int" });
export const listed = guard((source, _limit) => source, { overloads: [["int"], ["string", "int"]] });
export const single = guard((id: Uuid) => id, "uuid");
export const onlyResult = guard(async (id: number) => id, { returns: "promise<int>" });
export const generic = guard(<T>(items: T[], index?: number) => items[index ?? 0], ["array", "int?"]);
export const GuardedClass = guard(Parameters, ["string", "port?"]);

declare function parse(text: string): number;
declare function parse(bytes: Uint8Array, length: number): string;
export const parsing = guard(parse, {
  overloads: [["string"], ["uint8array", "int"]],
  returns: "int | string",
});

export function inGenericCode<T, F extends (id: string) => unknown, const S extends Spec>(
  callback: (item: T) => void,
  handler: F,
  spec: S,
) {
  guard(callback, ["defined"]);
  guard(handler, ["string"]);
  guard((_line: Line, _count: number) => {}, [spec, "int"]);
  guard((_page: { data: Line }) => {}, [{ data: spec }]);
}

// What the compiler cannot read, it does not hold. A generated module declares its specs like this.
declare const list: readonly Spec[];
declare const options: GuardOptions;
declare const table: Table;
guard(parse, list);
guard(parse, options);
guardAll(Overloaded, table);
@guarded({ specs: table })
export class Generated {
  @args(...list) spread(_a: string) {}
}

const shop = createGuards({ types: { sku: "upper{8}", part: { sku: "sku", parts: "part[]" } } });
interface Part {
  sku: string;
  readonly parts: readonly Part[];
}

@shop.guarded({
  specs: {
    add: ["part", "int?"],
    find: { args: "sku", returns: "promise<part | null>" },
    keep: ["plain", "part"],
    "static open": [],
    "get size": { returns: "int" },
    "set size": "int | string",
    hidden: ["int"],
    log: false,
  },
})
export class Stock<T> {
  static open() {}
  add(_part: Part, _count = 1) {}
  async find(_sku: string): Promise<Part | null> {
    return null;
  }
  keep(_item: T, _part: Part) {}
  get size(): number {
    return 1;
  }
  set size(_size: number | string) {}
  protected hidden(_count: number) {}
  log(_text: string) {}
  @shop.args("part") decorated(_part: Part) {}
}
guardAll({ half: (n: number) => n / 2, pi: 3 }, { half: "int" });
