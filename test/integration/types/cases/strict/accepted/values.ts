import {
  allOf,
  annotate,
  anyOf,
  args,
  enumOf,
  exact,
  instanceOf,
  lazy,
  like,
  mapOf,
  nullable,
  oneOf,
  optional,
  OTHERS,
  predicate,
  recordOf,
  setOf,
  type Spec,
  tuple,
  type Uuid,
  where,
} from "argward";

declare module "argward" {
  interface Types {
    money: Money;
    percent: number;
  }
}

interface Money {
  readonly cents: Cents;
  currency: "EUR" | "USD";
}
type Cents = number & { readonly unit: "cents" };
interface Line {
  readonly sku: string;
  qty: number;
  note?: string;
}
interface Order {
  readonly id: Uuid;
  lines: readonly Line[];
  paidAt: Date | null;
}
enum Level {
  Low,
  High,
}
enum Direction {
  Up = "up",
  Down = "down",
}
enum Access {
  Read = 1 << 0,
  Write = 1 << 1,
}
class Entity {
  id = "";
}
class Account extends Entity {
  private balance = 0;
  get isEmpty() {
    return this.balance === 0;
  }
}
class Point {
  x = 0;
}
declare const brand: unique symbol;
declare const unreadable: Spec;
declare function isLine(value: unknown): value is { sku: string };
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Any = any;

const line = { sku: "string+", qty: "int{1,99}", note: "string?" } as const;
const order = { id: "uuid", lines: [line], paidAt: "Date | null" } as const;
const notConst = { sku: "string+", qty: "int{1,99}", note: "string?" };

export class Leaves {
  @args("int{1,99}", "uuid", /^a/, "positive int") tighter(_a: number, _b: string, _c: string, _d: number) {}
  @args("'a' | 'b'", "1 | 2", "true") literals(_a: string, _b: number, _c: boolean) {}
  @args("string", "int", "uuid") brands(_a: Uuid, _b: Cents, _c: Uuid) {}
  @args("string", "'user_1'") templates(_a: `user_${number}`, _b: `user_${number}`) {}
  @args("string", "'a' | 'b'") hints(_a: "a" | (string & {}), _b: "a" | "b" | (string & {})) {}
  @args("int{1,3}", "httpmethod", /^(a|b)$/) narrowed(_a: 1 | 2 | 3, _b: "GET" | "POST", _c: "a" | "b") {}
  @args(allOf("int", where(Boolean)), "string{1}") tested(_a: 1 | 2, _b: "a" | "b") {}
  @args(enumOf(Level), enumOf(Direction)) enums(_a: Level, _b: Direction) {}
  @args("0 | 1", "'up' | 'down'") enumLiterals(_a: Level, _b: Direction) {}
  @args(enumOf(Level), enumOf(Direction)) enumsForLiterals(_a: 0 | 1, _b: "up" | "down") {}
  @args("int", enumOf(Access, { flags: true })) flags(_a: Access, _b: Access) {}
  @args(oneOf("a", 1, null), "bigint", "symbol") mixed(_a: "a" | 1 | null, _b: bigint, _c: typeof brand) {}
  @args("string", { id: "int" }) untyped(_a: Any, _b: unknown) {}
  @args("money", "percent?") ownNames(_a: Money, _b?: Cents) {}
}

export class Wholes {
  @args("any", unreadable, where(Boolean)) anything(_a: Order | null, _b?: Order, _c?: Order | string) {}
  @args("object", "plain", "array") kinds(_a: Order | Line[], _b: Order | Line, _c: Line[] | [string]) {}
  @args("function", Function) callbacks(_a: (line: Line) => void, _b: (() => void) | typeof Account) {}
  @args("class", "asyncfunction") kindsOfFunction(_a: typeof Account, _b: (n: number) => Promise<Order>) {}
  @args(Entity, Account, Point) classes(_a: Account, _b: Entity, _c: { x: number; y?: number }) {}
  @args(anyOf(Account, Point, null)) classUnion(_a: Account | Point | null) {}
  @args(Entity) subclasses(_a: Account | (Entity & { name: string })) {}
  @args(instanceOf(Point, { direct: true }), instanceOf("Order")) instances(_a: Point & Line, _b: Order) {}
  @args(where(isLine), { line: where(isLine) }) typeGuards(_a: Line, _b: { line: Line }) {}
  @args("error", Error) errors(_a: { code: number }, _b: RangeError | (Error & { status: number })) {}
  @args("json", "json", "json?") json(_a: string, _b: Line[], _c?: { lines: Line[] | null } | number) {}
  @args("defined", "assigned", "!null") present(_a: Order, _b: string | Line, _c: Order) {}
  @args("primitive", "scalar", "propertykey") scalars(_a: string, _b: string | number, _c: string) {}
  @args("typedarray", "collection", "falsy") families(_a: Uint8Array, _b: Set<string>, _c: 0 | null) {}
  @args("iterable", "arraylike", "empty") views(_a: string | Line[], _b: Uint8Array, _c: Line[]) {}
  @args("nodestream", "observable") streams(
    _a: { pipe(): void; on(): void; read(): string },
    _b: { subscribe(): void; pipe(): void },
  ) {}
  @args("promise", "map", "set") containers(_a: Promise<Order>, _b: Map<string, Line>, _c: Set<Line>) {}
  @args("htmlelement", "date", "url") platform(_a: HTMLInputElement, _b: Readonly<Date>, _c: URL) {}
  @args({ id: "uuid", lines: "array", paidAt: "any" }) inShape(_a: Order) {}
  @args("plain & { sku: string }") partlyNamed(_a: Line) {}
}

