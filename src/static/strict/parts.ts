import type { Builtins } from "../names/builtins";
import type { Identical, IsAnyOrUnknown, WithoutStrictNulls } from "../basics/values";
import type { KindOf, RequiredKeys } from "../narrow/overlap";
import type { IsPattern } from "../parse/parse";

// The keys and items of an object. Of a union, each type here gives those of all its members.

type NameOf<K> = K extends string | number ? (IsPattern<`${K}`> extends true ? never : `${K}`) : never;

/** The keys that `T` names, as the strings that they are at run time. */
type Fields<T> = { [K in keyof T as NameOf<K>]: T[K] };

export type KeysOf<T> = T extends unknown ? keyof Fields<T> : never;

export type RequiredKeysOf<T> = RequiredKeys<Fields<T>>;

/** A key that a member lacks reads as `undefined`. */
export type ValueAt<T, K> = T extends unknown
  ? K extends KeysOf<T>
    ? Fields<T>[K & keyof Fields<T>]
    : undefined
  : never;

type OpenKey<K> = K extends string | number ? (IsPattern<`${K}`> extends true ? K : never) : never;

/** What the index signatures of `T` hold, or `never`. */
export type OtherValues<T> = T extends unknown ? T[OpenKey<keyof T> & keyof T] : never;

type AreOpen<Keys> = [Keys] extends [never] ? true : [OpenKey<Keys>] extends [never] ? false : true;

/** Whether `T` has an index signature, or says nothing of its keys, as `object` does. */
export type TakesAnyKey<T> = T extends unknown ? AreOpen<keyof T> : never;

/** Keys that every object has, and the usual spellings of a brand, which exists only for the compiler. */
export type NoDataKey = keyof typeof Object.prototype | `${"__" | "~"}${string}` | "_brand";

/** `K`, if it may be absent and may hold anything, so that no spec could say more of it. */
export type FreeKey<T, K> =
  IsAnyOrUnknown<ValueAt<T, K>> extends true ? Exclude<K, RequiredKeysOf<T>> : never;

export type ItemsOf<T> = T extends Iterable<infer Item> | ArrayLike<infer Item> ? Item : unknown;

export type PositionsOf<List> = List extends unknown ? keyof List & `${number}` : never;

export type ItemAt<List, Index> = List extends unknown
  ? Index extends keyof List
    ? List[Index]
    : undefined
  : never;

/**
 * Whether a spec's type lists the keys that it checks. Only an object literal type fits an index signature that it
 * does not declare, so a class does not count, and neither does an interface.
 */
export type IsShape<A> =
  A extends Record<string, unknown>
    ? KindOf<A> extends "other"
      ? keyof A extends keyof Builtins["nodestream"] | keyof Builtins["observable"]
        ? true extends Identical<A, Builtins["nodestream"]> | Identical<A, Builtins["observable"]>
          ? false
          : true
        : true
      : false
    : false;

type AreSame<KeysA, KeysB> = true extends WithoutStrictNulls | AreOpen<KeysA>
  ? false
  : Identical<KeysA, KeysB>;

/** Whether comparing the values under each key says it all. Without `strictNullChecks` they do not show a `?`. */
export type HaveSameKeys<A, B> = IsShape<A> extends true ? AreSame<keyof A, keyof B> : false;
