import { invalid } from "../../errors/spec-error";
import { isPropertyKey, isString, isSymbol } from "../../is";
import type { ResolvedOr } from "../../static/basics/proven";
import type { ShapeKey } from "../../static/infer/derived";
import type { Combinator, Given } from "../../static/parse/spec";
import { series } from "../../errors/text/english";
import { literalText } from "../../errors/text/one-line";
import { suggest } from "../../errors/text/suggest";
import { optional, shape } from "../tree/build";
import type { Field, Node, Shape } from "../tree/node";
import type { Untyped } from "./combinator";
import { reshape } from "./reshape";

// Shapes that are made from other shapes. What a shape says about the keys that it does not name stays as it is.

/** The keys of a name are checked where the spec is used, since only there is the name known. */
type KeyFor<S, AtCall> = ResolvedOr<ShapeKey<S>, PropertyKey, AtCall>;

/** The name and description of `base` are left behind, since they are those of another type. */
const derived = (base: Shape, fields: Field[], others = base.others): Node => ({
  ...shape(fields, others),
  label: base.label,
  message: base.message,
});

function refuseKey(name: string, key: string | symbol, known: (string | symbol)[]): never {
  const near = isString(key) && suggest(key, known.filter(isString));
  const hint = near || ` It has ${series(known, "and", literalText) || "none"}.`;
  return invalid(`${name}(): the shape has no key ${literalText(key)}.${hint}`);
}

function select(name: "pick" | "omit", spec: unknown, given: unknown[]): Untyped {
  if (!given.length || !given.every(isPropertyKey)) {
    invalid(`${name}() takes a shape, then one key or more: ${name}(user, "id", "name").`);
  }
  const keys = new Set(given.map((key) => (isSymbol(key) ? key : String(key))));
  return reshape(name, [spec], [select, name, spec, given], (base) => {
    const known = new Map(base.fields);
    for (const key of keys) if (!known.has(key)) refuseKey(name, key, [...known.keys()]);
    const kept = base.fields.filter(([key]) => keys.has(key) === (name === "pick"));
    return derived(base, kept);
  });
}

/** `shape`, in which every key may be absent. The shapes inside it stay as they are. */
export const partial = <const S extends Given>(shape: S): Combinator<"partial", S> =>
  reshape("partial", [shape], [partial, shape], (base) => {
    const fields = base.fields.map(([key, field]): Field => [key, optional(field)]);
    return derived(base, fields);
  });

/** `shape` with only these of its keys. */
export const pick = <const S extends Given, const Keys extends KeyFor<S, AtCall>[], AtCall = true>(
  shape: S,
  ...keys: Keys
): Combinator<"pick", [S, Keys]> => select("pick", shape, keys);

/** `shape` without these keys. Only an exact shape then refuses them. */
export const omit = <const S extends Given, const Keys extends KeyFor<S, AtCall>[], AtCall = true>(
  shape: S,
  ...keys: Keys
): Combinator<"omit", [S, Keys]> => select("omit", shape, keys);

/** `shape` with the keys of `more`, which take the place of any that it has already. */
export const extend = <const S extends Given, const More extends Given>(
  shape: S,
  more: More,
): Combinator<"extend", [S, More]> =>
  reshape("extend", [shape, more], [extend, shape, more], (base, added) =>
    derived(base, [...new Map([...base.fields, ...added.fields])], added.others),
  );
