import type { AnyFunction } from "../is";
import { define, memberOf } from "./members";
import type { Options } from "./options";
import { type CompiledTable, invalid, partsOf } from "./specs";
import { wrap } from "./wrap";

type Holder = Record<string, unknown>;

const refuseTable = (key: string): never =>
  invalid(`The table does not match at "${key}". Generate it again.`);

/** An object like `source`, whose functions can be replaced. Whatever else it has stays one with the original. */
function standInFor(source: Holder): Holder {
  const standIn = Object.create(Object.getPrototypeOf(source) as object) as Holder;
  for (const key of Reflect.ownKeys(source) as string[]) {
    const { enumerable } = memberOf(source, key) as Holder;
    const access =
      typeof source[key] === "function"
        ? { value: source[key], writable: true }
        : { get: () => source[key], set: (given: unknown) => (source[key] = given) };
    define(standIn, key, { ...access, enumerable, configurable: true });
  }
  return standIn;
}

/** A row's key names a method or function, or is `"static create"`, `"get total"` or `"static set rate"`. */
export function applyTable(target: object, table: CompiledTable, options: Options): object {
  const isClass = typeof target === "function";
  const methods = isClass ? (target.prototype as Holder) : standInFor(target as Holder);
  const holderOf = (prefix: string | undefined): object => (prefix ? target : methods);
  for (const prefix of isClass ? ["", "static "] : [""]) {
    for (const key of Object.getOwnPropertyNames(holderOf(prefix))) {
      const { value, enumerable } = memberOf(holderOf(prefix), key) as Holder;
      // The statics that can be listed are fields.
      const isMethod = typeof value === "function" && !(prefix && enumerable) && value !== target;
      if (isMethod && !Object.hasOwn(table, prefix + key)) refuseTable(prefix + key);
    }
  }
  const changes = Object.entries(table).flatMap(([row, spec]) => {
    if (spec === false) return [];
    // A method may have a space in its own name.
    const [, prefix, part = "value", key = row] =
      (!Object.hasOwn(methods, row) && /^(static )?(?:([gs]et) )?(.*)/s.exec(row)) || [];
    const member = memberOf(holderOf(prefix), key) as Holder | undefined;
    if (typeof member?.[part] !== "function") refuseTable(row);
    const name = isClass ? `${options.name ?? target.name}.${key}` : key;
    const guarded = wrap(member![part] as AnyFunction, partsOf(spec), name, options);
    return () => define(holderOf(prefix), key, { ...memberOf(holderOf(prefix), key), [part]: guarded });
  });
  // Nothing is changed until all rows have been read.
  for (const change of changes) change();
  return isClass ? target : methods;
}
