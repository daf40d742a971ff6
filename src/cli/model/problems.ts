/** A position in a file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** Something in the user's input that stops the generator. */
export interface Problem {
  message: string;
  place?: Place | undefined;
}

/** A place where a spec checks less than its type says. `reason` completes a sentence about `subject`. */
export interface Note {
  place: Place;
  subject: string;
  reason: string;
}

/** The reason of a note on an optional key. A project has so many that they share one line. */
export const INEXACT = "may hold undefined, though exactOptionalPropertyTypes is on";

/** Carries problems that the user can mend, as opposed to a fault of the generator's. */
export class InputError extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map((problem) => problem.message).join("\n"));
  }
}

export function fail(message: string, place?: Place): never {
  throw new InputError([{ message, place }]);
}

export function failIfAny(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}
