import { isObject } from "../../is";
import type { Node } from "./node";

/** A place in a trie whose paths are the cache keys of specs. */
export interface TrieNode {
  /** The tree of the spec that ends here, and the names under which it was read. */
  reading: Reading | undefined;
  byPrimitive: Map<unknown, TrieNode> | undefined;
  byObject: WeakMap<object, TrieNode> | undefined;
  /** Most places lead only one way, and a comparison is quicker than a lookup. */
  firstText: string;
  first: TrieNode | undefined;
}

export interface Reading {
  node: Node;
  defined: object;
}

export interface Trie {
  root: TrieNode;
  /** The length of all its texts, plus a fixed share for each step. */
  weight: number;
}

const STEP_WEIGHT = 100;

const createStep = (): TrieNode => ({
  reading: undefined,
  byPrimitive: undefined,
  byObject: undefined,
  firstText: "",
  first: undefined,
});

export const createTrie = (): Trie => ({ root: createStep(), weight: 0 });

function addStep(from: TrieNode, token: unknown, trie: Trie): TrieNode {
  const next = createStep();
  const isText = typeof token === "string";
  if (isObject(token)) (from.byObject ??= new WeakMap()).set(token, next);
  else if (from.first || !isText) (from.byPrimitive ??= new Map()).set(token, next);
  else [from.firstText, from.first] = [token, next];
  trie.weight += STEP_WEIGHT + (isText ? token.length : 0);
  return next;
}

/** Where `token` leads. With `growing`, a missing step is added to that trie. */
export function follow(from: TrieNode, token: unknown, growing: Trie | undefined): TrieNode | undefined {
  if (typeof token === "string" && from.first && token === from.firstText) return from.first;
  const next = isObject(token) ? from.byObject?.get(token) : from.byPrimitive?.get(token);
  return next ?? (growing && addStep(from, token, growing));
}
