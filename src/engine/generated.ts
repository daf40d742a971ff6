import type { Node, Ref, Test } from "../spec/node";
import { closureOver, closureTest } from "./closures";
import { BUDGET, createEmitter } from "./emit";
import { createSource } from "./source";
import { follow, mustStop, trip } from "./trip";

/** A closure over generated children. They are made at its first call, which for some never comes. */
export function outlinedTest(node: Node): Test {
  let test: Test | undefined;
  return (value, depth) => (test ??= closureOver(node, generatedTest))(value, depth);
}

/** The function for `node`. If that is the target of `link`, the function counts as a step of the trip. */
function generateTest(node: Node, link?: Ref): Test | undefined {
  const source = createSource();
  const { bind } = source;
  const { check } = createEmitter(source, {
    whole: (part, value) =>
      part.kind === "ref" &&
      `${part.resolve === link?.resolve ? "self" : bind(generatedTest(part))}(${value},depth)`,
    outlined: (part, value) => `${bind(outlinedTest(part))}(${value},depth)`,
  });
  const checks = check(node, "value", "return false");
  const careful = source.ifPolluted(`return ${bind(closureTest)}(${bind(node)})(value,depth)`);
  // A frame grows with the number of variables in it, so a large body uses up more depth.
  const cost = node.height + (Math.min(node.size, BUDGET) >> 4);
  const step = link
    ? `if((depth<0||--${bind(trip)}.fuel<0)&&${bind(mustStop)}(value,depth))return false;depth-=${cost};`
    : "";
  return source.build(`function self(value,depth){${step}${careful}${checks}return true}`);
}

function makeTest(node: Node): Test {
  if (node.kind === "leaf") return node.test;
  if (node.kind !== "ref") return generateTest(node) ?? closureOver(node, generatedTest);
  return follow(node, (target) => generateTest(target, node) ?? closureOver(node, generatedTest));
}

/** The test of a node as generated code. Where that turns out to be forbidden, it is made of closures. */
export const generatedTest = (node: Node): Test => (node.cache.generated ??= makeTest(node));
