import {
  arg,
  args,
  enumOf,
  guarded,
  lazy,
  oneOf,
  optional,
  overloads,
  promiseOf,
  rest,
  returns,
  type Spec,
  type Uuid,
  where,
} from "argward";

interface Order {
  id: string;
  items: readonly { sku: string; qty: number }[];
  note?: string;
  parent?: Order;
}
interface Client {
  (url: string): Promise<string>;
  get(url: string): Promise<string>;
}
interface Query extends PromiseLike<Order[]> {
  limit(count: number): this;
}
type Cents = number & { readonly unit: "cents" };
enum Level {
  Low,
  High,
}
enum Direction {
  Up = "up",
  Down = "down",
}
enum Heading {
  Up = "up",
}
class Entity {
  id = "";
}
class Account extends Entity {
  private balance = 0;
}
declare const unreadable: Spec;
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Any = any;

@args("string", "int?")
@guarded({ exact: true })
export class Service {
  constructor(_name: string, _port = 80) {}

  @args("plain") looser(_order: Order) {}
  @args("object") loosest(_order: Order) {}
  @args({ id: "uuid", items: [{ qty: "int{1,99}" }] }) partial(_order: Order) {}
  @args({ id: "uuid", extra: "int" }) tighter(_order: Order) {}
  @args({ note: "string+" }) requiresMore(_order: Order) {}
  @args("Record<string, string>") record(_headers: { host: string; toString(): string }) {}
  @args("json", "Record<string, string>") optionalKeys(_a: { id: string; at?: Date }, _b: { n?: number }) {}
  @args("json") json(_order: Order) {}
  @args("string", "int") brands(_id: Uuid, _price: Cents) {}
  @args("'a' | 'b'", "1 | 2") brandedLiterals(_id: Uuid, _price: Cents) {}
  @args("int", "string") enums(_level: Level, _direction: Direction) {}
  @args("0 | 1", "'up' | 'down'") enumLiterals(_level: Level, _direction: Direction) {}
  @args(enumOf(Level), enumOf(Heading), enumOf(Direction)) enumSpecs(_a: number, _b: Direction, _c: "up") {}
  @args("string", oneOf("a")) literals(_mode: "a" | "b", _text: string) {}
  @args("string") template(_id: `user_${number}`) {}
  @args("string[]", "array", "[int, int]") readonlyArrays(
    _a: readonly string[],
    _b: readonly Order[],
    _c: readonly number[],
  ) {}
  @args("int[]", "[string, int?]") tuples(_a: readonly [number, number], _b: [string]) {}
  @args("array", "string[]", "set") views(
    _a: Iterable<string>,
    _b: ArrayLike<string>,
    _c: Iterable<number>,
  ) {}
  @args("Iterable<string>", "arraylike") viewSpecs(_a: ("a" | 1)[], _b: Uint8Array) {}
  @args("Map<string, plain>", "Set<int>") collections(_a: ReadonlyMap<Uuid, Order>, _b: ReadonlySet<Cents>) {}
  @args("int?", "string?") optionals(_a = 1, _b?: string) {}
  @args("int", "string") defaultBeforeRequired(_a = 1, _b: string) {}
  @args("int?") looserThanRequired(_a: number) {}
  @args("string") tighterThanNullable(_a: string | null | undefined) {}
  @args("any", "!null", where(Boolean), unreadable) mayBeAbsent(_a?: 1, _b?: 1, _c?: 1, _d?: 1) {}
  @args("string") moreParameters(_a: string, _b: number, _c?: Date) {}
  @args("string", "int") moreSpecs(_a: string) {}
  @args() noSpecs(_a: string) {}
  @args("string", "...int[]") restParameter(_a: string, ..._b: number[]) {}
  @args(rest("string | int")) restForAll(_a: string, _b?: number) {}
  @args("int", "int") specsForRest(..._b: number[]) {}
  @args("string", "int?") restTuple(..._b: [string, number?]) {}
  @args("int", "int") restUnion(..._b: [string] | [number, number]) {}
  @args("int") thisParameter(this: Service, _a: number) {}
  @args("int", "string") anyAndUnknown(_a: Any, _b: unknown) {}
  @args("function", Function, "asyncfunction") callbacks(
    _a: (n: number) => void,
    _b: () => Order,
    _c: () => void,
  ) {}
  @args("function", "class", "function") classes(
    _a: new () => Order,
    _b: typeof Account,
    _c: typeof Account,
  ) {}
  @args({ get: "function" }, "function", "object") clients(_a: Client, _b: Client, _c: Client) {}
  @args(Entity, Account, Account) instances(_a: Account, _b: Entity, _c: { id: string }) {}
  @args(Error, { message: "string" }, "error") errors(_a: RangeError, _b: Error, _c: { code: number }) {}
  @args(lazy(() => Service), optional(lazy(() => Service))) itself(_a: Service, _b?: this) {}
  @args("htmlelement", HTMLInputElement) elements(_a: SVGElement | Node, _b: HTMLElement) {}
  @args("uint8array", "date") platform(_a: BufferSource, _b: Readonly<Date>) {}
  @args("string", "int") static staticMethod(_a: string, _b: number) {}
  @args("string") protected hidden(_a: string) {}
  @args("string") [Symbol.split](_a: string) {}
  @arg(1, "int") @arg(0, "string") byIndex(_a: string, _b: number) {}
  @guarded @args("int") bare(_a: number) {}
  @guarded() @args("int") called(_a: number) {}

