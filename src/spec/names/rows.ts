import { withArticle } from "../../errors/text/english";
import { leaf } from "../tree/build";
import { NUMBER, STRING } from "../tree/categories";
import type { Leaf, Test } from "../tree/node";
import type { Hint } from "./hints";

// The kinds of row in the table of built-in names.

export interface Builtin extends Leaf {
  hints: Hint[];
  /** For a format that accepts just the strings that match this. It needs no flag, and has no lookaround. */
  pattern: RegExp | undefined;
}

export const row = (node: Leaf, hints: Hint[] = [], pattern?: RegExp): Builtin =>
  Object.assign(node, { hints, pattern });

/** A value that fails `test` has the wrong type. */
export const type = (test: Test, categories: number, expected = ""): Builtin =>
  row(leaf(test, expected, categories));

/** A value that fails `test`, but is in one of `categories`, has the right type and a wrong value: the code `"value"`. */
export const refinement = (
  test: Test,
  categories: number,
  expected = "",
  hints?: Hint[],
  pattern?: RegExp,
): Builtin => row(leaf(test, expected, categories, true), hints, pattern);

export const number = (test: Test, expected?: string, hints?: Hint[]): Builtin =>
  refinement(test, NUMBER, expected, hints);

/** With its `pattern`, a format needs nothing more to have a JSON Schema. */
export const format = (test: Test, expected?: string, hints?: Hint[], pattern?: RegExp): Builtin =>
  refinement(test, STRING, expected, hints, pattern);

/** The compiler learns the names from the keys. */
export type NameRows<Key extends string = string> = [key: Key, row: object][];

export const table = <Key extends string>(rows: Record<Key, Builtin>): NameRows<Key> =>
  Object.entries(rows) as NameRows<Key>;

export const namesIn = (key: string): string[] => key.toLowerCase().split(" ");

/** The row of each spelling, with the words and the rule that follow from its main one. */
export function bySpelling(...tables: NameRows[]): Map<string, Builtin> {
  const rows = new Map<string, Builtin>();
  for (const [key, node] of tables.flat() as [string, Builtin][]) {
    const main = key.split(" ")[0]!;
    node.expected ||= withArticle(main);
    node.rule = { name: main.toLowerCase() };
    for (const name of namesIn(key)) rows.set(name, node);
  }
  return rows;
}
