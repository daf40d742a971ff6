interface Box<Evidence, AtCall> {
  evidence: Evidence;
  atCall: AtCall;
}

/**
 * `Found`, or `never` if it depends on a type parameter of the caller's, as in a method of `Repository<T>`.
 * Such a condition stays unresolved and would refuse every argument.
 *
 * The compiler leaves an `any` branch out of what an unresolved condition may be, so the evidence is assignable
 * to `never` unless it has resolved to `any`. Our own type parameters would pass that test where it is declared.
 * `AtCall` holds it back: each signature has it as a last type parameter, which defaults to `true` in a call.
 */
export type Proven<Found, AtCall> = IsProven<Found, AtCall> extends true ? Found : never;

type IsProven<Found, AtCall> =
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
  Box<[Found] extends [never] ? never : any, AtCall> extends Box<never, true> ? false : true;

/** Whether `T` is free of the caller's type parameters, at its top. */
export type IsResolved<T, AtCall> = IsProven<T | true, AtCall>;

/** A type that depends on a type parameter of the caller's is of no use to them, and too large to print. */
export type ResolvedOr<T, Fallback, AtCall> = IsResolved<T, AtCall> extends true ? T : Fallback;
