import type { Structures } from "./body";
import { intersectionBody, negationBody, unionBody } from "./choices";
import { listChecks, tupleChecks } from "./lists";
import { key, unreadTest, shapeChecks } from "./objects";

export const STRUCTURES: Structures = {
  key,
  unreadTest,

  inPlace(body, node, value, fail) {
    if (node.kind === "shape") return shapeChecks(body, node, value, fail());
    if (node.kind === "list") return listChecks(body, node, value, fail());
    return node.kind === "tuple" ? tupleChecks(body, node, value, fail()) : undefined;
  },

  alone(body, node, value) {
    const { unit, demands } = body.module;
    if (node.kind === "union") return unionBody(body, node, value);
    if (node.kind === "all") return intersectionBody(body, node, value);
    if (node.kind === "not") return negationBody(body, node, value);
    if (node.kind === "ref") return `return ${body.verdict(node, value)};`;
    // The one leaf whose fault may lie inside its value.
    return `return ${unit.helper("notJson")}(${demands.of(node, value, node.categories)},${value});`;
  },
};
