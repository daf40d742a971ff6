/** What is wrong. `"value"` is the right type, out of bounds or format. `"depth"` is a value past `maxDepth`. */
export type IssueCode = "type" | "value" | "missing" | "unexpected" | "depth";

/** What a spec asks for, as data that JSON can hold. Its other fields depend on its `name`. */
export interface Rule {
  /** The main spelling of a built-in name, such as `"integer"`, or a kind of spec, such as `"literal"`. */
  readonly name: string;
  /** The least number, length or size. A bigint is given as its digits, here and in the other limits. */
  readonly min?: number | string;
  /** The greatest number, length or size. */
  readonly max?: number | string;
  /** The limit of `{>0,}`. */
  readonly above?: number | string;
  /** The limit of `{,<1}`. */
  readonly below?: number | string;
  /** For `"literal"` and `"flags"`. A value that JSON cannot hold is given as text. */
  readonly values?: readonly (string | number | boolean | null)[];
  /** For `"multipleOf"`. */
  readonly step?: number;
  /** For `"shape"`: the keys that it requires. */
  readonly keys?: readonly string[];
  /** For `"anyOf"`, `"allOf"`, `"not"`, `"key"` and `"numeral"`: the rules that it is made of. */
  readonly of?: readonly Rule[];
  /** For `"pattern"`: the regular expression, with its slashes and flags. */
  readonly pattern?: string;
  /** For `"instanceOf"`: the name of the class. */
  readonly class?: string;
  /** For `"instanceOf"`: subclasses are refused. */
  readonly direct?: true;
  /** For `"custom"`, `"requires"` and `"ensures"`: the description that was given with the test. */
  readonly description?: string;
  /** For `"schema"`: the library that made it. */
  readonly vendor?: string;
  /** For `"onlyWith"` and `"notWith"`: the other parameter. */
  readonly parameter?: string;
  /** The name, in lower case, under which the spec was given to `define` or `types`. */
  readonly definedAs?: string;
}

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
  /** What kind of value came and how it misses, in words. */
  readonly received: string;
  /** What the spec asks for, as data. Only the issues of version 0.1 lack it. */
  readonly rule?: Rule;
  /** The `message` that `annotate` has given the spec. */
  readonly message?: string;
}

/** What `annotate` puts in the place of an issue's line. */
export type Message = string | ((issue: Issue) => string);
