import type { TypeGuard } from "../narrow/narrow";
import type { StandardResult } from "../../spec/read/standard-schema";
import type { Combinator } from "../parse/spec";

/**
 * What `predicate` returns: a type guard for `T` that is also a spec and a Standard Schema.
 * `Checked` is `T` with its formats branded, and `Sure` the part of `T` that a failed test rules out.
 */
export interface Predicate<T = unknown, Checked = T, Sure = never>
  extends TypeGuard<Checked, Sure>, Combinator<"predicate", [T, Checked, (sure: Sure) => void]> {
  /** The [Standard Schema](https://standardschema.dev) interface. It answers at once, with the value itself. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "argward";
    readonly validate: (value: unknown) => StandardResult<T>;
    readonly types?: { readonly input: T; readonly output: T } | undefined;
  };
}
