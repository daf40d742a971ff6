import { isArray, isFunction, isObject, isPlainObject, isRegExp, isString } from "../../is";
import { leaf, NULL_LEAF, shape, tuple } from "../tree/build";
import { builtins } from "../names/builtins";
import { STRING } from "../tree/categories";
import { fromComposed, isComposed, type ReadPart } from "./composed";
import { fromConstructor } from "../names/constructors";
import { arrayOf } from "../names/generics";
import { cachesOf, type Names } from "../names/lookup";
import { AWAITS, type Field, type IndexSignature, MISPLACED_PROMISE, type Node } from "../tree/node";
import { MAX_LEVELS, parse } from "./parse";
import { excerpt, invalid, SpecError } from "../../errors/spec-error";
import { fromStandardSchema, isStandardSchema } from "./standard-schema";
import { cut, keyText, literalText } from "../../errors/text/one-line";

/** In a shape, the key whose spec checks every key that the shape does not name. */
export const OTHERS: unique symbol = Symbol.for("argward.others");

/** About 2,000 short specs. When the cache is full it starts again. */
const MAX_STRINGS_WEIGHT = 1 << 18;
const ENTRY_WEIGHT = 100;

function readString(spec: string, names: Names): Node {
  const caches = cachesOf(names);
  let node = caches.strings.get(spec);
  if (!node) {
    node = parse(spec, names);
    if (caches.stringsWeight > MAX_STRINGS_WEIGHT) {
      caches.strings.clear();
      caches.stringsWeight = 0;
    }
    caches.stringsWeight += spec.length + ENTRY_WEIGHT;
    caches.strings.set(spec, node);
  }
  return node;
}

function fromRegExp(given: RegExp): Node {
  const pattern = new RegExp(given);
  const test = (value: unknown): boolean => {
    pattern.lastIndex = 0;
    return isString(value) && pattern.test(value);
  };
  const rule = { name: "pattern", pattern: String(pattern) };
  return { ...leaf(test, `a string matching ${pattern}`, STRING, true), rule };
}

/** The place of `fault` in a spec that is a string, for a `SpecError`. */
const caretAt = (spec: unknown, fault: RegExp): string =>
  isString(spec) ? excerpt(spec, Math.max(0, spec.search(fault))) : "";

/** `node`, unless it is a rest spec. */
export const single = (node: Node, spec?: unknown): Node =>
  node.spread
    ? invalid(`A rest spec belongs at the end of a tuple or an argument list.${caretAt(spec, /\./)}`)
    : node;

function fromShape(spec: Record<string | symbol, unknown>, read: ReadPart): Node {
  const fields: Field[] = [];
  let others: IndexSignature[] | undefined;
  for (const key of Reflect.ownKeys(spec)) {
    const node = single(read(spec[key], key), spec[key]);
    if (key === OTHERS) others = [[builtins.get("string")!, node]];
    else fields.push([key, node]);
  }
  return shape(fields, others);
}

function fromArray(spec: unknown[], read: ReadPart): Node {
  if (!spec.length) invalid('[] is not a spec. Write "array" for any array, or "[]" for an empty one.');
  const items = Array.from(spec, read);
  return items.length > 1 || items[0]!.spread ? tuple(items) : arrayOf(items[0]!);
}

/** Whether `spec` is an object literal that stands for a shape. */
export const isShapeLiteral = (spec: unknown): spec is Record<string | symbol, unknown> =>
  isPlainObject(spec) && !isComposed(spec) && !isStandardSchema(spec);

function fromObject(spec: object, read: ReadPart, names: Names): Node {
  if (isComposed(spec)) return fromComposed(spec, read, names);
  if (isStandardSchema(spec)) return fromStandardSchema(spec);
  if (isFunction(spec)) return fromConstructor(spec);
  if (isArray(spec)) return fromArray(spec, read);
  if (isPlainObject(spec)) return fromShape(spec, read);
  if (isRegExp(spec)) return fromRegExp(spec);
  return invalid("An instance is not a spec. Write its class, like(sample) or oneOf(value).");
}

/** The tree of any spec, which may have a label, be a rest spec, or be `Promise<T>` at its top. */
function readTree(root: unknown, names: Names): Node {
  if (isString(root)) return readString(root, names);
  const done = new Map<object, Node>();
  const path: (PropertyKey | undefined)[] = [];

  function convert(spec: unknown): Node {
    if (isString(spec)) return readString(spec, names);
    if (spec === null) return NULL_LEAF;
    if (spec === undefined) {
      invalid(
        'The spec is undefined. After a circular import, write lazy(() => Class). For the type, write "undefined".',
      );
    }
    if (!isObject(spec))
      invalid(`${literalText(spec)} is not a spec. For that very value, write oneOf(value).`);
    if (path.length >= MAX_LEVELS) {
      invalid(`A spec may be ${MAX_LEVELS} levels deep. Write lazy(() => spec) where one contains itself.`);
    }
    const node = done.get(spec) ?? fromObject(spec, read, names);
    done.set(spec, node);
    return node;
  }

  const read: ReadPart = (spec, key) => {
    path.push(key);
    const node = convert(spec);
    path.pop();
    return node;
  };

  try {
    return convert(root);
  } catch (error) {
    const place = path.map((key) => (key === undefined ? "" : keyText(key))).join("");
    if (!place || !(error instanceof SpecError)) throw error;
    return invalid(`${error.message}\n  in spec${cut(place, 200)}`);
  }
}

function readWithout(forbidden: number, spec: unknown, names: Names): Node {
  const node = readTree(spec, names);
  if (node.flags & forbidden) {
    const place = caretAt(spec, /promise(like)?\s*<(?!.*promise(like)?\s*<)/is);
    invalid(
      `Promise<T> can only be a whole return spec, or one of its branches. Write "promise" here.${place}`,
    );
  }
  return node;
}

/** The tree of one item in an argument list. */
export const readParam = (spec: unknown, names: Names): Node => readWithout(AWAITS, spec, names);

/** The tree of a spec for one value. */
export const readValue = (spec: unknown, names: Names): Node => single(readParam(spec, names), spec);

/** The tree of a return spec. */
export const readReturn = (spec: unknown, names: Names): Node =>
  single(readWithout(MISPLACED_PROMISE, spec, names), spec);
