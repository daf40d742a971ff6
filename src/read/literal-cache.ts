import { isObject } from "../is";
import { type Caches, cachesOf, type Names } from "../names/lookup";
import type { Node } from "../tree/node";
import { createTrie, follow, type Reading, type Step, type Trie } from "../tree/trie";
import { isComposed } from "./composed";
import { readValue } from "./read";

// A spec that is written inline is a new object at each call, so it is known again by what it spells. A shape spells
// the number of its keys, then each key and its spec. An array spells minus its length, then its specs. Any other
// spec spells itself. So no two specs spell the same.

type Literal = Record<PropertyKey, unknown>;

/** About 2,500 keys and specs. When the trie is full it starts again. */
const MAX_WEIGHT = 1 << 18;
/** This also ends a literal that contains itself. */
const MAX_PARTS = 500;

/** The classes, combinators and schemas that have been met inside a literal. */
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

/** Where the spelling of `spec` leads. */
function spell(from: Step | undefined, spec: unknown, growing: Trie | undefined): Step | undefined {
  if (!from || typeof spec === "number") return;
  if (!isObject(spec)) return follow(from, spec, growing);
  if (isList(spec)) {
    const { length } = spec;
    let step = follow(from, -length, growing);
    for (let at = 0; step && at < length; at++) step = spell(step, spec[at], growing);
    return step;
  }
  const keys = keysOfShape(spec);
  if (!keys) return follow(from, spec, growing);
  let step = follow(from, keys.length, growing);
  for (let at = 0; step && at < keys.length; at++) {
    const key = keys[at]!;
    step = spell(follow(step, key, growing), (spec as Literal)[key], growing);
  }
  return step;
}

/** A copy of a literal that no getter can change, unless it is too large or holds an object that may not come again. */
function snapshotOf(root: object): unknown {
  let parts = 0;
  let holdsNew = false;
  function copy(spec: unknown): unknown {
    if (++parts > MAX_PARTS || !isObject(spec)) return spec;
    if (isList(spec) && spec.length <= MAX_PARTS) return Array.from(spec, copy);
    const keys = keysOfShape(spec);
    if (keys) return Object.fromEntries(keys.map((key) => [key, copy((spec as Literal)[key])]));
    holdsNew ||= spec === root || isList(spec) || !met.has(spec);
    met.add(spec);
    return spec;
  }
  const snapshot = copy(root);
  return holdsNew || parts > MAX_PARTS ? undefined : snapshot;
}

function readNew(spec: object, names: Names, caches: Caches): Reading {
  const snapshot = snapshotOf(spec);
  const reading = { node: readValue(snapshot ?? spec, names), defined: caches.defined };
  if (snapshot) {
    if (!caches.literals || caches.literals.weight > MAX_WEIGHT) caches.literals = createTrie();
    const end = spell(caches.literals.root, snapshot, caches.literals);
    if (end) end.reading = reading;
  }
  return reading;
}

/** A constructor that returns an object makes its subclass add fields to that. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- see above
class Lender {
  constructor(object: object) {
    return object;
  }
}

/** Notes what a literal was read as. A private field is as unseen as an entry in a WeakMap, at a fifth of the cost. */
class Marked extends Lender {
  #reading: Reading | undefined;

  static readingOf(spec: object): Reading | undefined {
    return #reading in spec ? spec.#reading : undefined;
  }

  constructor(spec: object, reading: Reading) {
    super(spec);
    this.#reading = reading;
  }
}

function readObject(spec: object, names: Names): Node {
  const caches = cachesOf(names);
  const marked = Marked.readingOf(spec);
  const known = marked?.defined === caches.defined ? marked.node : caches.objects.get(spec);
  if (known) return known;
  const reading = spell(caches.literals?.root, spec, undefined)?.reading ?? readNew(spec, names, caches);
  try {
    new Marked(spec, reading);
  } catch {
    // It has a mark for other names, or is frozen on an engine that then allows none.
    caches.objects.set(spec, reading.node);
  }
  return reading.node;
}

function readText(spec: string, names: Names): Node {
  const caches = cachesOf(names);
  // A loop asks for one string over and over, and a comparison is quicker than a lookup.
  if (spec === caches.lastText && caches.lastNode) return caches.lastNode;
  const node = readValue(spec, names);
  caches.lastText = spec;
  return (caches.lastNode = node);
}

/** The tree of a spec for one value. An object is read once for as long as it lives, and so are equal literals. */
export function readOnce(spec: unknown, names: Names): Node {
  if (typeof spec === "string") return readText(spec, names);
  return isObject(spec) ? readObject(spec, names) : readValue(spec, names);
}
