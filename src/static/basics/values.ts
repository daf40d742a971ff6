/** Any function or class. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- the type that `typeof` narrows to
export type AnyFunction = Function;
/** Any primitive but `null` and `undefined`. */
export type Scalar = string | number | bigint | boolean | symbol;
export type Primitive = Scalar | null | undefined;

/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` lets a callback be both called and passed on */
export type Callback<Result = any> = (...args: any[]) => Result;
export type Constructor = new (...args: any[]) => any;
/* eslint-enable @typescript-eslint/no-explicit-any */

export type NodeBuffer = typeof globalThis extends {
  Buffer: { isBuffer(value: unknown): value is infer Instance };
}
  ? Instance
  : Uint8Array;

/** The type of which every value is a `Buffer`: none, where a project does not declare it. */
export type SureBuffer = Uint8Array extends NodeBuffer ? never : NodeBuffer;

export type IsAny<T> = 0 extends 1 & T ? true : false;

/** Whether `T` says nothing. Without `strictNullChecks`, `unknown` is also assignable to `{ key?: string }`. */
export type IsAnyOrUnknown<T> = unknown extends T ? ([keyof T] extends [never] ? true : IsAny<T>) : false;

/** Unlike assignability both ways, this notices an optional key. */
export type Identical<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export type WithoutStrictNulls = undefined extends string ? true : false;