export class Objects {
  @args(order, optional(exact(line))) shapes(_a: Order, _b?: Line) {}
  @args("{ sku: string, qty: int, note?: string }[]+") inString(_a: readonly [Line, ...Line[]]) {}
  @args(predicate(order), annotate(line, { description: "A line." })) wrapped(_a: Order, _b: Line) {}
  @args(notConst, like({ x: 1 })) inferred(_a: Line, _b: Point) {}
  @args({ ...line, at: Date }, allOf(line, { at: Date })) joined(
    _a: Line & { at: Date },
    _b: Line & { at: Date },
  ) {}
  @args(allOf(line, where(Boolean)), allOf(Point, { x: "int" })) refined(_a: Line, _b: Point & Line) {}
  @args({ sku: "string?", qty: "int?" }) utilities(_a: Partial<Omit<Line, "note">>) {}
  @args(line, line) brands(_a: Line & { readonly [brand]: true }, _b: Line & { __brand: "Line" }) {}
  @args({ note: "string?" }) mayHoldUndefined(_a: { note: string | undefined }) {}
  @args({ id: "int" }) freeKey(_a: { id: number; cause?: unknown }) {}
  @args({ id: "int", isAdmin: "undefined" }) forbids(_a: { id: number; legacy?: never }) {}
  @args({ info: "function", warn: "function?" }) methods(_a: {
    info(): void;
    warn?(): void;
    toString(): string;
  }) {}
  @args({ id: "int" }, { id: "int" }) noKeys(_a: object, _b: NonNullable<unknown>) {}
  @args({ get: "function" }) callable(_a: { (): void; get(): void; put(): void }) {}
  @args({ 0: "int" }, "{ 404: string }") numberKeys(_a: { "0": number }, _b: { 404: Uuid }) {}
  @args("Record<string, int>", recordOf("uuid", line)) records(
    _a: { [key: string]: Cents },
    _b: Record<Uuid, Line>,
  ) {}
  @args("Record<'up' | 'down', int>", recordOf(enumOf(Level), "int?")) enumKeys(
    _a: Record<Direction, number>,
    _b: Partial<Record<Level, number>>,
  ) {}
  @args({ host: "string" }, "Record<string, string>") oneIndex(
    _a: Record<string, string>,
    _b: { host: string },
  ) {}
  @args({ id: "int", [OTHERS]: "string" }) others(_a: { id: number; [key: string]: string | number }) {}
  @args(mapOf("uuid", line), setOf(line)) collections(_a: ReadonlyMap<Uuid, Line>, _b: ReadonlySet<Line>) {}
  @args([line], "Iterable<int>", "ArrayLike<int>") iterables(
    _a: Iterable<Line>,
    _b: Cents[],
    _c: Uint8Array,
  ) {}
  @args("[string, int?]", tuple(line)) tuples(_a: readonly [id: Uuid, count?: number], _b: [Line]) {}
  @args("[int, int]", "int[]{2}") tupleOrArray(_a: number[], _b: [number, number]) {}
  @args("[string, ...int[]]", "[int, int?]") rests(_a: [Uuid, ...number[]], _b: [Cents] | [Cents, Cents]) {}
}

type Payment =
  | { readonly kind: "card"; number: string; holder?: string }
  | { readonly kind: "bank"; iban: string }
  | { readonly kind: "cash" };
type Move = { to: Direction.Up; by: number } | { to: Direction.Down; by: number; reason: string };
type Either = { id: Uuid; name?: never } | { id?: never; name: string };

export class Unions {
  @args(
    anyOf(
      { kind: "'card'", number: "numeric", holder: "string?" },
      "{ kind: 'bank', iban: string } | { kind: 'cash' }",
    ),
  )
  tagged(_a: Payment) {}
  @args("{ to: 'up', by: int } | { to: 'down', by: int, reason: string }") enumTags(_a: Move) {}
  @args("{ id: uuid } | { name: string }") untagged(_a: Either) {}
  @args("{ id: uuid } | { id: uuid, name: string }") subtypes(
    _a: { id: Uuid } | { id: Uuid; name: string },
  ) {}
  @args("{ ok: boolean, at: Date }") merged(_a: { ok: true; at: Date } | { ok: false; at: Date }) {}
  @args("{ ok: true, at: Date } | { ok: false, at: Date }") split(_a: { ok: boolean; at: Date }) {}
  @args(nullable(anyOf("string", line, [line], URL))) kinds(_a: Uuid | Line | readonly Line[] | URL | null) {}
  @args("string[] | int[]", "(string | int)[]") arrays(_a: (Uuid | number)[], _b: Uuid[] | number[]) {}
  @args(anyOf("function", line)) optionsOrCallback(_a: Line | (() => void)) {}
}

interface Tree {
  readonly value: Cents;
  children: readonly Tree[];
  parent?: Tree | undefined;
}
type Expression = Cents | { op: "not"; of: Expression } | { op: "sum"; of: readonly Expression[] };
const tree = { value: "int", children: [lazy(() => tree)], parent: optional(lazy(() => tree)) } as const;
const not = { op: "'not'", of: lazy(() => expression) } as const;
const sum = { op: "'sum'", of: [lazy(() => expression)] } as const;
const expression = anyOf("int", not, sum);
const comment: object = { text: "string", replies: [lazy(() => comment)] };

export class Recursive {
  @args(tree) tree(_a: Tree) {}
  @args(expression) expression(_a: Expression) {}
  @args(comment) annotated(_a: { text: string }) {}
  @args(lazy(() => Recursive), optional(lazy(() => Recursive))) itself(_a: Recursive, _b?: this) {}
}
