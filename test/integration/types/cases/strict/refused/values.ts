import {
  anyOf,
  args,
  enumOf,
  exact,
  lazy,
  mapOf,
  nullable,
  optional,
  predicate,
  recordOf,
  setOf,
  type Uuid,
} from "argward";

type Price = { cents: number };
declare module "argward" {
  interface Types {
    price: Price;
  }
}

interface Line {
  readonly sku: string;
  qty: number;
}
const line = { sku: "string+", qty: "int{1,99}" } as const;
type Noted = Line & { note: string };
enum Direction {
  Up = "up",
  Down = "down",
}
class Account {
  balance = 0;
}
class Guest {
  until = new Date();
}

export class Keys {
  // error: "argument 0: note has no spec", { declared: string; }
  @args(line) added(_a: Noted) {}
  // error: "argument 0: note has no spec"
  @args(line) addedOptional(_a: Line & { note?: string }) {}
  // error: "argument 0: qty has a spec, but is not declared", { spec: number; }
  @args(line) removed(_a: { sku: string }) {}
  // error: "argument 0: count has no spec"
  @args(line) renamed(_a: { sku: string; count: number }) {}
  // error: "argument 0: qty has a spec, but is not declared"
  @args(line) renamedFrom(_a: { sku: string; count: number }) {}
  // error: "argument 0: qty may be undefined, but its spec refuses that"
  @args(line) newlyOptional(_a: { sku: string; qty?: number }) {}
  // error: "argument 0: qty cannot be undefined, but its spec allows that"
  @args({ sku: "string", qty: "int?" }) newlyRequired(_a: Line) {}
  // error: "argument 0: qty may be null, but its spec refuses that"
  @args(line) newNull(_a: { sku: string; qty: number | null }) {}
  // error: "argument 0: qty cannot be null, but its spec allows that"
  @args("{ sku: string, qty: int | null }") noMoreNull(_a: Line) {}
  // error: "argument 0: meta has no spec"
  @args(line) addedUnknown(_a: Line & { meta: unknown }) {}
  // error: "argument 0: _id has no spec"
  @args(line) underscore(_a: Line & { _id: string }) {}
  // error: "argument 0: warn has no spec"
  @args({ info: "function" }) method(_a: { info(): void; warn(): void }) {}
  // error: "argument 0: down has no spec"
  @args("Record<'up', int>") enumKey(_a: Record<Direction, number>) {}
  // error: "argument 0: note has no spec"
  @args({ sku: "any", qty: "any" }) besideWholes(_a: Noted) {}
  // error: "argument 0: currency has no spec"
  @args("price") ownName(_a: Price & { currency: string }) {}
}

interface Shelf {
  a: Box[];
}
interface Box {
  b: { sku: string; note?: string }[];
}

export class Paths {
  // error: "argument 1: lines[].note has no spec"
  @args("int", { lines: [line] }) array(_a: number, _b: { lines: readonly Noted[] }) {}
  // error: "argument 0: [1].note has no spec"
  @args(["int", line]) tuple(_a: [number, Noted]) {}
  // error: "argument 0: [2] has no spec"
  @args("[int, int]") longerTuple(_a: [number, number, number?]) {}
  // error: "argument 0: [1] has a spec, but is not declared"
  @args("[int, int?]") shorterTuple(_a: [number]) {}
  // error: "argument 0: values().note has no spec"
  @args(mapOf("string", line)) mapValue(_a: ReadonlyMap<string, Noted>) {}
  // error: "argument 0: keys() has a member that its spec lacks", { declared: number; }
  @args("Map<string, int>") mapKey(_a: Map<string | number, number>) {}
  // error: "argument 0: [].note has no spec"
  @args(setOf(line)) set(_a: Set<Noted>) {}
  // error: "argument 0: [].note has no spec"
  @args([line]) iterable(_a: Iterable<Noted>) {}
  // error: "argument 0: [] may be null
  @args("ArrayLike<int>") arrayLike(_a: ArrayLike<number | null>) {}
  // error: "argument 0: [key].note has no spec"
  @args(recordOf("string", line)) record(_a: Record<string, Noted>) {}
  // error: "argument 0: note has no spec"
  @args(optional(nullable(exact(line)))) wrapped(_a?: Noted | null) {}
  // error: "argument 0: note has no spec"
  @args(predicate(line)) predicate(_a: Noted) {}
  // error: "argument 0: [].a[].b[].note has no spec"
  @args([{ a: [{ b: [{ sku: "string" }] }] }]) thirdArray(_a: Shelf[]) {}
  // error: "argument 0: [][][][][][][].note has no spec"
  @args([[[[[[[line]]]]]]]) eighthLevel(_a: Noted[][][][][][][]) {}
  // error: "argument 0: a.b.c.d.e.f.note has no spec"
  @args({ a: { b: { c: { d: { e: { f: line } } } } } }) deep(_a: {
    a: { b: { c: { d: { e: { f: Noted } } } } };
  }) {}
}

