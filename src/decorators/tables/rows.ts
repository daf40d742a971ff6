import { invalid, SpecError } from "../../errors/spec-error";
import type { Contract } from "../../guard/contract";
import { readGuardSpec } from "../../guard/guard-spec";
import { isShapeLiteral } from "../../spec/read/read";
import { namesAsOf } from "../../spec/names/lookup";
import type { Defaults, Scope } from "../../spec/scope/scope";
import { listed } from "../../errors/text/english";
import { literalText } from "../../errors/text/one-line";
import { suggest } from "../../errors/text/suggest";

export type Key = string | symbol;

/** A row of `false` has no contract. */
export type ReadRow = () => Contract | undefined;

/** A row that is a getter is not read yet. */
export type Rows = Map<Key, Contract | ReadRow | undefined>;

export interface ReadTable {
  /** The table as it was given. */
  source: object;
  defaults: Defaults;
  rows: Rows;
}

export const readNow = (row: Contract | ReadRow | undefined): Contract | undefined =>
  typeof row === "function" ? row() : row;

/** Runs `action`, and names the row in a `SpecError` that it throws. */
export function inRow<T>(key: Key, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    return invalid(`${error.message}\n  in the row ${literalText(key)}`);
  }
}

export function readTable(scope: Scope, table: unknown): ReadTable {
  if (table === undefined) {
    invalid("The table of specs is undefined. If it is generated, run argward generate again.");
  }
  if (!isShapeLiteral(table)) invalid("A table of specs is a plain object with a row for each method.");
  const { defined } = scope.names.table;
  const rows: Rows = new Map();
  for (const key of Reflect.ownKeys(table)) {
    const readRow: ReadRow = () =>
      inRow(key, () => {
        const spec = table[key];
        return spec === false
          ? undefined
          : readGuardSpec({ ...scope, names: namesAsOf(scope.names, defined) }, spec);
      });
    rows.set(key, Object.hasOwn(Object.getOwnPropertyDescriptor(table, key)!, "value") ? readRow() : readRow);
  }
  return { source: table, defaults: scope.defaults, rows };
}

const MAX_LISTED = 50;

const keysText = (keys: Key[]): string => listed(keys.map(literalText), MAX_LISTED);

/** Refuses a table that has drifted from its `owner`: `unlisted` lack a row, and `stray` rows lack a `noun`. */
export function requireMatch(owner: string, noun: string, rows: Rows, unlisted: Key[], stray: Key[]): void {
  // A row of false asks for nothing. The generator writes one for what may or may not be a function.
  if (!unlisted.length && !stray.some((key) => readNow(rows.get(key)))) return;
  const lines = [`The table does not match ${owner}. Generate it again, or mend it by hand.`];
  if (unlisted.length)
    lines.push(`No row for ${keysText(unlisted)}. A row of false leaves a ${noun} unguarded.`);
  if (stray.length) {
    const near = stray.length === 1 ? suggest(String(stray[0]), unlisted.map(String)) : "";
    lines.push(`No ${noun} for the row ${keysText(stray)}.${near}`);
  }
  invalid(lines.join("\n  "));
}
