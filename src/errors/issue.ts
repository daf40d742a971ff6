/** What is wrong. `"value"` is the right type, out of bounds or format. `"depth"` is a value past `maxDepth`. */
export type IssueCode = "type" | "value" | "missing" | "unexpected" | "depth";

/** One thing that is wrong with a value. It holds nothing of the value but keys, unless `reveal` is set. */
export interface Issue {
  /** The position of the argument, counted from 0. */
  readonly index?: number;
  /** The label of the spec, as in `"id: uuid"`. */
  readonly label?: string;
  /** The keys that lead from the argument or value to the fault. */
  readonly path: PropertyKey[];
  readonly code: IssueCode;
  /** What the spec asks for, in words. */
  readonly expected: string;
  /** What came, by type and size. */
  readonly received: string;
}
