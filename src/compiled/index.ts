// `argward/compiled`: what a module of `argward generate --compile` needs, with no parser and no code made from text.
import type { AnyFunction } from "../is";
import { type Options, readOptions } from "./options";
import { refuse } from "./refuse";
import { type CompiledSpec, type CompiledTable, type CompiledType, partsOf } from "./specs";
import { applyTable } from "./tables";
import { wrap } from "./wrap";

export { type Failure, GuardError, isGuardError } from "../errors/guard-error";
export type { Issue } from "../errors/issue";
export * from "./format/version-1";
export type { CompiledSpec, CompiledTable, CompiledType, Options };

/**
 * Wraps a function so that it runs its compiled checks at each call.
 *
 * @example
 * export const total = guard(plainTotal, specs.total);
 */
export function guard<F extends AnyFunction>(body: F, spec: CompiledSpec, options?: Options): F {
  const parts = partsOf(spec);
  const read = readOptions(options);
  const [, , name = body.name || "anonymous"] = parts;
  return wrap(body, parts, read.name ?? name, read) as F;
}

/**
 * Guards by a table, which needs a row for each method. A class is changed in place and returned. For an object of
 * functions or a module, the result is a new object.
 */
export function guardAll<T extends object>(target: T, table: CompiledTable, options?: Options): T {
  return applyTable(target, table, options) as T;
}

/** `guardAll` as the decorator of a class, in either mode. */
export const guarded =
  ({ specs, ...options }: Options & { specs: CompiledTable }) =>
  (target: AnyFunction, _context?: unknown): void =>
    void applyTable(target, specs, options);

/** Whether `value` is of the type that `spec` was compiled from. */
export const is = <T>(value: unknown, spec: CompiledType<T>): value is T => !partsOf(spec, true)[1](value);

/** Returns `value` if it is of the type that `spec` was compiled from, and throws otherwise, in every mode. */
export function check<T>(value: unknown, spec: CompiledType<T>, options?: Options): T {
  const found = partsOf(spec, true)[1](value);
  if (!found && !options) return value as T;
  const { name, error } = readOptions(options);
  if (name && found) found.label = name;
  if (found) refuse(name ?? "value", readOptions({ error }), "value", "", found, value);
  return value as T;
}
