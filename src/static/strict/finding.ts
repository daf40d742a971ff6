import type { Deeper, Depth, DepthLimit } from "../basics/depth";
import type { Mismatch } from "../compare/mismatch";

/** Each way in which a spec can differ from its declaration, with the words that follow the path. */
interface Reasons {
  noSpec: "has no spec";
  undeclared: "has a spec, but is not declared";
  missingUndefined: "may be undefined, but its spec refuses that";
  extraUndefined: "cannot be undefined, but its spec allows that";
  missingNull: "may be null, but its spec refuses that";
  extraNull: "cannot be null, but its spec allows that";
  missingMember: "has a member that its spec lacks";
  extraMember: "lacks a member that its spec has";
  otherType: "has another type than its spec";
  tooWide: "takes only some values, but its spec takes them all";
}

export type Reason = keyof Reasons;

/** One difference. `Rank` is how deep it lies, and `Path` grows on the way back up, so that a walk can be cached. */
export interface Finding<Why = Reason, Rank = Depth, Types = unknown, Path = ""> {
  why: Why;
  rank: Rank;
  types: Types;
  path: Path;
}

/** The findings of the lowest rank. A type that contains itself has the same difference again at each level. */
type Nearest<Found, Rank extends Depth = 0> = Rank extends DepthLimit
  ? Found
  : [Extract<Found, { rank: Rank }>] extends [never]
    ? Nearest<Found, Deeper<Rank>>
    : Extract<Found, { rank: Rank }>;

type Prefixed<Found, Step extends string> =
  Found extends Finding<infer Why, infer Rank, infer Types, infer Path extends string>
    ? Finding<Why, Rank, Types, `${Step}${Path}`>
    : never;

/** What was found in a part, as seen from the whole. */
export type Under<Step extends string, Found> = [Found] extends [never]
  ? never
  : Prefixed<Nearest<Found>, Step>;

type Located<Where extends string, Path extends string> = Path extends ""
  ? Where
  : `${Where}: ${Path extends `.${infer Keys}` ? Keys : Path}`;

type Worded<Found, Where extends string> =
  Found extends Finding<infer Why extends Reason, Depth, infer Types, infer Path extends string>
    ? Mismatch<`${Located<Where, Path>} ${Reasons[Why]}`, Types>
    : never;

/** What the compiler shows of `Found`, without the findings that are `Excused`. */
export type Shown<Where extends string, Found, Excused = never> = [Found] extends [never]
  ? never
  : Worded<Nearest<Exclude<Found, Excused>>, Where>;

/** Matches what is found in the value itself, and not in a part of it. */
export type AtTop<Why extends Reason> = Finding<Why, 0>;
