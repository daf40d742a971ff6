import { invalid } from "../../errors/spec-error";
import type { MakingCall } from "../read/composed";
import { single } from "../read/read";
import { ref } from "../tree/build";
import { EVERYTHING } from "../tree/categories";
import { endless } from "../tree/endless";
import type { Node, Shape } from "../tree/node";
import { combinator, type Untyped } from "./combinator";

/** Whether `node` is a `lazy`, or a name inside its own definition. What it stands for is not there yet. */
export const isPending = (node: Node): boolean => node.kind === "ref" && node.categories === EVERYTHING;

/** The shape that `node` stands for, under the words that it has been given on the way. */
function shapeOf(name: string, node: Node): Shape {
  if (node.kind === "shape") return node;
  if (node.kind !== "ref")
    invalid(`${name}() takes a shape, such as { id: "int" }, with no "?", "|" or "&" around it.`);
  const shape = shapeOf(name, node.resolve());
  return {
    ...shape,
    label: node.label,
    expected: node.expected || shape.expected,
    description: node.description || shape.description,
    message: node.message ?? shape.message,
    definedAs: node.definedAs || shape.definedAs,
  };
}

/** The combinator `name`, which makes a shape from the shapes of `specs`: at once, or else at the first check. */
export const reshape = (
  name: string,
  specs: unknown[],
  call: MakingCall,
  make: (first: Shape, second: Shape) => Node,
): Untyped =>
  combinator((read) => {
    const nodes = specs.map((spec) => single(read(spec)));
    const build = (): Node => make(...(nodes.map((node) => shapeOf(name, node)) as [Shape, Shape]));
    if (!nodes.some(isPending)) return build();
    let target: Node | undefined;
    let isBuilding = false;
    const resolve = (): Node => {
      if (target) return target;
      if (isBuilding) endless();
      isBuilding = true;
      try {
        return (target = build());
      } finally {
        isBuilding = false;
      }
    };
    const flags = nodes.reduce((all, node) => all | node.flags, 0);
    return { ...ref(resolve, flags), label: nodes[0]!.label };
  }, call);
