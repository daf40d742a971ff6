import { isObject, isRegExp } from "../../is";
import { follow, type TrieNode, type Trie } from "../tree/trie";
import { callOf, isComposed, type MakingCall } from "./composed";
import { isShapeLiteral } from "./read";
import { isStandardSchema } from "./standard-schema";

// A spec that is written inline is a new object at each call, so its cache key is a list of tokens: a path in a trie.
// A shape gives the number of its keys, then each key and its spec. An array gives minus its length, then its items.
// A combinator or a pattern gives CALL, then the call that makes it. A number has NUMBER before it, and anything else
// is its own token. So no two specs have the same key.

const CALL = 0.25;
const NUMBER = 0.5;

type Literal = Record<PropertyKey, unknown>;

/** This also ends a literal that contains itself. */
const MAX_PARTS = 500;

/** What has been met inside a literal, other than literals. If it comes again it is kept somewhere, and is its own token. */
const met = /* @__PURE__ */ new WeakSet();

/** Together, these two take half the time of `Reflect.ownKeys`. */
function keysOf(shape: Literal): (string | symbol)[] {
  const names = Object.getOwnPropertyNames(shape);
  const symbols = Object.getOwnPropertySymbols(shape);
  return symbols.length ? [...names, ...symbols] : names;
}

const isBare = (spec: object): boolean => !isComposed(spec) && !isStandardSchema(spec);

const isList = (spec: object): spec is unknown[] => Array.isArray(spec) && spec.length > 0 && isBare(spec);

/** A subclass or an own property could give another `source` than the one that is matched. */
const isPattern = (spec: object): spec is RegExp =>
  Object.getPrototypeOf(spec) === RegExp.prototype &&
  isRegExp(spec) &&
  Reflect.ownKeys(spec).length === 1 &&
  isBare(spec);

function callOfNew(spec: object): MakingCall | undefined {
  if (met.has(spec)) return;
  return callOf(spec) ?? (isPattern(spec) ? [RegExp, spec.source, spec.flags] : undefined);
}

/** Where the cache key of `spec` leads. With `growing`, missing steps are added to that trie. */
export function followKeyOf(
  from: TrieNode | undefined,
  spec: unknown,
  growing: Trie | undefined,
): TrieNode | undefined {
  if (!from) return;
  if (!isObject(spec)) {
    const start = typeof spec === "number" ? follow(from, NUMBER, growing) : from;
    return start && follow(start, spec, growing);
  }
  if (isList(spec)) {
    const { length } = spec;
    let step = follow(from, -length, growing);
    for (let at = 0; step && at < length; at++) step = followKeyOf(step, spec[at], growing);
    return step;
  }
  if (!isShapeLiteral(spec)) {
    const call = callOfNew(spec);
    return call ? followKeyOf(follow(from, CALL, growing), call, growing) : follow(from, spec, growing);
  }
  const keys = keysOf(spec);
  let step = follow(from, keys.length, growing);
  for (let at = 0; step && at < keys.length; at++) {
    const key = keys[at]!;
    step = followKeyOf(follow(step, key, growing), spec[key], growing);
  }
  return step;
}

/** A copy of a spec that no getter can change, unless it is too large or holds an object that may not come again. */
export function snapshotOf(root: object): unknown {
  const copies = new Map<object, unknown>();
  const others: object[] = [];
  let parts = 0;
  let isWorthKeeping = true;

  function copyObject(spec: object): unknown {
    if (isList(spec)) {
      // A longer one is too large anyway.
      return Array.from({ length: Math.min(spec.length, MAX_PARTS) }, (_, at) => copy(spec[at]));
    }
    if (isShapeLiteral(spec)) return Object.fromEntries(keysOf(spec).map((key) => [key, copy(spec[key])]));
    if (spec !== root) others.push(spec);
    const call = callOfNew(spec);
    const given = call?.slice(1).map(copy);
    if (!call && (spec === root || !met.has(spec))) isWorthKeeping = false;
    return given && isWorthKeeping ? Reflect.apply(call![0], undefined, given) : spec;
  }

  function copy(spec: unknown): unknown {
    if (++parts > MAX_PARTS) isWorthKeeping = false;
    if (parts > MAX_PARTS || !isObject(spec)) return spec;
    // A part that comes twice is counted twice, as it is twice in the key, but stays one object.
    const made = copyObject(spec);
    if (!copies.has(spec)) copies.set(spec, made);
    return copies.get(spec);
  }

  const snapshot = copy(root);
  for (const spec of others) met.add(spec);
  return (isWorthKeeping as boolean) ? snapshot : undefined;
}
