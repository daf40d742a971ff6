import { invalid } from "../../errors/spec-error";
import { isBoolean, isObject } from "../../is";
import { ownValue } from "../../is/native";
import type { Combinator, Given } from "../../static/parse/spec";
import { shape, wordsOf } from "../tree/build";
import { closeAll } from "./close-all";
import type { Untyped } from "./combinator";
import { reshape } from "./reshape";

/** An object that fits `shape` and has no other keys. With `deep`, nor has an object that fits a shape inside it. */
export function exact<const S extends Given>(
  shape: S,
  options: { deep?: boolean | undefined },
): Combinator<"exact", S>;
/** An object that fits `shape` and has no other keys. */
export function exact<const S extends Given>(shape: S): Combinator<"exact", S>;
export function exact(spec: unknown, options?: unknown): Untyped {
  // `shapes.map(exact)` passes an index, which is no option.
  const given = isObject(options) ? options : {};
  const deep = ownValue(given, "deep") ?? false;
  if (!isBoolean(deep) || isBoolean(options) || Object.keys(given).some((key) => key !== "deep")) {
    invalid("The only option of exact() is { deep: true }.");
  }
  return reshape("exact", [spec], deep ? [exact, spec, { deep }] : [exact, spec], (base) => {
    if (base.others?.length) invalid("exact() takes a shape that has no OTHERS key or index signature.");
    return deep ? closeAll(base) : { ...shape(base.fields, []), ...wordsOf(base) };
  });
}
