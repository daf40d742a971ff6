import type { AnyFunction } from "../basics/values";
import type { Proven } from "../basics/proven";
import type { NamesOf } from "../parse/read";
import type { Deferred } from "./checked";
import type { AcceptsFunction } from "../compare/mismatch";
import type { IsStrict } from "../strict/switch";
import type { ArgumentsVerdict, OverloadsVerdict, ReturnVerdict, YieldsVerdict } from "../strict/verdict";

type Role = "args" | "overloads" | "returns" | "yields" | "parameter";

/** An accessor of type `T`, as its setter and getter in one. */
type Accessor<T> = (value: T) => T;

/** The same for a setter, which may take other values than `T`: the compiler shows only the type of its getter. */
export interface Setter<T> extends Accessor<T> {
  readonly "~setter": true;
}

/** What standard mode tells the decorator of an `accessor` field. */
interface AccessorContext<Value> {
  readonly kind: "accessor";
  readonly access: { get(object: never): Value };
}

interface SetterContext<Value> {
  readonly kind: "setter";
  readonly access: { set(object: never, value: Value): void };
}

/** Without `strictNullChecks`, the `undefined` that a legacy class decorator gets would fit any context. */
type SetterOr<Target, Context> = Context extends undefined
  ? Target
  : Context extends SetterContext<infer Value>
    ? Setter<Value>
    : Target;

type NarrowestFunction = (...args: never[]) => never;

/** Under `strictFunctionTypes`, only a method takes a function whose parameters are narrower than its own. */
type IsSurelyMethod<F> = F extends (...args: infer Params) => void
  ? NarrowestFunction extends (...args: Params) => void
    ? false
    : NarrowestFunction extends F
      ? true
      : false
  : false;

/** Not `[T] extends [AnyFunction]`, since the compiler would give each such tuple all the methods of an array. */
type IsFunction<T> = T extends AnyFunction ? true : false;

/** A legacy descriptor looks the same for a method as for an accessor that holds a function. */
type LegacyMember<T, FirstSpec, Names> =
  IsFunction<T> extends true
    ? AcceptsFunction<FirstSpec, Names> extends true
      ? IsSurelyMethod<T> extends true
        ? T
        : unknown
      : T
    : Setter<T>;

/** The function or class that a decorator stands on, from the arguments that either mode gives it. */
type Decorated<Target, Context, Detail, R extends Role, Specs, Names> = Detail extends undefined
  ? Target extends undefined
    ? Context extends { readonly access: { get(object: never): infer Field } }
      ? NonNullable<Field>
      : unknown
    : Target extends AnyFunction
      ? IsStrict extends true
        ? SetterOr<Target, Context>
        : Target
      : Context extends AccessorContext<infer Value>
        ? Accessor<Value>
        : Target
  : Detail extends number
    ? Context extends undefined
      ? Target
      : Target[Context & keyof Target]
    : Detail extends TypedPropertyDescriptor<infer T>
      ? LegacyMember<T, FirstOf<R, Specs>, Names>
      : unknown;

type FirstOf<R extends Role, Specs> = R extends "returns" | "yields"
  ? Specs
  : R extends "overloads"
    ? FirstOf<"args", Specs["0" & keyof Specs]>
    : Specs["0" & keyof Specs];

type MismatchOf<R extends Role, Specs, F, Detail, Names, AtCall> = R extends "args"
  ? ArgumentsVerdict<Specs, F, Names, AtCall>
  : R extends "returns"
    ? ReturnVerdict<Specs, F, Names, AtCall>
    : R extends "overloads"
      ? OverloadsVerdict<Specs, F, Names, AtCall>
      : R extends "yields"
        ? YieldsVerdict<Specs, F, Names, AtCall>
        : ArgumentsVerdict<SpecAt<Detail, Specs>, F, Names, AtCall>;

/** One spec, under its index. */
export type SpecAt<Index, S> = Index extends number
  ? number extends Index
    ? []
    : Record<`${Index}`, S>
  : [];

export type VoidUnless<Found> = [Found] extends [never] ? void : Found;

/** The condition keeps the compiler from working through the rest before the decorator is applied. */
type DecoratorResult<R extends Role, Specs, Names, Target, Context, Detail, AtCall> = Target extends unknown
  ? VoidUnless<
      Proven<
        MismatchOf<R, Specs, Decorated<Target, Context, Detail, R, Specs, Names>, Detail, Names, AtCall>,
        AtCall
      >
    >
  : never;

/**
 * What `args`, `arg`, `returns`, `yields` and `overloads` return: a decorator for both standard and legacy mode. Where its
 * specs contradict the declaration, its return type is a `Mismatch`, which the compiler refuses and shows.
 */
export interface GuardDecorator<R extends Role, Specs, Own = never> {
  <Target, Context = undefined, Detail = undefined, AtCall = true>(
    target: Target,
    context?: Context,
    detail?: Detail,
  ): Deferred<DecoratorResult<R, Specs, NamesOf<Own>, Target, Context, Detail, AtCall>, AtCall>;
}
