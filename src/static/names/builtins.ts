import type * as is from "../../is";
import type { BASIC_ROWS, OTHER_ROWS } from "../../spec/names/builtins";
import type { AnyFunction, Callback } from "../basics/values";

// The spellings come from the rows of src/spec/names/builtins.ts, and the types from the predicates of src/is. A new name
// needs nothing here, unless it is one of the exceptions below.

/** The main spellings whose predicate is not called `is` and then that spelling, in some letter case. */
interface IrregularPredicates {
  "+number": "isNonNegative";
  "+integer": "isNonNegativeInteger";
  "-number": "isNonPositive";
  "-integer": "isNonPositiveInteger";
  absolute: "isAbsolutePath";
  relative: "isRelativePath";
  plain: "isPlainObject";
}

/** The names that were released with a more useful type than that of their predicate. */
interface IrregularTypes {
  isFunction: Views<Callback, AnyFunction>;
  isNodeStream: Views<{ pipe: Callback; on: Callback }>;
  isObservable: Views<{ subscribe: Callback }, never>;
  isAggregateError: Views<AggregateError>;
  isFloat16Array: ViewsOf<is.Platform<"Float16Array">>;
}

// These two are listed, since without `strictNullChecks` every type holds `undefined` and `null`.
export type UndefinedName = NamesOfRows<"any" | "nullish" | "primitive" | "falsy" | "undefined">;
export type NullName = NamesOfRows<"any" | "nullish" | "primitive" | "falsy" | "null" | "defined" | "json">;

/** The words of `List`, which has spaces between them. */
export type Split<List extends string, Found = never> = List extends `${infer Word} ${infer Rest}`
  ? Split<Rest, Found | Word>
  : (Found & string) | List;

type Row = Lowercase<(typeof BASIC_ROWS | typeof OTHER_ROWS)[number][0]>;

/** An intersection picks the rows at no cost, where `Extract` pays for each. `infer` makes it wait for the pattern. */
type RowsLike<Pattern> = [Row, Pattern] extends [infer All, unknown] ? All & Pattern : never;
type RowsWith<Names extends string> = Names extends Row
  ? Names
  : RowsLike<`${"" | `${string} `}${Names}${"" | ` ${string}`}`>;
type NamesOfRows<Names extends string> = Split<RowsWith<Names> & string>;

type Predicates = typeof is;
type ByLowerCase = { [Export in keyof Predicates as Lowercase<Export>]: Export };

type PredicateOfRow<R> = R extends `${infer Main} ${string}`
  ? PredicateOfRow<Main>
  : R extends keyof IrregularPredicates
    ? IrregularPredicates[R]
    : ByLowerCase[`is${R & string}` & keyof ByLowerCase];

/** For each built-in name, what `argward/is` calls its predicate. Only the names that a program uses are looked up. */
export type PredicateNames = { [Name in Split<Row>]: PredicateOfRow<RowsWith<Name>> };

/** A name's type in each `View`. */
interface Views<Plain, Sure = Plain, Branded = Plain> {
  plain: Plain;
  sure: Sure;
  branded: Branded;
}

type IsBranded<T> = string extends keyof T ? false : "~argward" extends keyof T ? true : false;

/** A branded string is a format. A branded object stands for a class that the project does not declare. */
type ViewsOf<T, Sure = T> =
  IsBranded<T> extends false
    ? Views<T, Sure>
    : [T] extends [string]
      ? Views<string, Sure, T>
      : Views<object, never>;

/** A `TypeGuard` says what is sure to pass. Of a plain `value is T`, every `T` passes. */
type ViewsOfPredicate<Test> = "~narrows" extends keyof Test
  ? NonNullable<Test["~narrows" & keyof Test]> extends { 0: infer T; 1: (sure: infer Sure) => void }
    ? ViewsOf<T, Sure>
    : never
  : Test extends (value: unknown) => value is infer T
    ? ViewsOf<T>
    : never;

type ViewsByPredicate = {
  [Export in keyof Predicates]: Export extends keyof IrregularTypes
    ? IrregularTypes[Export]
    : ViewsOfPredicate<Predicates[Export]>;
};

type Table<View extends keyof Views<unknown>> = {
  [Name in keyof PredicateNames]: ViewsByPredicate[PredicateNames[Name]][View];
};

/** The type of each built-in name. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- a test merges names of a later release into it
export interface Builtins extends Table<"plain"> {}

/** The same, with each format as its brand. */
export type BrandedTypes = Table<"branded">;

/** For each name, a type of which every value passes. That is `never` for `int`. */
export type SureTypes = Table<"sure">;

/** Marks a leaf that no bounds, format or test narrows down to some literals. */
interface Unrefined {
  readonly "~unrefined"?: true;
}
type AnyString = string & Unrefined;
type AnyNumber = number & Unrefined;

export type IsUnrefined<T> = T extends string | number
  ? keyof Unrefined extends keyof T
    ? true
    : false
  : false;

/** The names that have that mark, with their types. */
export type UnrefinedTypes = Record<NamesOfRows<"string">, AnyString> &
  Record<NamesOfRows<"number" | "anynumber" | "integer">, AnyNumber>;

export type BuiltinName = keyof Builtins;