type Card = { kind: "card"; number: string };
type Bank = { kind: "bank"; iban: string };
const payment = anyOf({ kind: "'card'", number: "numeric" }, { kind: "'bank'", iban: "string" });

export class Members {
  // error: "argument 0 has a member that its spec lacks", { declared: "c"; }
  @args("'a' | 'b'") literal(_a: "a" | "b" | "c") {}
  // error: "argument 0 lacks a member that its spec has", { spec: "c"; }
  @args("'a' | 'b' | 'c'") removedLiteral(_a: "a" | "b") {}
  // error: "argument 0 has a member that its spec lacks", { declared: Direction.Down; }
  @args("'up'") enumMember(_a: Direction) {}
  // error: "argument 0 lacks a member that its spec has", { spec: Direction.Down; }
  @args(enumOf(Direction)) partOfEnum(_a: Direction.Up) {}
  // error: "argument 0 has a member that its spec lacks", { declared: number; }
  @args("uuid") scalar(_a: Uuid | number) {}
  // error: "argument 0 has a member that its spec lacks", { declared: string[]; }
  @args("string") oneOrMany(_a: string | string[]) {}
  // error: "argument 0 lacks a member that its spec has", { spec: Date; }
  @args("string | Date") removedObject(_a: string) {}
  // error: "argument 0: sort takes only some values, but its spec takes them all"
  @args({ sort: "string" }) anyString(_a: { sort: "asc" | "desc" }) {}
  // error: "argument 0 takes only some values
  @args("int") anyInteger(_a: 1 | 2) {}
  // error: "argument 0 has a member that its spec lacks", { declared: { kind: "cash"; }; }
  @args(payment) tagged(_a: Card | Bank | { kind: "cash" }) {}
  // error: "argument 0 lacks a member that its spec has", { spec: { kind: "bank"
  @args(payment) removedTag(_a: Card) {}
  // error: "argument 0: bic has no spec"
  @args(payment) keyInMember(_a: Card | (Bank & { bic?: string })) {}
  // error: "argument 0: id may be null
  @args("{ id: int } | { name: string }") untagged(_a: { id: number | null } | { name: string | null }) {}
  // error: "argument 0 has a member that its spec lacks", { declared: Noted; }
  @args(line) subtype(_a: Line | Noted) {}
  // error: "argument 0 has a member that its spec lacks", { declared: Guest; }
  @args(Account) otherClass(_a: Account | Guest) {}
  // error: "argument 0 has a member that its spec lacks", { declared: Line[]; }
  @args("plain") besidePlain(_a: Line | Line[]) {}
  // error: "argument 0 may be null
  @args("object") nullBesideObject(_a: Line | null) {}
  // error: "argument 0 cannot be null
  @args("function | null") nullBesideFunction(_a: () => void) {}
  // error: "argument 0 cannot be null
  @args(nullable({ a: "int?" })) nullBesideOptionalKeys(_a: { a?: number }) {}
  // error: "argument 0: at has a member that its spec lacks", { declared: string; }
  @args({ at: Date }) besideDate(_a: { at: Date | string }) {}
}

interface Tree {
  value: number | null;
  left?: Tree;
  right?: Tree;
}
const tree = { value: "int", left: optional(lazy(() => tree)), right: optional(lazy(() => tree)) } as const;

export class Recursive {
  // The same difference lies at every level, and only the nearest is shown.
  // error: 'Mismatch<"argument 0: value may be null, but its spec refuses that", { declared: number | null; }>' is not assignable
  @args(tree) tree(_a: Tree) {}
}
