import type { FailureKind } from "../errors/guard-error";
import { SpecError } from "../errors/spec-error";
import type { AnyFunction } from "../is";
import type { Check, Fault } from "./format/faults";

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

/** Gives what to throw, unless it has reported that. `subject` follows the target in the message, and names the place where the path of the fault starts. */
export type Refuse = (found: Fault, subject: string, kind: FailureKind, values: unknown[]) => unknown;

/** All but the first two belong to rarer functions, so that only those carry the code for them. */
export interface Parts {
  /** Its name tells a compiled spec, and the layout of the other parts, to every copy of the library. */
  checkV1: Check;
  /** Of the parameters before the rest parameter. A type has none. */
  labels?: readonly string[];
  rest?: string;
  /** What errors call a function that has no name at run time. */
  name?: string;
  kind?: FailureKind;
  /** It returns a promise, so a failure is a rejection. */
  rejects?: boolean;
  /** Adds the checks of the result. */
  inside?: (body: Callable, refuse: Refuse, rejects: boolean) => Callable;
  /** Takes the place of the usual wrapper. */
  outside?: (body: AnyFunction, refuse: (found: Fault, ...args: unknown[]) => unknown) => AnyFunction;
}

export function invalid(message: string): never {
  throw new SpecError(message);
}

const refuseReading = (): never => invalid('This spec is compiled: import from "argward/compiled".');

/** Every release of `argward` calls the last member to read a spec. */
export const specOf = <T>(parts: Parts): T =>
  ({ __proto__: null, ...parts, [Symbol.for("argward.recipe.1")]: refuseReading }) as T;

/** The parts of the spec of a function or, with `isOfType`, of a type. */
export const partsOf = (spec: unknown, isOfType = false): Parts =>
  (spec as Parts | undefined)?.checkV1 && !(spec as Parts).labels === isOfType
    ? (spec as Parts)
    : invalid('This spec is not compiled for that: import from "argward".');
