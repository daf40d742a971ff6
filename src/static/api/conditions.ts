import type { AnyFunction } from "../basics/values";

// The tests of `requires` and `ensures`, typed from the function that they are about.

/* eslint-disable @typescript-eslint/no-explicit-any -- where the function is not known, a test says what it takes */

/** The parameters and the result of `F`. With overloads they are not known, since no one signature serves each call. */
type CallOf<F> = F extends (...args: infer Params) => infer Result
  ? ((...args: Params) => never) extends F
    ? [Params, Result]
    : [any[], any]
  : F extends abstract new (...args: infer Params) => infer Made
    ? [Params, Made]
    : [any[], any];

/** A test of the arguments of `F`. */
export type Requirement<F, This = any> = (this: This, ...args: CallOf<F>[0]) => unknown;

/** A test of the result of `F`, which gets the arguments too. */
export type Assurance<F, This = any> = (
  this: This,
  result: Awaited<CallOf<F>[1]>,
  ...args: CallOf<F>[0]
) => unknown;

/** What standard mode shows of a member. A setter has only `set`, and a getter only `get`. */
type StandardMember<Target, Context> = Target extends AnyFunction
  ? Target
  : Context extends { readonly kind: infer Kind; readonly access: { get(object: never): infer Value } }
    ? Kind extends "accessor"
      ? (value: Value) => Value
      : NonNullable<Value>
    : unknown;

/** A legacy descriptor looks the same for a method as for an accessor that holds a function, which is rare. */
type LegacyMember<Value> = [Value] extends [AnyFunction] ? Value : (value: Value) => Value;

/** The function or class under a decorator, from the arguments that either mode gives it. */
export type MemberUnder<Target, Context, Detail> =
  Detail extends TypedPropertyDescriptor<infer Value> ? LegacyMember<Value> : StandardMember<Target, Context>;

/** The receiver of its calls. */
export type ReceiverUnder<Target, Context, Detail> = Detail extends object
  ? Target
  : Context extends { readonly access: { has(object: infer This): boolean } }
    ? This
    : any;

/* eslint-enable */
