import { type AnyFunction, isClass } from "../is";
import { isNativePrototype, somePrototype } from "../is/native";
import { MAX_FAULTS } from "../engine/explain/fault";
import { createWithStackLimit, type StackTraces } from "../errors/stack";
import { cut } from "../errors/text/one-line";
import { CODE, type ErrorOption, type Failure, type FailureKind, GuardError } from "../errors/guard-error";
import type { WordedIssue } from "./wording";

/** The options that shape what is thrown. Every caller passes all its settings. */
interface RaiseSettings {
  error: ErrorOption;
}

const MAX_MESSAGE = 4000;

/** `prefix` and the first line, then the other lines. Issues that have one cause may have one line. */
export const compose = (prefix: string, lines: string[]): string =>
  cut(prefix + (lines.length > 1 ? [...new Set(lines)] : lines).join("\n  "), MAX_MESSAGE);

export const toFailure = (
  kind: FailureKind,
  target: string,
  message: string,
  worded: WordedIssue[],
  values: unknown[],
): Failure => ({
  kind,
  target,
  message,
  issues: worded.slice(0, MAX_FAULTS).map((each) => each.issue),
  values,
});

function isErrorClass(option: ErrorOption): option is new (message: string) => object {
  const isErrorPrototype = (ancestor: unknown): boolean => isNativePrototype(ancestor, "Error");
  const { prototype } = option as { prototype?: object };
  return (
    option === GuardError || isClass(option) || (!!prototype && somePrototype(prototype, isErrorPrototype))
  );
}

/** Capturing a stack is most of a failure's cost, so the one that we replace at once is left empty. */
const stackLimitBeforeCapture = (usual: number): number =>
  (Error as StackTraces).captureStackTrace ? 0 : usual;

/** What to throw for `failure`. The stack of an error made here starts at the caller of `boundary`. */
export function toThrown(failure: Failure, settings: RaiseSettings, boundary: AnyFunction): unknown {
  const option = settings.error;
  if (!isErrorClass(option)) {
    Object.defineProperty(failure, "values", { __proto__: null, enumerable: false } as PropertyDescriptor);
    return (
      (option as (failure: Failure) => unknown)(failure) ??
      toThrown(failure, { ...settings, error: GuardError }, boundary)
    );
  }
  const { kind, target, message, issues } = failure;
  const error =
    option === GuardError
      ? createWithStackLimit(GuardError, message, stackLimitBeforeCapture)
      : new option(message);
  // As its own property, the code survives a spread and a logger. A subclass may have another.
  if (option === GuardError) (error as GuardError).code = CODE;
  if (error instanceof GuardError) Object.assign(error, { kind, target, issues });
  if (Object.isExtensible(error)) (Error as StackTraces).captureStackTrace?.(error, boundary);
  return error;
}
