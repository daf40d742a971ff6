import { invalid } from "../../errors/spec-error";
import { isString } from "../../is";
import * as generic from "../names/generics";
import type { MakingCall } from "../read/composed";
import { single } from "../read/read";
import type { OneBranch } from "../../static/infer/union";
import type { Combinator, Given } from "../../static/parse/spec";
import * as build from "../tree/build";
import type { Node } from "../tree/node";
import { atLeastOne, combinator, type Untyped } from "./combinator";

// The combinators that are made of other specs.

/** A combinator that builds its node from the nodes of all its arguments. */
const over = (call: MakingCall, make: (nodes: [Node, Node, ...Node[]]) => Node): Untyped =>
  combinator((read) => make(call.slice(1).map((spec) => single(read(spec))) as [Node, Node]), call);

const widened = (call: MakingCall, extra: Node): Untyped =>
  over(call, ([node]) => ({ ...build.union([node, extra]), label: node.label }));

/** `spec` or `undefined`, so a key or argument may be absent. It does not admit `null`. */
export const optional = <const S extends Given>(spec: S): Combinator<"optional", S> =>
  widened([optional, spec], build.UNDEFINED_LEAF);

/** `spec` or `null`. */
export const nullable = <const S extends Given>(spec: S): Combinator<"nullable", S> =>
  widened([nullable, spec], build.NULL_LEAF);

/** A value that fits at least one of `specs`. */
export const anyOf = <const S extends Given[]>(
  ...specs: S
): Combinator<"anyOf", { [I in keyof S]: OneBranch<S[I]> }[number]> =>
  over([anyOf, ...atLeastOne("anyOf", specs)], build.union);

/** A value that fits all of `specs`, tried in order. */
export const allOf = <const S extends Given[]>(...specs: S): Combinator<"allOf", S> =>
  over([allOf, ...atLeastOne("allOf", specs)], build.intersection);

/** Any value that does not fit `spec`. */
export const not = <const S extends Given>(spec: S): Combinator<"not", S> =>
  over([not, spec], ([node]) => build.negation(node));

/** An array with an item for each of `specs`, of which the last may be `rest(item)`. */
export const tuple = <const S extends Given[]>(...specs: S): Combinator<"tuple", S> =>
  combinator((read) => build.tuple(specs.map(read)), [tuple, ...specs]);

/** All the remaining items of a tuple or an argument list, each of which must fit `item`. */
export const rest = <const S extends Given>(item: S): Combinator<"spread", Combinator<"array", S>> =>
  over([rest, item], ([node]) => ({ ...build.spread(generic.arrayOf(node)), label: node.label }));

/** `spec`, with a label that errors use in place of its position. */
export function named<const S extends Given>(label: string, spec: S): Combinator<"named", S> {
  if (!isString(label) || !label) invalid("named() takes a label, then a spec.");
  return combinator((read) => ({ ...read(spec), label }), [named, label, spec]);
}

/** An object whose own keys fit `key` and whose values fit `value`. Literal keys are required. */
export const recordOf = <const K extends Given, const V extends Given>(
  key: K,
  value: V,
): Combinator<"recordOf", [K, V]> =>
  over([recordOf, key, value], (nodes) => generic.recordOf(nodes[0], nodes[1]));

/** A `Map` whose keys fit `key` and whose values fit `value`. */
export const mapOf = <const K extends Given, const V extends Given>(
  key: K,
  value: V,
): Combinator<"mapOf", [K, V]> => over([mapOf, key, value], (nodes) => generic.mapOf(nodes[0], nodes[1]));

/** A `Set` whose items fit `spec`. */
export const setOf = <const S extends Given>(spec: S): Combinator<"setOf", S> =>
  over([setOf, spec], ([node]) => generic.setOf(node));

/** A thenable whose result fits `spec`. Only for a return spec, or a branch of one. */
export const promiseOf = <const S extends Given>(spec: S): Combinator<"promiseOf", S> =>
  over([promiseOf, spec], ([node]) => build.promiseNode(node));
