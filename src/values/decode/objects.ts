import { type AnyObject, asksFor, isNumericKey, keysOf, mayBeAbsent, readField } from "../../engine/access";
import { isArray, isObjectLike, isPlainObject } from "../../is";
import { BOOLEAN, FUNCTION } from "../../spec/tree/categories";
import type { Node, Shape } from "../../spec/tree/node";
import { hasEntries, isForm, objectOf, put } from "./entries";
import { warmingUp } from "./generated-shape";
import { type Decoder, type DecoderOf, decoderOver, type Run, type Steps } from "./run";
import { fits } from "./verdicts";

/** A plain object with the keys of `source`, and with the fields that an instance has from its class. */
function copyOf(source: AnyObject, { fields }: Shape): AnyObject {
  const copy = { ...source };
  if (Object.getPrototypeOf(source) === Object.prototype) return copy;
  for (const [key] of fields) {
    const inherited = Object.hasOwn(copy, key) ? undefined : readField(source, key);
    if (inherited !== undefined) put(copy, key, inherited);
  }
  return copy;
}

function isCheckbox(node: Node, run: Run): boolean {
  if (node.kind === "ref") return isCheckbox(node.resolve(), run);
  return asksFor(node, BOOLEAN) && !mayBeAbsent(node) && fits(node, false, run);
}

const coversKey = (spec: Node, key: string | symbol, run: Run): boolean =>
  fits(spec, key, run) || (isNumericKey(spec, key) && fits(spec, Number(key), run));

function asForm(object: AnyObject, run: Run): AnyObject {
  (run.forms ??= new Set()).add(object);
  return object;
}

/** For a shape in which nothing is converted. */
const ENTRIES: Decoder = {
  convert(value, run) {
    if (!hasEntries(value)) return value;
    return isForm(value) ? asForm(objectOf(value), run) : objectOf(value);
  },
  isDeep: false,
};

export function shapeDecoder(shape: Shape, slotOf: DecoderOf): Decoder | undefined {
  // What has the methods of such a shape is no data, and may be the query or the form itself.
  const hasMethods = shape.fields.some(([, node]) => node.categories === FUNCTION);
  const fields = shape.fields.flatMap(([key, node]) => {
    const decoder = slotOf(node);
    return decoder ? { key, node, decoder } : [];
  });
  const signatures = (shape.others ?? []).flatMap(([spec, node]) => {
    const decoder = slotOf(node);
    return decoder ? { spec, decoder } : [];
  });
  const named = new Set(shape.fields.map((field) => field[0]));

  /** `result`, which is `source` or a copy of it, with another value for `key`. */
  function withValue(source: unknown, result: AnyObject, key: PropertyKey, value: unknown): AnyObject {
    const copy = result === source ? copyOf(result, shape) : result;
    if (value === undefined) delete copy[key];
    else put(copy, key, value);
    return copy;
  }

  const decoders = [...fields, ...signatures].map(({ decoder }) => decoder);
  if (!decoders.length) return hasMethods ? undefined : ENTRIES;
  const general = decoderOver(decoders, function* (value, run): Steps {
    if (!isObjectLike(value) || isArray(value) || (hasMethods && !isPlainObject(value))) return value;
    let result = hasEntries(value) ? objectOf(value) : (value as AnyObject);
    const isFromForm = result === value ? run.forms?.has(value) : isForm(value);
    for (let at = 0; at < fields.length; at++) {
      const { key, node, decoder } = fields[at]!;
      const part = Object.hasOwn(result, key) ? result[key] : readField(result, key);
      let decoded = decoder.convert(part, run);
      if (decoder.isDeep) decoded = yield decoded as Steps;
      if (isFromForm && part === undefined && isCheckbox(node, run)) decoded = false;
      if (!Object.is(decoded, part)) result = withValue(value, result, key, decoded);
    }
    for (const { spec, decoder } of signatures) {
      for (const key of keysOf(shape, result)) {
        if (named.has(key) || !coversKey(spec, key, run)) continue;
        const part = result[key];
        let decoded = decoder.convert(part, run);
        if (decoder.isDeep) decoded = yield decoded as Steps;
        if (!Object.is(decoded, part)) result = withValue(value, result, key, decoded);
      }
    }
    return isFromForm ? asForm(result, run) : result;
  });
  return hasMethods || signatures.length ? general : warmingUp(fields, general);
}
