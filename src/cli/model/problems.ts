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
  /** What notes with other reasons may have in common with it. It completes a sentence about them all. */
  cause?: string | undefined;
  /** Its subject is named, however many others have its cause. */
  isListed?: boolean;
}

/** A public function of the inputs. */
export interface Covered extends Pick<Note, "place" | "subject"> {
  /** Stands for its class, if it has one. */
  owner: string | undefined;
  /** Why it is not guarded, as the inputs were found. */
  reason: string | undefined;
  /** `--wire` mends that. */
  isWirable: boolean;
}

export interface Coverage {
  functions: Covered[];
  /** The guards whose specs are gone, as they are after `@spec false`. */
  dangling: Note[];
  /** Where a guard may multiply the work. */
  repeats: Note[];
}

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
