/**
 * The result of an implementation whose declared result is worked out from a spec or from the caller's types. No code
 * can show the compiler that it gives such a type, so the tests in test/static answer for it.
 *
 * Write `result as AsDeclared`, or `value is AsDeclared` for a type guard. The parameters, and that a type guard
 * returns a boolean, are still checked.
 */
export type AsDeclared = never;
