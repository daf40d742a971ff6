import type { TypeOf } from "../spec/types/infer";
import type { NamesOf } from "../spec/types/read";

/**
 * The type that a spec accepts. Formats are plain strings, and a spec whose type is just `string` is `unknown`.
 * For a spec that uses names of `createGuards`, pass the type of its `types` as `Own`.
 *
 * @example
 * const user = { id: "uuid", age: "int?" } as const;
 * type User = Infer<typeof user>; // { id: string; age?: number | undefined }
 */
export type Infer<S, Own = never> = TypeOf<S, NamesOf<Own>>;