  @args("array", "function")
  @returns("array")
  generic<T, U>(items: T[], map: (item: T) => U): U[] {
    return items.map(map);
  }

  @args("plain", "string")
  @returns("defined")
  pluck<T extends object, K extends keyof T>(from: T, key: K): T[K] {
    return from[key];
  }

  find(id: number): Order;
  find(name: string, limit?: number): Order[];
  @overloads(["int"], ["string", "int?"])
  @returns("plain | array")
  find(_key: number | string, _limit?: number): Order | Order[] {
    return [];
  }

  pick(id: number): number;
  pick(name: string): string;
  @args("int")
  @returns("int")
  pick(key: number | string) {
    return key;
  }

  @overloads(["int"], ["string", "int"]) oneSignature(_key: number | string, _limit?: number) {}

  @returns("promise") async anyPromise() {}
  @returns("promise<void>") async nothingLater() {}
  @returns(promiseOf({ id: "uuid" })) later(): Promise<Order> {
    throw 0;
  }
  @returns("promise<array>") thenable(): Query {
    throw 0;
  }
  @returns("nativepromise") native(): PromiseLike<number> {
    throw 0;
  }
  @returns("int | promise<int>") maybeLater(): number | Promise<number> {
    throw 0;
  }
  @returns("void") nothing() {}
  @returns("int?") maybeNothing(): void {}
  @returns("int") neverReturns(): never {
    throw 0;
  }
  @returns("object") chain(): this {
    return this;
  }
  @returns("object") inferredChain() {
    return this;
  }
  @returns("boolean") test(value: unknown): value is string {
    return !!value;
  }
  @returns("generator") *counter() {
    yield 1;
  }
  @returns("asynciterable") async *stream() {
    yield 1;
  }
  @returns("function") factory() {
    return () => 1;
  }

  @returns("int") get size(): number {
    return 1;
  }
  @args("int") set limit(_value: number) {}
  @args("int?") set maybe(_value: number | undefined) {}
  @args("function") set listener(_value: (event: string) => void) {}
  @args("assigned") set anyListener(_value: (event?: string) => void) {}
  @args("function?") set maybeListener(_value: ((event: string) => void) | undefined) {}
  @returns("function") get handler(): () => string {
    return () => "";
  }
  @returns("class") get type(): typeof Account {
    return Account;
  }
}

@guarded
@args("array")
export class Repository<T extends { id: string }, Key = string> {
  constructor(_items: T[]) {}

  @args("plain") @returns("plain") save(item: T): T {
    return item;
  }
  @args({ id: "uuid" }, "int?") update(_changes: Partial<T>, _version?: number) {}
  @args("string", "string") column(_key: Key, _name: keyof T) {}
  @args([{ id: "string" }]) @returns("promise<array>") async saveAll(items: readonly T[]) {
    return items;
  }
  @args("...plain[]") add(..._items: T[]) {}
  @args("string") conditional(_value: T extends string ? string : T["id"]) {}
  @overloads(["string"], ["plain"]) remove(_target: Key | T) {}
  @returns("plain?") get first(): T | undefined {
    return undefined;
  }
  @args("plain") set current(_item: T) {}
}

export class Emitter<Arguments extends unknown[], Listener extends (event: string) => void> {
  @args("string") emit(..._values: Arguments) {}
  @args("string", "...array") emitNamed(_name: string, ..._values: Arguments) {}
  @args("function") set listener(_listener: Listener) {}
}

@args("int")
export abstract class Base {
  constructor(_id: number) {}
}

@guarded
@args("int")
export class Singleton {
  private constructor(_id: number) {}
}

@arg(0, "int")
export class Inheriting extends Base {}

export const shared = args("int");
export class Sharing {
  @shared first(_a: number) {}
}
