import { type Node, RECURSIVE, type Ref, type Test } from "../../spec/tree/node";
import { closureOver, closureTest } from "../closures";
import { BUDGET, createCheckWriter } from "./checks";
import { createBuilder, must } from "./builder";
import { beforeRequests } from "./compile";
import { follow, mustStop, recursion } from "../recursion";

/** About this many variables take as much stack as a small frame does. */
const NODES_PER_FRAME = 16;

/** A closure over generated children. They are made at its first call, which for some never comes. */
export function separateTest(node: Node): Test {
  let test: Test | undefined;
  const make = (): Test => (test = closureOver(node, generatedTest));
  beforeRequests(make);
  return (value, depth) => (test ?? make())(value, depth);
}

/** The function for `node`. If that is the target of `ref`, the function counts each entry and its depth. */
function generateTest(node: Node, ref?: Ref): Test | undefined {
  const builder = createBuilder();
  const { bind } = builder;
  const { check } = createCheckWriter(builder, {
    whole: (part, value, fail) =>
      part.kind === "ref" &&
      must(`${part.resolve === ref?.resolve ? "self" : bind(generatedTest(part))}(${value},depth)`, fail),
    separate: (part, value) =>
      `${bind(separateTest(part))}(${value}${part.flags & RECURSIVE ? ",depth" : ""})`,
  });
  const checks = check(node, "value", "return false");
  const fallback = builder.ifPolluted(`return ${bind(closureTest)}(${bind(node)})(value,depth)`);
  // A frame grows with the number of variables in it, so a large body uses up more depth.
  const cost = node.height + Math.floor(Math.min(node.size, BUDGET) / NODES_PER_FRAME);
  const step = ref
    ? `if((depth<0||--${bind(recursion)}.untilSample<0)&&${bind(mustStop)}(value,depth))return false;depth-=${cost};`
    : "";
  return builder.build(`function self(value,depth){${step}${fallback}${checks}return true}`);
}

function makeTest(node: Node): Test {
  if (node.kind === "leaf") return node.test;
  if (node.kind !== "ref") return generateTest(node) ?? closureOver(node, generatedTest);
  return follow(node, (target) => generateTest(target, node) ?? closureOver(node, generatedTest));
}

/** The test of a node as generated code. Where that turns out to be forbidden, it is made of closures. */
export const generatedTest = (node: Node): Test => (node.cache.generated ??= makeTest(node));
