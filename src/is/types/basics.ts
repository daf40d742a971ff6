/** Any function or class. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- the type that `typeof` narrows to
export type AnyFunction = Function;
/** Any primitive but `null` and `undefined`. */
export type Scalar = string | number | bigint | boolean | symbol;
