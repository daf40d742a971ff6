import { invalid } from "../../errors/spec-error";
import { guardUnder } from "../../guard/guard";
import { defineOwn } from "../../guard/wrapper/disguise";
import { isFunction } from "../../is";
import { ownValue } from "../../is/native";
import type { Settings } from "../../spec/scope/options";
import { inRow, type Key, readNow, requireMatch, type Rows } from "./rows";

/** Bundlers and test runners make a module's exports getters. Inside a bundle, esbuild gives it no other mark. */
const isModule = (source: object): boolean =>
  Reflect.get(source, Symbol.toStringTag) === "Module" ||
  ownValue(source, "__esModule") === true ||
  Object.values(Object.getOwnPropertyDescriptors(source)).every(
    (descriptor) => !Object.hasOwn(descriptor, "value") && !descriptor.configurable,
  );

/** A new object with the functions of `source` guarded. Whatever else it has stays one with the original. */
export function guardObject(source: object, rows: Rows, options: Partial<Settings>): object {
  const prototype = Reflect.getPrototypeOf(source);
  if (prototype && Reflect.getPrototypeOf(prototype)) {
    invalid(
      "guardAll() takes a class, an object of functions or a module. For an instance, guard its class.",
    );
  }
  const readsGetters = isModule(source);
  const functionAt = (key: Key): unknown => (readsGetters ? Reflect.get(source, key) : ownValue(source, key));
  const unlisted = Object.getOwnPropertyNames(source).filter(
    (key) => !rows.has(key) && isFunction(functionAt(key)),
  );
  const stray = [...rows.keys()].filter((key) => !Object.hasOwn(source, key) || !isFunction(functionAt(key)));
  requireMatch("the object", "function", rows, unlisted, stray);

  const guarded = Object.create(prototype) as object;
  for (const key of Reflect.ownKeys(source)) {
    const descriptor = Object.getOwnPropertyDescriptor(source, key)!;
    const { enumerable } = descriptor;
    const [body, row] = [functionAt(key), readNow(rows.get(key))];
    if (row && isFunction(body)) {
      row.classOptions = options;
      const value = inRow(key, () => guardUnder(row, body, String(key)));
      defineOwn(guarded, key, { value, enumerable, writable: true, configurable: true });
    } else if (Object.hasOwn(descriptor, "value")) {
      const live = source as Record<Key, unknown>;
      const set = (value: unknown): void => void (live[key] = value);
      defineOwn(guarded, key, { get: () => live[key], set, enumerable, configurable: true });
    } else {
      defineOwn(guarded, key, descriptor);
    }
  }
  return guarded;
}
