import { invalid } from "../../errors/spec-error";
import type { Combinator, Given } from "../../static/parse/spec";
import { shape, wordsOf } from "../tree/build";
import { closeAll } from "./close-all";
import { readFlag, type Untyped } from "./combinator";
import { reshape } from "./reshape";

/** An object that fits `shape` and has no other keys. With `deep`, nor has an object that fits a shape inside it. */
export function exact<const S extends Given>(
  shape: S,
  options: { deep?: boolean | undefined },
): Combinator<"exact", S>;
/** An object that fits `shape` and has no other keys. */
export function exact<const S extends Given>(shape: S): Combinator<"exact", S>;
export function exact(spec: unknown, options?: unknown): Untyped {
  const deep = readFlag("deep", options);
  return reshape("exact", [spec], deep ? [exact, spec, { deep }] : [exact, spec], (base) => {
    if (base.others?.length) invalid("exact() takes a shape that has no OTHERS key or index signature.");
    return deep ? closeAll(base) : { ...shape(base.fields, []), ...wordsOf(base) };
  });
}
