import type { AnyFunction } from "../is";
import { invalid } from "./invalid";
import { define, memberOf } from "./members";
import { type Options, readOptions } from "./options";
import { type CompiledTable, partsOf } from "./specs";
import { wrap } from "./wrap";

type Holder = Record<string, unknown>;
type Place = [row: string, prefix: string | undefined, part: string | undefined, key: string];

const refuseTable = (key: string): never =>
  invalid(`The table does not match at "${key}". Generate it again.`);

/** An object like `source`, whose functions can be replaced. Whatever else it has stays one with the original. */
function standInFor(source: Holder): Holder {
  const standIn = Object.create(Object.getPrototypeOf(source) as object) as Holder;
  for (const key of Reflect.ownKeys(source) as string[]) {
    const access =
      typeof source[key] === "function"
        ? { value: source[key], writable: true }
        : { get: () => source[key], set: (given: unknown) => (source[key] = given) };
    define(standIn, key, { ...access, enumerable: memberOf(source, key)!.enumerable, configurable: true });
  }
  return standIn;
}

/** A row's key names a method or function, or is `"static create"`, `"get total"` or `"static set rate"`. */
export function applyTable(target: object, table: CompiledTable, given: Options | undefined): object {
  const options = readOptions(given);
  const isClass = typeof target === "function";
  const methods = isClass ? (target.prototype as Holder) : standInFor(target as Holder);
  const holderOf = (prefix: string | undefined): object => (prefix ? target : methods);
  for (const prefix of isClass ? ["", "static "] : [""]) {
    for (const key of Object.getOwnPropertyNames(holderOf(prefix))) {
      if (Object.hasOwn(table, prefix + key)) continue;
      const { value, enumerable } = memberOf(holderOf(prefix), key) as Holder;
      // The statics that can be listed are fields.
      if (typeof value === "function" && !(prefix && enumerable) && value !== target)
        refuseTable(prefix + key);
    }
  }
  const changes = Object.keys(table).map((row) => {
    if (table[row] === false) return;
    // A method may have a space in its own name.
    const place = Object.hasOwn(methods, row)
      ? [row, "", "value", row]
      : /^(static )?(?:([gs]et) )?(.*)/s.exec(row)!;
    const { 1: prefix, 2: part = "value", 3: key } = place as Place;
    const holder = holderOf(prefix);
    const member = memberOf(holder, key) as Holder | undefined;
    if (typeof member?.[part] !== "function") refuseTable(row);
    const name = isClass ? `${options.name ?? target.name}.${key}` : key;
    const guarded = wrap(member![part] as AnyFunction, partsOf(table[row]), name, options);
    return () => {
      // The row for the other half of an accessor may have changed it.
      const changed = (part === "value" ? member : memberOf(holder, key)) as Holder;
      changed[part] = guarded;
      define(holder, key, changed);
    };
  });
  // Nothing is changed until all rows have been read.
  changes.forEach((change) => change?.());
  return isClass ? target : methods;
}
