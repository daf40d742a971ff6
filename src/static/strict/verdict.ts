import type { DepthLimit } from "../basics/depth";
import type { Proven } from "../basics/proven";
import type {
  ArgumentsMismatch,
  Mismatch,
  OverloadsMismatch,
  ReturnMismatch,
  Signatures,
} from "../compare/mismatch";
import type { Alike } from "./same-type";
import type { ArgumentsDrift, SpecDifferences } from "./arguments";
import type { Finding, Shown } from "./finding";
import type { OverloadsDrift } from "./overloads";
import type { IsOverloaded } from "./parameters";
import type { IsStrict } from "./switch";

// The `Mismatch`es of specs and their function. `IsStrict` is settled once, so it costs other projects nothing.

/** Drift comes first, since it names the path. A contradiction is an error all the same. */
type FirstOf<Drift, Contradiction> = [Drift] extends [never] ? Contradiction : Drift;

export type ArgumentsVerdict<Specs, F, Names, AtCall> = IsStrict extends true
  ? true extends Proven<Alike<Specs, F, Names>, AtCall>
    ? never
    : FirstOf<ArgumentsDrift<Specs, F, Names, AtCall>, ArgumentsMismatch<Specs, F, Names, AtCall>>
  : ArgumentsMismatch<Specs, F, Names, AtCall>;

export type OverloadsVerdict<Lists, F, Names, AtCall> = IsStrict extends true
  ? FirstOf<OverloadsDrift<Lists, F, Names, AtCall>, OverloadsMismatch<Lists, F, Names, AtCall>>
  : OverloadsMismatch<Lists, F, Names, AtCall>;

/** The compiler infers `"a" | "b"` for a function that means to return a string, so "string" may be wider. */
type ReturnDrift<S, F, Names> = F extends (...args: never) => infer Result
  ? Shown<
      "return value",
      SpecDifferences<S, IsOverloaded<F> extends true ? Signatures<F>[1] : Result, Names>,
      Finding<"tooWide", DepthLimit, unknown, string>
    >
  : never;

export type ReturnVerdict<S, F, Names, AtCall> = IsStrict extends true
  ? FirstOf<Proven<ReturnDrift<S, F, Names>, AtCall>, ReturnMismatch<S, F, Names>>
  : ReturnMismatch<S, F, Names>;

type ItemOf<Result> = Result extends Iterable<infer Item> | AsyncIterable<infer Item> ? Item : unknown;

type AsYielded<Found> =
  Found extends Mismatch<`return value${infer Rest}`, infer Types>
    ? Mismatch<`yielded value${Rest}`, Types>
    : Found;

/** An item is held to its spec as a return value is. */
export type YieldsVerdict<S, F, Names, AtCall> = F extends (...args: never) => infer Result
  ? AsYielded<ReturnVerdict<S, () => ItemOf<Result>, Names, AtCall>>
  : never;
