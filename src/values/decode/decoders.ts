import { mayBeAbsent } from "../../engine/access";
import { isObject, isString } from "../../is";
import { arrayOf, mapOf, setOf } from "../../spec/names/generics";
import { ANY } from "../../spec/tree/build";
import { BIGINT, BOOLEAN, NUMBER, STRING, UNDEFINED } from "../../spec/tree/categories";
import type { Intersection, Leaf, Node, Ref } from "../../spec/tree/node";
import { acceptsAll } from "../../spec/tree/unchecked";
import { listDecoder, mapDecoder, tupleDecoder } from "./lists";
import { shapeDecoder } from "./objects";
import { type Decoder, type DecoderOf, decoderOver, entriesFor, type Memo, type Steps } from "./run";
import { type Parse, parseBigInt, parseBoolean, parseDate, parseNumber, parseUrl } from "./scalars";
import { targetOf } from "./targets";
import { unionDecoder } from "./unions";
import { fits } from "./verdicts";

const parsing = (parse: Parse): Decoder => ({
  convert: (value) => (isString(value) ? (parse(value) ?? value) : value),
  isDeep: false,
});

/** For numbers, bigints and booleans. One leaf may take several of them and strings too, as `1 | true | "all"` does. */
function primitiveDecoder(leaf: Leaf, isText: boolean): Decoder | undefined {
  const { categories, test, values } = leaf;
  if (categories & STRING && !values) return;
  const parsers = [
    isText && categories & NUMBER && parseNumber,
    categories & BIGINT && parseBigInt,
    isText && categories & BOOLEAN && parseBoolean,
  ].filter((parse) => !!parse) as Parse[];
  if (parsers.length < 2 && !(categories & STRING)) return parsers.map(parsing).at(0);
  if (!parsers.length) return;
  return parsing((text) =>
    test(text) ? text : parsers.map((parse) => parse(text)).find((each) => each !== undefined && test(each)),
  );
}

function intersectionDecoder({ parts }: Intersection, decoderOf: DecoderOf): Decoder | undefined {
  const decoders = parts.flatMap((part) => decoderOf(part) ?? []);
  if (decoders.length < 2) return decoders.at(0);
  return decoderOver(decoders, function* (value, run): Steps {
    for (const { convert, isDeep } of decoders)
      value = isDeep ? yield convert(value, run) as Steps : convert(value, run);
    return value;
  });
}

/** An object is decoded once for each ref, however many branches lead to it. */
const refDecoder = (ref: Ref, decoderOf: DecoderOf): Decoder => ({
  isDeep: true,
  *convert(value, run): Steps {
    const decoder = decoderOf(ref.resolve());
    if (!decoder) return value;
    const { convert, isDeep } = decoder;
    if (!isObject(value)) return isDeep ? yield convert(value, run) as Steps : convert(value, run);
    const known = entriesFor((run.decoded ??= new Map() as Memo<unknown>), ref.resolve);
    if (known.has(value)) return known.get(value);
    const { depth, current } = run;
    if (value !== current && depth >= run.limits.maxDepth) return value;
    // What comes round to itself stays as it is.
    known.set(value, value);
    if (value !== current) run.depth++;
    run.current = value;
    const decoded: unknown = isDeep ? yield convert(value, run) as Steps : convert(value, run);
    run.depth = depth;
    run.current = current;
    known.set(value, decoded).set(decoded, decoded);
    // The union above will ask, and then finds the verdict with no need to go deep.
    if (run.trials) fits(ref, decoded, run);
    return decoded;
  },
});

/** `decoder`, for a place in a text where `""` may stand for no value. */
function orAbsent(node: Node, decoder: Decoder | undefined): Decoder | undefined {
  if (!(node.categories & UNDEFINED) || acceptsAll(node)) return decoder;
  const { convert, isDeep } = decoder ?? { convert: (value: unknown) => value, isDeep: false };
  return {
    convert(value, run) {
      const isAbsent = value === "" && mayBeAbsent(node) && !fits(node, value, run);
      return convert(isAbsent ? undefined : value, run);
    },
    isDeep,
  };
}

/** Gives the decoder for a whole value, a key or an item. */
export function createDecoders(isText: boolean): DecoderOf {
  const decoders = new WeakMap<Node, Decoder | undefined>();

  function make(node: Node): Decoder | undefined {
    const target = targetOf(node);
    if (target === "date") return parsing(parseDate);
    if (target === "url") return parsing(parseUrl);
    switch (node.kind) {
      case "leaf":
        if (target === "set" || target === "map")
          return make(target === "set" ? setOf(ANY) : mapOf(ANY, ANY));
        if (node.rule?.name === "array") return make(arrayOf(ANY));
        return primitiveDecoder(node, isText);
      case "union":
        return unionDecoder(node, decoderOf);
      case "all":
        return intersectionDecoder(node, decoderOf);
      case "list":
        return target === "map" ? mapDecoder(node, slotOf) : listDecoder(node, slotOf, isText);
      case "tuple":
        return tupleDecoder(node, slotOf, isText);
      case "shape":
        return shapeDecoder(node, slotOf);
      case "ref":
        return refDecoder(node, decoderOf);
      default:
        return undefined;
    }
  }

  function decoderOf(node: Node): Decoder | undefined {
    if (!decoders.has(node)) decoders.set(node, make(node));
    return decoders.get(node);
  }

  const slots = new WeakMap<Node, Decoder | undefined>();

  function slotOf(node: Node): Decoder | undefined {
    const known = slots.get(node);
    if (known || slots.has(node)) return known;
    slots.set(node, isText ? orAbsent(node, decoderOf(node)) : decoderOf(node));
    return slots.get(node);
  }

  return slotOf;
}
