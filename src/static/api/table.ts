import type { StandardSchema } from "../../spec/read/standard-schema";
import type { Proven } from "../basics/proven";
import type { AnyFunction } from "../basics/values";
import type { Mismatch } from "../compare/mismatch";
import type { NamesOf } from "../parse/read";
import type { Combinator } from "../parse/spec";
import type { Deferred, SpecOrFault } from "./checked";
import type { Assurance, Requirement } from "./conditions";
import type { Setter, VoidUnless } from "./decorator";
import type { AsList, GuardMismatch, GuardOptions, GuardSpecFaults, ShortForm } from "./guard";

/**
 * A row for each method: what `guard` takes as its spec, or `false` to leave the method unguarded. A key is the
 * method's name, with `static`, `get` or `set` before it as in the class: `"static create"`, `"set total"`.
 * Write `as const satisfies Table` to keep a table checked against its class.
 */
export interface Table {
  readonly [key: string | symbol]: ShortForm | GuardOptions | false;
}

type IsLongForm<Row> = Row extends
  string | null | readonly unknown[] | AnyFunction | RegExp | Combinator | StandardSchema
  ? false
  : true;

/** A part that is left out is `never`. */
type Part<Row, Name> = IsLongForm<Row> extends true ? NonNullablePart<Row, Name> : never;
type NonNullablePart<Row, Name> = Name extends keyof Row ? Exclude<Row[Name], undefined> : never;
type ListIn<Row> = IsLongForm<Row> extends true ? ListInLongForm<Part<Row, "args">> : AsList<Row>;
type ListInLongForm<Args> = [Args] extends [never] ? unknown[] : AsList<Args>;

type UnknownOption<Row, Key = keyof Row> =
  IsLongForm<Row> extends true
    ? Key extends keyof GuardOptions
      ? never
      : `Unknown option '${Key & string}'. For one argument with a shape, write [{ ... }]`
    : never;

/** The keys of the rows that the compiler can read. A table that is declared as `Table` has none. */
type KnownKeys<T> = string extends keyof T ? never : keyof T;

type RowFaults<Row, Names, AtCall> = Row extends false
  ? never
  : | UnknownOption<Row>
    | GuardSpecFaults<
        ListIn<Row>,
        Part<Row, "overloads">,
        Part<Row, "returns">,
        Part<Row, "yields">,
        Names,
        AtCall
      >;

type TableFaults<T, Names, AtCall, Key = KnownKeys<T>> = Key extends keyof T
  ? Proven<RowFaults<T[Key], Names, AtCall>, AtCall>
  : never;

/** A private member is not seen, so it is `unknown`, as is one that does not exist: that is found at run time. */
type MemberOf<Holder, Key> = Key extends keyof Holder
  ? NonNullable<Holder[Key]>
  : Key extends `${"get" | "set"} ${infer Name extends keyof Holder & string}`
    ? Setter<Holder[Name]>
    : unknown;

/** The function that a row's key names, in a class or in an object. */
type FunctionAt<Target, Key> = Target extends AnyFunction
  ? Key extends `static ${infer Name}`
    ? MemberOf<Target, Name>
    : MemberOf<Target["prototype"], Key>
  : MemberOf<Target, Key>;

type InRow<Found, Key> =
  Found extends Mismatch<infer Where, infer Types>
    ? Mismatch<`${Key extends string ? Key : "a symbol's row"}, ${Where}`, Types>
    : never;

/** A row's tests are read before their method is known, so only the types that they declare can be compared. */
type TestMismatch<Row, Name extends string, Wanted> =
  Part<Row, Name> extends infer Pair
    ? Pair extends readonly [infer Test, unknown]
      ? Test extends Wanted
        ? never
        : Mismatch<`the test of ${Name}`, { test: Test; declared: Wanted }>
      : never
    : never;

type RowMismatch<Row, F, Names, AtCall> = Row extends false
  ? never
  : unknown extends F
    ? never
    : | TestMismatch<Row, "requires", Requirement<F>>
      | TestMismatch<Row, "ensures", Assurance<F>>
      | GuardMismatch<
          ListIn<Row>,
          Part<Row, "overloads">,
          Part<Row, "returns">,
          Part<Row, "yields">,
          F,
          Names,
          AtCall
        >;

type TableMismatch<T, Target, Names, AtCall, Key = KnownKeys<T>> = Key extends keyof T
  ? Proven<InRow<RowMismatch<T[Key], FunctionAt<Target, Key>, Names, AtCall>, Key>, AtCall>
  : never;

/** A parameter that takes the table `T`, for `Target` where that is known. */
export type CheckedTable<T, Target, Names, AtCall> = SpecOrFault<
  Proven<TableFaults<T, Names, AtCall>, AtCall> | Proven<TableMismatch<T, Target, Names, AtCall>, AtCall>,
  T,
  Table,
  AtCall
>;

/** What `guarded({ specs })` returns. Where a row contradicts its method, its return type is a `Mismatch`. */
export interface TableDecorator<T, Own = never> {
  <Class, AtCall = true>(
    target: Class,
    context?: unknown,
    detail?: unknown,
  ): Deferred<VoidUnless<Proven<TableMismatch<T, Class, NamesOf<Own>, AtCall>, AtCall>>, AtCall>;
}
