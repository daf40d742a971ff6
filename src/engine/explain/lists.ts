import { isPropertyKey, isString } from "../../is";
import { itemSourceOf } from "../../is/collections";
import type { List, Node, Tuple } from "../../spec/tree/node";
import { ignoresItems } from "../../spec/tree/unchecked";
import { indexesToVisit, isIndexed, itemsOf } from "../access";
import { changedWhileChecked, collect, fault, type Fault, type Visit } from "./fault";
import { isSuspect, type Progress, skipSound } from "./probe";

// The faults of arrays, sets, maps and other lists. Only the items that a probe does not pass are visited.

function* visitMap(entry: Tuple, map: Map<unknown, unknown>, progress: Progress): Visit {
  const [keySpec, valueSpec] = entry.items as [Node, Node];
  const source = itemSourceOf(map, Map.prototype);
  const keys: unknown[] = [...source.keys.call(map)];
  const values: unknown[] = [...source.values.call(map)];
  const faults: Fault[] = [];
  for (let at = 0, soundKeys = -1; at < keys.length; at++) {
    if (soundKeys < at) soundKeys = skipSound(progress, keySpec, keys, at, keys.length);
    at = skipSound(progress, valueSpec, values, at, soundKeys);
    if (at >= keys.length) break;
    const key = keys[at];
    const found = (yield [keySpec, key]).length
      ? [fault("unexpected", keySpec, key)]
      : yield [valueSpec, values[at]];
    if (collect(faults, isPropertyKey(key) ? key : at, found)) break;
  }
  return faults;
}

export function* visitList(node: List, value: unknown, progress: Progress): Visit {
  if (!node.container.test(value)) return [fault("type", node, value)];
  if (ignoresItems(node)) return [];
  const { item } = node;
  if (node.name === "map") return yield* visitMap(item as Tuple, value as Map<unknown, unknown>, progress);
  const faults: Fault[] = [];
  let offset = 0;
  // An array of all the characters of a long string would take too much memory.
  const pieces = (node.name === "iterable" && isString(value) && value.match(/.{1,999}/gsu)) || [value];
  for (const each of pieces) {
    const piece: ArrayLike<unknown> = isIndexed(node, each) ? each : [...itemsOf(node, each)];
    const indexes = indexesToVisit(node, piece);
    const items = indexes?.map((index) => piece[index]) ?? piece;
    const { length } = items;
    for (let at = 0; (at = skipSound(progress, item, items, at, length)) < length; at++) {
      const [index, part] = [indexes?.[at] ?? at, items[at]];
      const hasFailed = !item.flags && !isSuspect(part);
      const found = yield [item, part];
      const certain = hasFailed && !found.length ? [changedWhileChecked(item, part)] : found;
      if (collect(faults, offset + index, certain, () => !(index in Object(piece)))) return faults;
    }
    offset += length;
  }
  return faults;
}
