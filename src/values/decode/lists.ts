import { indexesToVisit, itemsOf, tail } from "../../engine/access";
import { isArray, isBlob, isMap, isPlainObject, isSet, isString } from "../../is";
import { STRING, UNDEFINED } from "../../spec/tree/categories";
import type { List, Tuple } from "../../spec/tree/node";
import { type Decoder, type DecoderOf, decoderOver, type Run, type Steps } from "./run";
import { fits } from "./verdicts";

/** Whether `value` is what a query or a form has for a key that stands once. */
const standsAlone = (value: unknown, run: Run): boolean => !run.isAlone && (isString(value) || isBlob(value));

/** `items` decoded, in a new array if any has changed. */
function* decodeItems(list: List, items: unknown[], decoder: Decoder, run: Run): Steps {
  const indexes = indexesToVisit(list, items);
  let result = items;
  for (let at = 0, { length } = indexes ?? items; at < length; at++) {
    const index = indexes ? indexes[at]! : at;
    const item = items[index];
    // The array is refused, and may be billions of holes.
    if (item === undefined && !(list.item.categories & UNDEFINED)) break;
    let decoded = decoder.convert(item, run);
    if (decoder.isDeep) decoded = yield decoded as Steps;
    if (Object.is(decoded, item)) continue;
    if (result === items) result = tail(items, 0);
    result[index] = decoded;
  }
  return result;
}

/** For an array, a set, and what an array can stand for. */
export function listDecoder(list: List, slotOf: DecoderOf, isText: boolean): Decoder | undefined {
  const decoder = slotOf(list.item);
  const wantsSet = list.name === "set";
  if (!decoder && !wantsSet && !isText) return;
  return decoderOver([decoder], function* (value, run): Steps {
    const wasAlone = run.isAlone;
    let items: unknown[];
    if (isArray(value)) items = value;
    else if (wantsSet && decoder && isSet(value)) items = [...itemsOf(list, value)];
    // A string is an iterable itself.
    else if (isText && standsAlone(value, run) && !(list.categories & STRING && fits(list, value, run))) {
      items = [value];
      run.isAlone = true;
    } else return value;
    const decoded = (decoder ? yield* decodeItems(list, items, decoder, run) : items) as unknown[];
    run.isAlone = wasAlone;
    if (!wantsSet) return decoded;
    return decoded === items && isSet(value) ? value : new Set(decoded);
  });
}

export function mapDecoder(list: List, slotOf: DecoderOf): Decoder {
  const [key, held] = (list.item as Tuple).items;
  const decoder = slotOf(held!);
  return decoderOver([decoder], function* (value, run): Steps {
    const isObject = !!(key!.categories & STRING) && isPlainObject(value);
    if (!isObject && !(decoder && isMap(value))) return value;
    const result = new Map(isObject ? Object.entries(value) : (itemsOf(list, value) as [unknown, unknown][]));
    if (!decoder) return result;
    let hasChanged = isObject;
    for (const [name, part] of result) {
      let decoded = decoder.convert(part, run);
      if (decoder.isDeep) decoded = yield decoded as Steps;
      hasChanged ||= !Object.is(decoded, part);
      result.set(name, decoded);
    }
    return hasChanged ? result : value;
  });
}

export function tupleDecoder(tuple: Tuple, slotOf: DecoderOf, isText: boolean): Decoder | undefined {
  const decoders = tuple.items.map(slotOf);
  const rest = tuple.rest && slotOf(tuple.rest);
  const count = decoders.length;
  if (!isText && !rest && !decoders.some(Boolean)) return;
  return decoderOver([...decoders, rest], function* (value, run): Steps {
    if (!isArray(value) && !(isText && standsAlone(value, run))) return value;
    const wasAlone = run.isAlone;
    const items = isArray(value) ? value : [value];
    run.isAlone ||= items !== value;
    let result = items;
    for (let at = 0; at < count && at < items.length; at++) {
      const [decoder, item] = [decoders[at], items[at]];
      let decoded = decoder ? decoder.convert(item, run) : item;
      if (decoder?.isDeep) decoded = yield decoded as Steps;
      if (Object.is(decoded, item)) continue;
      if (result === items) result = tail(items, 0);
      result[at] = decoded;
    }
    if (rest && items.length > count) {
      const further = tail(items, count);
      let decoded = rest.convert(further, run);
      if (rest.isDeep) decoded = yield decoded as Steps;
      if (decoded !== further && isArray(decoded)) result = result.slice(0, count).concat(decoded);
    }
    run.isAlone = wasAlone;
    return result;
  });
}
