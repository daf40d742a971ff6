import type { FailureKind } from "../errors/guard-error";
import type { AnyFunction } from "../is";
import type { Check } from "./format/faults";
import { invalid } from "./invalid";
import type { Options } from "./options";

// What a compiled module exports. The compiler sees nothing of it but a key that tells the right import.

/** The compiled check of a type, for `is` and `check`. */
export interface CompiledType<T = unknown> {
  readonly 'import is or check from "argward/compiled"': [accepts: T, 0];
}

/** The compiled checks of a function or a constructor, for `guard`. */
export interface CompiledSpec {
  readonly 'import guard from "argward/compiled"': 0;
}

/** A row for each method: its compiled checks, or `false` to leave it unguarded. */
export interface CompiledTable {
  readonly [key: string]: CompiledSpec | false;
}

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** A list, so that no name takes room in a bundle. It is always whole, since a polluted prototype may have indexes too. */
export type Parts = [
  /** Of the parameters before the rest parameter. A type has none. */
  labels: readonly string[] | undefined,
  check: Check,
  /** What errors call a function that has no name at run time. */
  name?: string | undefined,
  rest?: string | undefined,
  kind?: FailureKind | undefined,
  /** It returns a promise, so a failure is a rejection. */
  rejects?: boolean | undefined,
  inside?: Inside | undefined,
  outside?: Outside,
];

// These come with the specs of rarer functions, so that only those carry their code.

/** Adds the checks of the result. */
export type Inside = (body: Callable, target: string, options: Options, rejects: boolean) => Callable;
/** Takes the place of the usual wrapper. */
export type Outside = (body: AnyFunction, target: string, options: Options) => AnyFunction;

/** Every copy of this entry reads the list under this key. A list of another layout needs another key. */
const PARTS = "argward.v1";

const refuseReading = (): never => invalid('This spec is compiled: import from "argward/compiled".');

/** Every release of `argward` calls what is under this key to read a spec. */
const BUILD = Symbol.for("argward.recipe.1");

// With computed keys in a literal, this would take twice as long.
export function specOf<T>(
  labels: Parts[0],
  check: Check,
  name?: string,
  rest?: string,
  kind?: FailureKind,
  rejects?: boolean,
  inside?: Inside,
  outside?: Outside,
): T {
  const spec: Record<PropertyKey, unknown> = {};
  spec[PARTS] = [labels, check, name, rest, kind, rejects, inside, outside] satisfies Parts;
  spec[BUILD] = refuseReading;
  return spec as T;
}

/** The parts of the spec of a function or, with `isOfType`, of a type. */
export function partsOf(spec: unknown, isOfType = false): Parts {
  const parts = (spec as { [PARTS]?: Parts } | undefined)?.[PARTS];
  return parts && !parts[0] === isOfType
    ? parts
    : invalid('This spec is not compiled for that: import from "argward".');
}
