import { isArray } from "../../is";
import { jsonChildrenOf, searchGraph } from "../../is/graph";
import { builtins } from "../../spec/names/builtins";
import { below, fault, type Fault } from "./fault";

/** The first part of `root` that JSON cannot hold, unless that is `root` itself. */
export function faultInsideJson(root: unknown): Fault | undefined {
  const way = searchGraph(root, jsonChildrenOf)?.slice(1);
  const last = way?.at(-1);
  return (
    last &&
    way!.reduceRight(
      (inner, { parent, at }) => below(isArray(parent) ? at : Object.keys(parent!)[at]!, inner),
      fault("value", builtins.get("json"), last.children[last.at]),
    )
  );
}
