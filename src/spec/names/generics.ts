import { isPropertyKey } from "../../is";
import { branchesOf, promiseNode, make, shape, tuple, valuesOf } from "../tree/build";
import { builtins } from "./builtins";
import { numeral } from "./numeral";
import type { List, ListName, Node } from "../tree/node";

export function list(name: ListName, item: Node): List {
  const container = builtins.get(name)!;
  return make<List>({ kind: "list", name, container, item }, container.categories, [item]);
}

export const arrayOf = (item: Node): Node => list("array", item);

export const setOf = (item: Node): Node => list("set", item);

export const mapOf = (key: Node, value: Node): Node => list("map", tuple([key, value]));

/** An index signature, in which the literals among the keys are required. */
export function recordOf(key: Node, value: Node): Node {
  const required = branchesOf(key).flatMap((branch) => valuesOf(branch) ?? []);
  return shape(
    required.filter(isPropertyKey).map((name) => [typeof name === "number" ? `${name}` : name, value]),
    [[key, value]],
  );
}

/** The names that take `<...>`. Each takes as many type arguments as its builder has parameters. */
export const generics = new Map<string, (first: Node, second: Node) => Node>([
  ["array", arrayOf],
  ["readonlyarray", arrayOf],
  ["arraylike", (item) => list("arraylike", item)],
  ["set", setOf],
  ["readonlyset", setOf],
  ["iterable", (item) => list("iterable", item)],
  ["map", mapOf],
  ["readonlymap", mapOf],
  ["record", recordOf],
  ["promise", promiseNode],
  ["promiselike", promiseNode],
  ["numeral", numeral],
]);
