import { isObject } from "../../is";
import { type Caches, cachesOf, type Names } from "../names/lookup";
import type { Node } from "../tree/node";
import { createTrie, type Reading } from "../tree/trie";
import { readValue } from "./read";
import { snapshotOf, followKeyOf } from "./cache-key";

/** About 2,000 keys and specs. When the trie is full it starts again. */
const MAX_WEIGHT = 1 << 18;
/** A combinator that is kept is one token, however large its tree is. */
const NODE_WEIGHT = 20;

function readNew(spec: object, names: Names, caches: Caches): Reading {
  const snapshot = snapshotOf(spec);
  const reading = { node: readValue(snapshot ?? spec, names), defined: caches.defined };
  if (snapshot) {
    if (!caches.literals || caches.literals.weight > MAX_WEIGHT) caches.literals = createTrie();
    const end = followKeyOf(caches.literals.root, snapshot, caches.literals);
    if (end) end.reading = reading;
    caches.literals.weight += reading.node.size * NODE_WEIGHT;
  }
  return reading;
}

/** A constructor that returns an object makes its subclass add fields to that. */
class ReturnOverride {
  constructor(object: object) {
    return object;
  }
}

/** Notes what a literal was read as. A private field is as unseen as an entry in a WeakMap, at a fifth of the cost. */
class Marked extends ReturnOverride {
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
  const reading =
    followKeyOf(caches.literals?.root, spec, undefined)?.reading ?? readNew(spec, names, caches);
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
