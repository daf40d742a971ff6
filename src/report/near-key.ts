import { hasField } from "../engine/access";
import type { Holder } from "../engine/explain/fault";
import { isString } from "../is";
import { nearest } from "../errors/text/suggest";
import type { Shape } from "../spec/tree/node";

/** A misspelt key stands in an object that someone has typed, so the search goes no further than this. */
const MAX_SEARCHED = 200;

const namedKeys = ({ fields }: Shape): string[] => fields.map((field) => field[0]).filter(isString);

/** To list a few keys takes as long as to list them all, so that is done once for an object that has many. */
const firstKeys = /* @__PURE__ */ new WeakMap<object, string[]>();

/** The first keys of an object that none of its shapes names. */
function strayKeys({ parts, value }: Holder): string[] {
  // To list the keys of a buffer would make a string for each byte.
  if (ArrayBuffer.isView(value) || value instanceof String) return [];
  const named = new Set(parts.flatMap((part) => (part.kind === "shape" ? namedKeys(part) : [])));
  const keys = firstKeys.get(value) ?? Object.getOwnPropertyNames(value).slice(0, MAX_SEARCHED);
  if (keys.length === MAX_SEARCHED) firstKeys.set(value, keys);
  return keys.filter((key) => !named.has(key));
}

/** For a missing key, the one that the object has in its place. For an unexpected one, the one that was meant. */
export function nearKey(holder: Holder, key: PropertyKey, isMissing: boolean): string | undefined {
  const { node, value } = holder;
  if (node.kind !== "shape" || !isString(key)) return;
  if (isMissing) return nearest(key, strayKeys(holder));
  return nearest(
    key,
    namedKeys(node).filter((named) => !hasField(value, named)),
  );
}
