import type { Issue } from "../../errors/issue";
import type { AnyFunction } from "../basics/values";
import type { Asserted, Narrowed } from "../narrow/narrow";
import type { Proven } from "../basics/proven";
import type { Options } from "../../spec/scope/options";
import type { Faults } from "../compare/spec-faults";
import type { NamesOf } from "../parse/read";
import type { Combinator, Given, WideSpec } from "../parse/spec";
import type { Accepted, Sure } from "./accepted";
import type { Checked, CheckedList, CheckedLists, Deferred, SpecOrFault } from "./checked";
import type { Assurance, MemberUnder, ReceiverUnder, Requirement } from "./conditions";
import type { GuardDecorator, SpecAt } from "./decorator";
import type { Call, Guardable, GuardedFunction, GuardSpec, ListOf, ShortForm } from "./guard";
import type { Predicate } from "./predicate";
import type { CheckedPatterns, Matches, Pattern, SignatureReader } from "./signatures";
import type { CheckedTable, Table, TableDecorator } from "./table";

/** The options of `assert`, `check` and `assertNever`. */
export interface AssertOptions extends Options {
  /** What the error calls the value. Default: the spec's label, or `"value"`. */
  name?: string | undefined;
  /** Replaces the error's message. */
  message?: string | undefined;
}

/** The options of `@guarded`. */
export interface GuardedOptions extends Options {
  /** Arguments with no spec take theirs from `design:paramtypes`. Needs `emitDecoratorMetadata`. */
  infer?: boolean | undefined;
  /** What the method does, for tools that read its contract. */
  description?: string | undefined;
}

type TableOptions<T, Own, AtCall> = GuardedOptions & {
  /** The table of the class: a row for each of its methods. */
  specs: CheckedTable<T, unknown, NamesOf<Own>, AtCall>;
  /** A class with a static `specs` is not the options. */
  [Symbol.hasInstance]?: never;
};

/** The names that a definition may use, which include its own. */
type NamesWith<Name extends string, Own> = NamesOf<Own> & Record<Lowercase<Name>, Combinator<"unknown">>;

/**
 * The type of each function in `Guards`. They have names so that a module can export one and emit declarations.
 * A signature's last type parameter, `AtCall`, is never given.
 */
// eslint-disable-next-line @typescript-eslint/no-namespace -- one export in place of many
export declare namespace Guards {
  /** A parameter that takes the spec `S`, for the declarations of `argward/schema`. It is not meant to be written by hand. */
  type CheckedSpec<S, AtCall> = Checked<S, NamesOf<never>, AtCall>;

  interface Args<Own = never> {
    <const Specs extends readonly WideSpec[], AtCall = true>(
      ...specs: CheckedList<Specs, NamesOf<Own>, AtCall>
    ): GuardDecorator<"args", Specs, Own>;
  }

  interface Arg<Own = never> {
    <const S extends Given, AtCall = true>(
      spec: Checked<S, NamesOf<Own>, AtCall, "last">,
    ): GuardDecorator<"parameter", S, Own>;
    <Index extends number, const S extends Given, AtCall = true>(
      index: Index,
      spec: Checked<S, NamesOf<Own>, AtCall, "last">,
    ): GuardDecorator<"args", SpecAt<Index, S>, Own>;
  }

  interface Returns<Own = never> {
    <const S extends Given, AtCall = true>(
      spec: Checked<S, NamesOf<Own>, AtCall, "return">,
    ): GuardDecorator<"returns", S, Own>;
  }

  interface Yields<Own = never> {
    <const S extends Given, AtCall = true>(
      spec: Checked<S, NamesOf<Own>, AtCall>,
    ): GuardDecorator<"yields", S, Own>;
  }

  // The compiler infers these type parameters from the place where the decorator stands.

  interface Requires {
    <Target = unknown, Context = unknown, Detail = unknown>(
      test: NoInfer<
        Requirement<MemberUnder<Target, Context, Detail>, ReceiverUnder<Target, Context, Detail>>
      >,
      description: string,
    ): (target: Target, context?: Context, detail?: Detail) => void;
  }

