import { isObject, isRegExp } from "../is";
import { follow, type Step, type Trie } from "../tree/trie";
import { callOf, isComposed, type MakingCall } from "./composed";

// A spec that is written inline is a new object at each call, so it is known again by what it spells. A shape spells
// the number of its keys, then each key and its spec. An array spells minus its length, then its items. A combinator
// or a pattern spells CALL, then the call that makes it. A number spells NUMBER first, and anything else spells
// itself. So no two specs spell the same.

const CALL = 0.25;
const NUMBER = 0.5;

type Literal = Record<PropertyKey, unknown>;

/** This also ends a literal that contains itself. */
const MAX_PARTS = 500;

/** What has been met inside a literal, other than literals. If it comes again it is kept somewhere, and spells itself. */
const met = /* @__PURE__ */ new WeakSet();

/** The keys of a shape literal of this realm, in order. */
function keysOfShape(spec: object): (string | symbol)[] | undefined {
  if (Object.getPrototypeOf(spec) !== Object.prototype) return;
  // Together, these two take half the time of `Reflect.ownKeys`.
  const names = Object.getOwnPropertyNames(spec);
  const symbols = Object.getOwnPropertySymbols(spec);
  for (const name of names) if (name === "~standard") return;
  if (!symbols.length) return names;
  // `arguments` and `Math` have that prototype too.
  const isOther = isComposed(spec) || Symbol.iterator in spec || Symbol.toStringTag in spec;
  return isOther ? undefined : [...names, ...symbols];
}

const isList = (spec: object): spec is unknown[] =>
  Array.isArray(spec) && spec.length > 0 && !isComposed(spec) && !("~standard" in spec);

const isBarePattern = (spec: object): spec is RegExp =>
  spec instanceof RegExp &&
  Object.getPrototypeOf(spec) === RegExp.prototype &&
  isRegExp(spec) &&
  Reflect.ownKeys(spec).length === 1;

function callOfNew(spec: object): MakingCall | undefined {
  const call = callOf(spec) ?? (isBarePattern(spec) ? [RegExp, spec.source, spec.flags] : undefined);
  return call && !met.has(spec) ? call : undefined;
}

/** Where the spelling of `spec` leads. With `growing`, missing steps are added to that trie. */
export function spell(from: Step | undefined, spec: unknown, growing: Trie | undefined): Step | undefined {
  if (!from) return;
  if (!isObject(spec)) {
    const start = typeof spec === "number" ? follow(from, NUMBER, growing) : from;
    return start && follow(start, spec, growing);
  }
  if (isList(spec)) {
    const { length } = spec;
    let step = follow(from, -length, growing);
    for (let at = 0; step && at < length; at++) step = spell(step, spec[at], growing);
    return step;
  }
  const call = callOfNew(spec);
  if (call) return spell(follow(from, CALL, growing), call, growing);
  const keys = keysOfShape(spec);
  if (!keys) return follow(from, spec, growing);
  let step = follow(from, keys.length, growing);
  for (let at = 0; step && at < keys.length; at++) {
    const key = keys[at]!;
    step = spell(follow(step, key, growing), (spec as Literal)[key], growing);
  }
  return step;
}

/** A copy of a spec that no getter can change, unless it is too large or holds an object that may not come again. */
export function snapshotOf(root: object): unknown {
  let parts = 0;
  let holdsNew = false;
  function copy(spec: unknown): unknown {
    if (++parts > MAX_PARTS || !isObject(spec)) return spec;
    if (isList(spec) && spec.length <= MAX_PARTS) return Array.from(spec, copy);
    const call = callOfNew(spec);
    const keys = call ? undefined : keysOfShape(spec);
    if (keys) return Object.fromEntries(keys.map((key) => [key, copy((spec as Literal)[key])]));
    if (!call) holdsNew ||= spec === root || isList(spec) || !met.has(spec);
    if (spec !== root) met.add(spec);
    if (!call) return spec;
    const given = call.slice(1).map(copy);
    return holdsNew ? spec : Reflect.apply(call[0], undefined, given);
  }
  const snapshot = copy(root);
  return holdsNew || parts > MAX_PARTS ? undefined : snapshot;
}
