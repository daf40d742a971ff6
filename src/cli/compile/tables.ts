import { keyCode } from "../print/layout";
import type { Module } from "./body";
import { contractCode } from "./signatures";
import type { Trees } from "./trees";

/** A table to write: its name in the module of specs and in the compiled one, and its rows. */
export interface Table {
  name: string;
  local: string;
  rows: [key: string, isGuarded: boolean][];
}

/**
 * The code of each table, and the constants for the rows that stand in several places. Services have many methods
 * alike, and parsing is most of what a compiled module costs to load. `localOf` gives the constant of an export.
 */
export function tablesCode(
  module: Module,
  trees: Trees,
  tables: Table[],
  localOf: ReadonlyMap<string | undefined, string>,
): { codes: Map<string, string>; shared: [local: string, code: string][] } {
  const stems = new Map<string, string[]>();
  const written = tables.map(({ name, local, rows }) =>
    rows.map(([key, isGuarded]) => {
      const known = isGuarded ? localOf.get(trees.exportAt(name, key)) : "false";
      if (known) return known;
      const stem = `${local}_${key.replace(/\W+/g, "_")}`;
      const code = contractCode(module, trees.contractOf(name, key), stem);
      if (!stems.has(code)) stems.set(code, []);
      stems.get(code)!.push(stem);
      return code;
    }),
  );
  const names = new Map(
    [...stems].flatMap(([code, [first, second]]) =>
      second ? [[code, module.unit.scope.take(first!)] as const] : [],
    ),
  );
  const codes = tables.map(({ name, rows }, table) => {
    const lines = written[table]!.map(
      (code, row) => `  ${keyCode(rows[row]![0])}: ${names.get(code) ?? code.replaceAll("\n", "\n  ")},\n`,
    );
    return [name, lines.length ? `{\n${lines.join("")}}` : "{}"] as const;
  });
  return { codes: new Map(codes), shared: [...names].map(([code, local]) => [local, code]) };
}
