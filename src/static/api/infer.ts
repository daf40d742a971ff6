import type { IsResolved } from "../basics/proven";
import type { Faults } from "../compare/spec-faults";
import type { TypeOf } from "../infer/spec-type";
import type { NamesOf } from "../parse/read";

/** Unresolved for as long as a part of the spec, or of a name's spec, is a type parameter. */
type AllFaults<S, Own> = Faults<S, NamesOf<Own>> | Faults<Own[keyof Own], NamesOf<Own>>;

// `Infer` waits for it, and is `unknown` inside until then. So a declaration file always has a name to print:
// writing `TypeOf` out would take minutes.

/**
 * The type that a spec accepts. Formats are plain strings, and a spec whose type is just `string` is `unknown`.
 * For a spec that uses names of `createGuards`, pass the type of its `types` as `Own`.
 *
 * @example
 * const user = { id: "uuid", age: "int?" } as const;
 * type User = Infer<typeof user>; // { id: string; age?: number | undefined }
 */
export type Infer<S, Own = never> = AllFaults<S, Own> extends unknown ? TypeOf<S, NamesOf<Own>> : unknown;

/** Whether no part of `S` is a type parameter of the caller's. */
export type IsKnown<S, Own, AtCall> = IsResolved<AllFaults<S, Own>, AtCall>;
