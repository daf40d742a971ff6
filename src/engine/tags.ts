import { valuesOf } from "../spec/tree/build";
import type { Leaf, Node, Shape, Union } from "../spec/tree/node";

/** The shapes of a union that a literal key tells apart. */
export interface Tagged {
  key: string | symbol;
  cases: [tag: Leaf, shape: Shape][];
  /** The branches that are not shapes. */
  rest: Node[];
}

/** Finds a key that holds literals in every shape of a union. */
export function tagOf({ branches }: Union): Tagged | undefined {
  const shapes = branches.filter((branch) => branch.kind === "shape");
  if (shapes.length < 2) return;
  for (const [key, first] of shapes[0]!.fields) {
    if (!valuesOf(first)) continue;
    const cases = shapes.map(
      (shape) => [shape.fields.find((field) => field[0] === key)?.[1], shape] as const,
    );
    if (cases.every(([tag]) => tag && valuesOf(tag))) {
      return {
        key,
        cases: cases as Tagged["cases"],
        rest: branches.filter((branch) => branch.kind !== "shape"),
      };
    }
  }
}
