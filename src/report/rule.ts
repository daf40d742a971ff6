import type { Rule } from "../errors/issue";
import { isBigInt, isBoolean, isNumber, isString } from "../is";
import { literalText } from "../errors/text/one-line";
import { isRange } from "../spec/tree/bounds";
import type { Node, Range } from "../spec/tree/node";
import { MAX_LEVELS, requiredKeys } from "./expected";

/** An issue is logged, so no list in its rule is longer than this. */
const MAX_MEMBERS = 100;

const listOf = <T, U>(members: T[], convert: (member: T) => U): readonly U[] =>
  Object.freeze(members.slice(0, MAX_MEMBERS).map((member) => convert(member)));

/** `value` if JSON can hold it, and otherwise its text. */
function asJson(value: unknown): string | number | boolean | null {
  if (isString(value) || isBoolean(value) || value === null) return value;
  // JSON has no -0.
  if (isNumber(value)) return value + 0;
  return isBigInt(value) ? String(value) : literalText(value);
}

/** `rule` with the limits of `range`, unless it has tighter ones. */
function limited(rule: Rule, { min, max, minOpen, maxOpen }: Range): Rule {
  const [lower, upper] = [minOpen ? "above" : "min", maxOpen ? "below" : "max"] as const;
  const isTighterBelow = min > (Object.hasOwn(rule, lower) ? Number(rule[lower]) : -Infinity);
  const isTighterAbove = max < (Object.hasOwn(rule, upper) ? Number(rule[upper]) : Infinity);
  return {
    ...rule,
    ...(isTighterBelow && { [lower]: asJson(min) }),
    ...(isTighterAbove && { [upper]: asJson(max) }),
  };
}

function ownRule(node: Node, level: number): Rule {
  const over = (name: string, parts: Node[]): Rule => ({
    name,
    of: listOf(level < MAX_LEVELS ? parts : [], (part) => ruleOf(part, level + 1)),
  });
  switch (node.kind) {
    case "leaf":
      if (node.values) return { name: "literal", values: listOf(node.values, asJson) };
      if (node.spelt) return over("numeral", [node.spelt]);
      // A leaf of version 0.1 has only its words.
      return node.rule ?? { name: "custom", description: node.expected };
    case "union":
      return over("anyOf", node.branches);
    case "all": {
      const unlimited = node.parts.filter((part) => !isRange(part));
      const rule = unlimited.length > 1 ? over("allOf", unlimited) : ruleOf(unlimited[0]!, level);
      return node.parts.filter(isRange).reduce((sofar, part) => limited(sofar, part.range), rule);
    }
    case "not":
      return over("not", [node.inner]);
    case "list":
      return { name: node.name };
    case "shape":
      return { name: "shape", keys: listOf(requiredKeys(node), String) };
    case "ref":
      return ruleOf(node.resolve(), level);
    case "tuple":
    case "promise":
      return { name: node.kind };
  }
}

/** What `node` asks of a value as a whole. It is frozen, since the issues of many errors share it. */
export function ruleOf(node: Node, level = 0): Rule {
  const { definedAs } = node;
  const rule = ownRule(node, level);
  return Object.freeze(definedAs ? { ...rule, definedAs } : rule);
}