  interface Ensures {
    <Target = unknown, Context = unknown, Detail = unknown>(
      test: NoInfer<Assurance<MemberUnder<Target, Context, Detail>, ReceiverUnder<Target, Context, Detail>>>,
      description: string,
    ): (target: Target, context?: Context, detail?: Detail) => void;
  }

  interface Overloads<Own = never> {
    <const Lists extends readonly (readonly WideSpec[])[], AtCall = true>(
      ...lists: CheckedLists<Lists, NamesOf<Own>, AtCall>
    ): GuardDecorator<"overloads", Lists, Own>;
  }

  interface Guarded<Own = never> {
    // After a faulty call the compiler goes on with the first signature, so that must give a decorator.
    <const T extends Table, AtCall = true>(options: TableOptions<T, Own, AtCall>): TableDecorator<T, Own>;
    (target: AnyFunction): void;
    (options?: GuardedOptions): (target: unknown, context?: unknown, descriptor?: unknown) => void;
    // TypeScript 7 shows the error of the last signature only, which must name the fault in a table.
    <const T extends Table, AtCall = true>(options: TableOptions<T, Own, AtCall>): TableDecorator<T, Own>;
    (target: unknown, context: unknown, descriptor?: unknown): void;
  }

  interface Guard<Own = never> {
    <
      F extends Guardable<ListOf<Short, Args>, Lists, Own, AtCall>,
      const Short extends ShortForm = ShortForm,
      const Args extends WideSpec = never,
      const Lists extends readonly (readonly WideSpec[])[] = never,
      const Result extends WideSpec = never,
      const Item extends WideSpec = never,
      AtCall = true,
    >(
      fn: F,
      spec: GuardSpec<Short, Args, Lists, Result, Item, F, NamesOf<Own>, AtCall>,
    ): GuardedFunction<F, Call<ListOf<Short, Args>, Lists, Own, AtCall>, AtCall>;
  }

  interface GuardAll<Own = never> {
    <Target extends object, const T extends Table, AtCall = true>(
      target: Target,
      table: CheckedTable<T, NoInfer<Target>, NamesOf<Own>, AtCall>,
      options?: Options,
    ): Target;
  }

  interface Signatures<Own = never> {
    <const Patterns extends readonly Pattern[], AtCall = true>(
      ...patterns: CheckedPatterns<Patterns, NamesOf<Own>, AtCall>
    ): SignatureReader<Matches<Patterns, Own>>;
  }

  interface Is<Own = never> {
    <
      Value,
      const S extends Given,
      AtCall = true,
      Passed = Narrowed<Value, Accepted<S, Own, AtCall>, Sure<S, Own, AtCall>, AtCall>,
    >(
      value: Value | NoInfer<Passed>,
      spec: Checked<S, NamesOf<Own>, AtCall>,
    ): value is Passed;
  }

  interface Assert<Own = never> {
    <Value, const S extends Given, AtCall = true, Passed = Asserted<Value, Accepted<S, Own, AtCall>, AtCall>>(
      value: Value | NoInfer<Passed>,
      spec: Checked<S, NamesOf<Own>, AtCall>,
      options?: AssertOptions,
    ): asserts value is Passed;
  }

  interface Check<Own = never> {
    <Value, const S extends Given, AtCall = true>(
      value: Value,
      spec: Checked<S, NamesOf<Own>, AtCall>,
      options?: AssertOptions,
    ): Deferred<Asserted<Value, Accepted<S, Own, AtCall>, AtCall>, AtCall>;
  }

  interface Decode<Own = never> {
    <const S extends Given, AtCall = true>(
      input: unknown,
      spec: Checked<S, NamesOf<Own>, AtCall>,
      options?: AssertOptions & {
        /** `"text"` also reads numbers and booleans. It is the default for a `URLSearchParams` or a `FormData`. */
        from?: "json" | "text" | undefined;
      },
    ): Deferred<Accepted<S, Own, AtCall>, AtCall>;
  }

  interface Explain<Own = never> {
    <const S extends Given, AtCall = true>(value: unknown, spec: Checked<S, NamesOf<Own>, AtCall>): Issue[];
  }

