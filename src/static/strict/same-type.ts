import type { StandardSchema } from "../../spec/read/standard-schema";
import type { Cached } from "../basics/cached";
import type { AnyFunction, Callback, Identical, Primitive, WithoutStrictNulls } from "../basics/values";
import type { TypeOf } from "../infer/spec-type";
import type { Read } from "../parse/read";
import type { Combinator } from "../parse/spec";

// Most specs have the very type of their declaration, which is much quicker to see than to walk both.

type Flat = Primitive | Date | AnyFunction;
type OneOrMany<T> = T | readonly T[];

/** The compiler stops comparing at the third array or shape inside its like, and takes the rest for identical. */
type TwoLevels<Leaf> = OneOrMany<Leaf | { [key: string]: OneOrMany<Leaf | { [key: string]: Leaf }> }>;
type Shallow = TwoLevels<Flat>;

/** A spec that is deeper than this has no `Shallow` type, which then need not be made. */
type MayBeShallow = TwoLevels<Flat | Combinator | RegExp | StandardSchema>;

/** `T` without what no spec says: `readonly`, brands and signatures. */
type AsInSpec<T> = T extends object
  ? T extends Flat
    ? T extends string
      ? string
      : T extends number
        ? number
        : T extends AnyFunction
          ? Callback
          : T
    : T extends readonly unknown[]
      ? T[number][] extends T
        ? AsInSpec<T[number]>[]
        : [...T]
      : { -readonly [K in keyof T]: AsInSpec<T[K]> }
  : T;

type IsSame<Accepted, Declared> = Accepted | null extends Shallow
  ? Identical<Accepted, Declared> extends true
    ? true
    : Identical<Accepted, AsInSpec<Declared>>
  : false;

/** `never` if `S` has the type `Declared`. */
export type Unlike<S, Declared, Names> = S extends MayBeShallow
  ? IsSame<TypeOf<S, Names>, Declared> extends true
    ? Read<S, Names> extends Combinator<"spread">
      ? true
      : never
    : true
  : true;

type SomeUnlike<Specs, Params, Names, Index = keyof Specs & `${number}`> = Index extends unknown
  ? Cached<Unlike<Specs[Index & keyof Specs], Params[Index & keyof Params], Names>>
  : never;

/** Whether `Params` end after `Count`. An optional one is alike only if its type shows that. */
type EndAfter<Params extends unknown[], Count extends number> = Params["length"] extends Count
  ? true
  : true extends WithoutStrictNulls | (number extends Params["length"] ? true : false)
    ? false
    : Required<Params>["length"] extends Count
      ? true
      : false;

/** `true` if `F` has one signature, and `Specs` one spec of the same type for each parameter. Otherwise `never`. */
export type Alike<Specs, F, Names> = Specs extends readonly unknown[]
  ? F extends object | { (...args: infer Before): void; (...args: infer Last): void }
    ? Identical<Before, Last> | EndAfter<Last, Specs["length"]> extends true
      ? SomeUnlike<Specs, Last, Names> extends never
        ? true
        : never
      : never
    : never
  : never;
