import type { AnyFunction } from "../basics/values";
import type { OTHERS } from "../../spec/read/read";
import type { BuiltinName } from "../names/builtins";
import type { FirstName } from "../names/first-names";
import type { GenericName } from "../names/generics";
import type { Parse } from "./parse";
import type { Combinator, Types } from "./spec";

// The compiler's twin of src/read/read.ts. It opens one level of a spec, so a walk pays only for what it visits.

/** The names of one set of guards, in lower case, each with its spec. `Own` is `never` for the top-level set. */
export type NamesOf<Own> = [Own] extends [never]
  ? DeclaredNames
  : Omit<DeclaredNames, FirstName | keyof LowerKeys<Own>> & LowerKeys<Own>;

type LowerKeys<T> = { [K in keyof T & string as Lowercase<K>]: T[K] };
type DeclaredNames = { [K in keyof Types as Lowercase<K>]: Combinator<"typed", Types[K]> };

type Named<Word extends string, Names, Otherwise> = Word extends keyof Names
  ? string extends keyof Names
    ? Word extends FirstName
      ? Combinator<"builtin", Word>
      : Combinator<"unknown">
    : Combinator<"defined", Word>
  : Word extends BuiltinName
    ? Combinator<"builtin", Word>
    : Otherwise;

type UnknownName<Text extends string> = Combinator<
  "fault",
  Lowercase<Text> extends GenericName
    ? `Unknown type '${Text}'. It needs type arguments in <>`
    : `Unknown type '${Text}'`
>;

type FromWord<Text extends string, Names> = Named<
  Lowercase<Text>,
  Names,
  Lowercase<Text> extends `non-${infer Word}`
    ? Word extends keyof Names | BuiltinName
      ? Combinator<"not", Combinator<"name", Word>>
      : UnknownName<Text>
    : UnknownName<Text>
>;

/** Built-in constructors whose instances are not simply their `prototype`, or which are refinements. */
interface Constructors {
  string: StringConstructor;
  number: NumberConstructor;
  boolean: BooleanConstructor;
  bigint: BigIntConstructor;
  symbol: SymbolConstructor;
  function: FunctionConstructor;
  object: ObjectConstructor;
  array: ArrayConstructor;
  date: DateConstructor;
  map: MapConstructor;
  set: SetConstructor;
  weakmap: WeakMapConstructor;
  weakset: WeakSetConstructor;
  promise: PromiseConstructor;
}

type ConstructorName<
  S,
  Name = "prototype" extends keyof S ? keyof Constructors : never,
> = Name extends keyof Constructors
  ? [S, Constructors[Name]] extends [Constructors[Name], S]
    ? Name
    : never
  : never;

/** `prototype` serves a private constructor too. On a mere constructor type it is `any`. */
export type InstanceOf<Class> = Class extends { prototype: infer Instance }
  ? unknown extends Instance
    ? Class extends abstract new (...args: never) => infer Made
      ? Made
      : object
    : Instance
  : object;

type FromFunction<S> = [ConstructorName<S>] extends [never]
  ? S extends (value: never) => boolean
    ? Combinator<"fault", "A function is not a spec. Write where(test)">
    : Combinator<"instanceOf", InstanceOf<S>>
  : Combinator<"builtin", ConstructorName<S>>;

type FromArray<S extends readonly unknown[], Names> = S extends readonly []
  ? Combinator<"fault", "[] is not a spec. Write 'array' for any array, or '[]' for an empty one">
  : S extends readonly [infer Item]
    ? [Read<Item, Names>] extends [Combinator<"spread">]
      ? Combinator<"tuple", S>
      : Combinator<"array", Item>
    : Combinator<"tuple", S>;

type FromShape<S> = string extends keyof S
  ? Combinator<"typed", Record<string, unknown>>
  : S extends { readonly [OTHERS]: infer Value }
    ? Combinator<"indexed", [Omit<S, typeof OTHERS>, [Combinator<"builtin", "string">, Value]]>
    : keyof S extends never
      ? Combinator<"typed", object>
      : Combinator<"shape", S>;

type InputOf<Standard> = Standard extends { readonly types?: { readonly input: infer Input } | undefined }
  ? Input
  : unknown;

type FromObject<S> = S extends { readonly "~standard": infer Standard }
  ? Combinator<"typed", InputOf<Standard>>
  : S extends AnyFunction
    ? FromFunction<S>
    : S extends RegExp
      ? Combinator<"typed", string>
      : FromShape<S>;

type FromParsed<Node, Names> =
  Node extends Combinator<"name", infer Text> ? FromWord<Text & string, Names> : Node;

type FromCombinator<Kind, Of, S, Names> = Kind extends "name"
  ? FromWord<Of & string, Names>
  : Kind extends "named"
    ? Read<Of, Names>
    : string extends Kind
      ? Combinator<"unknown">
      : S;

/** An object with none of these keys is a shape or a function, which is quicker to see than what else it is not. */
type SpecialKey = "~standard" | "length" | "prototype" | "exec" | typeof OTHERS;

type ReadEach<S, Names> = S extends string
  ? FromParsed<Parse<S>, Names>
  : S extends Combinator<infer Kind, infer Of>
    ? FromCombinator<Kind, Of, S, Names>
    : S extends readonly unknown[]
      ? FromArray<S, Names>
      : S extends object
        ? (keyof S extends never ? SpecialKey : keyof S & SpecialKey) extends never
          ? S extends AnyFunction
            ? FromFunction<S>
            : Combinator<"shape", S>
          : FromObject<S>
        : S extends null
          ? Combinator<"builtin", "null">
          : S extends undefined
            ? Combinator<"fault", "undefined is not a spec. For the type, write 'undefined'">
            : Combinator<"fault", "A bare value is not a spec. Write oneOf(value)">;

/** The top of any spec as a combinator. A spec whose type says too little is of kind `"unknown"`. */
export type Read<S, Names> = string extends S ? Combinator<"unknown"> : ReadEach<S, Names>;

/** What a defined name or a `lazy` stands for. */
export type Target<Kind, Of, Names> = Kind extends "defined"
  ? Names[Of & keyof Names]
  : Of extends () => infer S
    ? S
    : unknown;
