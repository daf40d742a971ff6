import type { AnyFunction, IsAny } from "../basics/values";
import type { Proven } from "../basics/proven";

/** The keys that are sure to hold a `T`. */
type KeysHolding<Members, T, K = keyof Members> = K extends keyof Members
  ? IsAny<Members[K]> extends true
    ? never
    : [Members[K]] extends [T]
      ? K
      : never
  : never;

/** Whether a namespace seems to have added to an enum. The methods of a class are not enumerable, so add nothing. */
type IsMerged<Members> = [Members] extends [AnyFunction]
  ? never
  : [KeysHolding<Members, AnyFunction>] extends [never]
    ? never
    : [KeysHolding<Members, string | number>] extends [never]
      ? never
      : true;

type StringsAndNumbers<T> = T extends string | number ? T : unknown extends T ? string | number : never;

/**
 * What `enumOf(members)` accepts: beside functions, only the strings and the numbers count.
 * In generic code it is plainly `Members[keyof Members]`, which is what the caller can write.
 */
export type EnumValue<Members, AtCall> = [Proven<IsMerged<Members>, AtCall>] extends [never]
  ? Members[keyof Members]
  : StringsAndNumbers<Members[keyof Members]>;

/** A numeric enum holds every combination of its members. A union of literals does not. */
export type Flags<Value> = number extends Value ? Value : number;
