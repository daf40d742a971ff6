import { SpecError } from "../errors/spec-error";

/** Throws a `SpecError`. Few frames lie above it here, so it needs no longer stack. */
export function invalid(message: string): never {
  throw new SpecError(message);
}