  interface MakePredicate<Own = never> {
    <const S extends Given, AtCall = true>(
      spec: Checked<S, NamesOf<Own>, AtCall>,
    ): Predicate<Accepted<S, Own, AtCall, "plain">, Accepted<S, Own, AtCall>, Sure<S, Own, AtCall>>;
  }

  interface AssertNever {
    (value: never, options?: AssertOptions): never;
  }

  interface Define<Own = never> {
    <Name extends string, const S extends Given, AtCall = true>(
      name: Name,
      spec: Checked<S, NamesWith<Name, Own>, AtCall, "return">,
      description?: string,
    ): void;
  }

  interface Configure {
    (options: Options): void;
  }
}

/** What `createGuards` returns. `Own` is the type of its `types`. */
export interface Guards<Own = NonNullable<unknown>> {
  /** Checks the arguments of a method, setter, constructor or function field, one spec for each. */
  readonly args: Guards.Args<Own>;
  /** Checks one argument: `@arg(spec)` on a parameter, or `@arg(index, spec)` on a method or class. */
  readonly arg: Guards.Arg<Own>;
  /** Checks what a method, getter or function field returns. */
  readonly returns: Guards.Returns<Own>;
  /** Checks each item of a generator as it is taken. */
  readonly yields: Guards.Yields<Own>;
  /** A rule across the arguments of a method, setter, constructor or function field. */
  readonly requires: Guards.Requires;
  /** A rule for the result of a method, getter or function field. */
  readonly ensures: Guards.Ensures;
  /** Lets a call through if its arguments fit one of the lists, count included. */
  readonly overloads: Guards.Overloads<Own>;
  /** Applies the `@arg` parameters of a method or class, and sets its options. */
  readonly guarded: Guards.Guarded<Own>;
  /** Wraps a function so that it checks its arguments, its return value or both. */
  readonly guard: Guards.Guard<Own>;
  /** Guards the methods of a class in place, or the functions of an object in a new one, by a table. */
  readonly guardAll: Guards.GuardAll<Own>;
  /** Makes a reader that names a list of arguments by the first pattern that fits. */
  readonly signatures: Guards.Signatures<Own>;
  /** Whether a value fits a spec. It narrows the value's type. */
  readonly is: Guards.Is<Own>;
  /**
   * Throws unless a value fits a spec, and narrows its type. TypeScript calls an assertion only through an
   * annotated name: `const assert: typeof guards.assert = guards.assert`.
   */
  readonly assert: Guards.Assert<Own>;
  /** Returns a value if it fits a spec, and throws if not. */
  readonly check: Guards.Check<Own>;
  /** Makes a value that fits a spec from what JSON or text can hold, and throws if it cannot. */
  readonly decode: Guards.Decode<Own>;
  /** What is wrong with a value, or `[]` if it fits the spec. */
  readonly explain: Guards.Explain<Own>;
  /** Compiles a spec into a type guard that is also a spec and a Standard Schema. */
  readonly predicate: Guards.MakePredicate<Own>;
  /** Throws. It compiles only where every case has been handled. */
  readonly assertNever: Guards.AssertNever;
  /** Adds a name to these guards. The compiler learns of it through `Types`. */
  readonly define: Guards.Define<Own>;
  /** Changes the default options of these guards. */
  readonly configure: Guards.Configure;
  /** The most specific name of a value's type, such as `"null"`, `"nan"`, `"Map"` or `"User"`. */
  readonly typeOf: (value: unknown) => string;
  /** Every built-in name that holds for a value. */
  readonly kindsOf: (value: unknown) => string[];
  /** A short rendering of a value. It never throws. */
  readonly inspect: (value: unknown) => string;
}

/** The `types` of `createGuards`, which may use each other. */
export type CheckedTypes<Own, AtCall> = SpecOrFault<
  Proven<{ [Name in keyof Own]: Faults<Own[Name], NamesOf<Own>, "return"> }[keyof Own], AtCall>,
  Own | Deferred<Record<string, Given>, AtCall>,
  Record<string, Given>,
  AtCall
>;
