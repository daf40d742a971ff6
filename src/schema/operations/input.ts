import {
  ANY,
  describe,
  describedAs,
  intersection,
  invalid,
  literalText,
  shape,
  targetOf,
  wordsOf,
} from "../../core";
import type { AnyObject } from "../../engine/access";
import type { Field, Node, Shape } from "../../spec/tree/node";
import { argumentsFrom, inputOf, type InputKey } from "../contract-of";
import { lenientFormOf } from "../convert/convert";

/** The one object that an operation takes, and the arguments that it stands for once it is decoded. */
export interface Input {
  node: Node;
  toArguments: (input: AnyObject) => unknown[];
}

type TreeOf = (node: Node) => Node | undefined;

const resolved = (node: Node): Node =>
  node.kind === "ref" ? describedAs(node.description, resolved(node.resolve())) : node;

function shapesIn(given: Node): Shape[] {
  const node = resolved(given);
  if (node.kind === "all") return node.parts.flatMap(shapesIn);
  if (node.kind === "union") return node.branches.flatMap(shapesIn);
  return node.kind === "shape" && !targetOf(node) ? [node] : [];
}

/** `node` with no keys but those that its schema names, if it is a shape or an intersection that comes to one. */
function closedShape(node: Node, treeOf: TreeOf): Node | undefined {
  const shapes = node.kind === "union" ? [] : shapesIn(node);
  if (!shapes.length) return;
  const [only, other] = lenientFormOf(treeOf(node)!).cases;
  if (other || only?.type !== "object") return;
  // An index signature names keys too.
  if (shapes.some(({ others }) => others?.length)) return node;
  const fields = shapes.flatMap((each) => each.fields).filter(([, field]) => treeOf(field));
  if (node.kind === "shape") return { ...shape(fields, []), ...wordsOf(node) };
  const outline = [...new Map(fields).keys()].map((key): Field => [key, ANY]);
  return intersection([node, shape(outline, [])]);
}

export function readInput(name: string, params: InputKey[], treeOf: TreeOf): Input {
  const given = params.filter((param) => {
    const hasForm = !!treeOf(param.node);
    if (hasForm || param.isOptional) return hasForm;
    return invalid(
      `${name}() cannot be an operation: its parameter ${literalText(param.name)} must be ${describe(param.node)}, which has no JSON form.`,
    );
  });
  const [first, second] = given;
  const lone = first && !second && !first.isOptional && closedShape(resolved(first.node), treeOf);
  if (!lone) return { node: inputOf(given), toArguments: (input) => argumentsFrom(params, input) };
  const before = params.slice(0, params.indexOf(first)).map(() => undefined);
  return { node: { ...lone, label: "input" }, toArguments: (input) => [...before, input] };
}
