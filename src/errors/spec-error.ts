import { sharedError } from "../interop/record";
import { createWithStackLimit } from "./stack";

/** A mistake in a spec, an option or the placing of a decorator. It is thrown where the guard is defined. */
export interface SpecError extends Error {
  name: "SpecError";
}

/** A mistake in a spec, an option or the placing of a decorator. It is thrown where the guard is defined. */
export const SpecError = /* @__PURE__ */ sharedError("SpecError", class extends Error {}) as {
  new (message?: string): SpecError;
  readonly prototype: SpecError;
};

const EXCERPT_RADIUS = 40;

/** Our own frames would fill a stack of the usual length, and hide the definition that is at fault. */
const OWN_FRAMES = 20;

/** Throws a `SpecError`. */
export function invalid(message: string): never {
  throw createWithStackLimit(SpecError, message, (usual) => usual + OWN_FRAMES);
}

/** Tells the author of a guard that works, but checks less than it seems to. */
export function warn(message: string): void {
  console.warn(`argward: ${message}`);
}

/** Throws for a check that answers later. Nobody will wait for `answer`, so its rejection is silenced. */
export function refuseAsync(what: string, answer?: PromiseLike<unknown>, advice = ""): never {
  answer?.then(undefined, () => {});
  return invalid(`The ${what} is async, and a guard cannot wait for it.${advice}`);
}

/** The part of `text` around `offset` on one line, and a caret under that offset. */
export function excerpt(text: string, offset: number): string {
  const start = Math.max(0, offset - EXCERPT_RADIUS);
  const line = text.slice(start, offset + EXCERPT_RADIUS).replace(/[\s\p{Cc}]/gu, " ");
  return `\n  ${line}\n  ${" ".repeat(offset - start)}^`;
}
