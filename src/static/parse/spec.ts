import type { AnyFunction } from "../basics/values";
import type { StandardSchema } from "../../spec/read/standard-schema";
import type { BuiltinName } from "../names/builtins";

/**
 * What `optional`, `anyOf` and the other combinators return. Its type arguments tell `Infer` how it was made,
 * and are not meant to be written by hand. Its members exist only for the compiler.
 */
export interface Combinator<Kind extends string = string, Of = unknown> {
  readonly "~kind": Kind;
  readonly "~of": Of;
}

/**
 * The names given to `define`, each with the type that it accepts.
 *
 * @example
 * declare module "argward" {
 *   interface Types {
 *     money: { cents: number };
 *   }
 * }
 * define("money", { cents: "int" });
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users add the members
export interface Types {}

/**
 * Any spec: a string, a class, a shape, an array, a `RegExp`, `null`, a Standard Schema or a combinator.
 * A value of this type infers as `unknown`, so write `as const satisfies Spec` to keep what it says.
 */
export type Spec =
  // The intersection keeps the names from dissolving into `string`, so that an editor offers them.
  | (string & {})
  | BuiltinName
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- until users add members
  | keyof Types
  | null
  | RegExp
  | AnyFunction
  | Combinator
  | StandardSchema
  | readonly Spec[]
  | { readonly [key: string | symbol]: Spec };

/** What a function takes as a spec. `object` lets in a shape that is typed by an interface. */
export type Given = Spec | object;

/** The same values as `Given`, without the names that an editor offers, and much quicker to check against. */
export type WideSpec = string | object | null;
