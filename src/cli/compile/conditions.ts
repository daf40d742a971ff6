import { acceptsAll, builtins, type CheckWriter, measureOf, NON_EMPTY } from "../../core";
import * as predicates from "../../is";
import { BIGINT, CODE_POINTS, EVERYTHING, NULLISH, NUMBER, STRING } from "../../spec/tree/categories";
import type { Leaf, Node, Range, Test } from "../../spec/tree/node";
import { quoted } from "../print/layout";
import type { Unit } from "./unit";

// The specs that one expression decides.

/** The names whose predicate is not `is` and then the name. */
const IRREGULAR: Record<string, string> = {
  "+number": "isNonNegative",
  "+integer": "isNonNegativeInteger",
  "-number": "isNonPositive",
  "-integer": "isNonPositiveInteger",
  absolute: "isAbsolutePath",
  relative: "isRelativePath",
  plain: "isPlainObject",
};

/** What `argward/is` calls the test of a built-in name. */
export function predicateFor(test: Test): string | undefined {
  const name = [...builtins.values()].find((row) => row.test === test)?.rule!.name;
  return (
    name && (IRREGULAR[name] ?? Object.keys(predicates).find((key) => key.toLowerCase() === `is${name}`))
  );
}

/** Up to this many values are compared one by one, as the writer does. */
const FEW = 12;

export function isCondition(node: Node): boolean {
  if (node.kind === "union") return node.branches.every(isCondition);
  if (node.kind === "all") return node.parts.every(isCondition);
  return node.kind === "not" ? isCondition(node.inner) : node.kind === "leaf" || node.kind === "promise";
}

export class Conditions {
  constructor(
    private readonly unit: Unit,
    private readonly writer: CheckWriter,
  ) {}

  /** The expression that holds if `value` fits `node`, which `isCondition`. */
  of(node: Node, value: string): string {
    switch (node.kind) {
      case "union":
        return node.branches.map((branch) => this.of(branch, value)).join("||");
      case "all":
        return node.parts
          .map((part) => (part.kind === "union" ? `(${this.of(part, value)})` : this.joinable(part, value)))
          .join("&&");
      case "not":
        return `!(${this.of(node.inner, value)})`;
      case "leaf":
        return this.ofLeaf(node, value);
      default:
        return `${this.unit.predicate("isPromise")}(${value})`;
    }
  }

  private joinable(node: Node, value: string): string {
    const code = this.of(node, value);
    return code.includes("||") ? `(${code})` : code;
  }

  private ofLeaf(leaf: Leaf, value: string): string {
    const { unit, writer } = this;
    const { values, range, spelt, rule, expected } = leaf;
    if (acceptsAll(leaf)) return `${unit.predicate("isAny")}(${value})`;
    if (range && !measureOf(range, value))
      return writer.leafCondition(
        { ...leaf, range: { ...range, of: NUMBER } },
        this.measure(leaf, range, value),
      );
    if (spelt) return this.ofNumeral(spelt, value);
    if (values && (values.length > FEW || values.includes(NaN)))
      return `${unit.made(`is ${expected}`, "among", `[${values.map((each) => unit.literal(each)).join(", ")}]`)}(${value})`;
    if (rule?.name === "pattern") {
      const slash = rule.pattern!.lastIndexOf("/");
      const [source, flags] = [rule.pattern!.slice(1, slash), rule.pattern!.slice(slash + 1)];
      return `${unit.made(`is ${expected}`, "matching", quoted(source), quoted(flags))}(${value})`;
    }
    if (rule?.name === "flags")
      return `${unit.made("is flags", "flagsTest", `[${rule.values!.join(", ")}]`)}(${value})`;
    if (rule?.name === "multipleOf")
      return `${unit.made(`is ${expected}`, "multipleTest", `${rule.step}`)}(${value})`;
    // Written out, these two spare the module an import.
    if (rule?.name === "anynumber") return `typeof ${value}==="number"`;
    return rule?.name === "function" ? `typeof ${value}==="function"` : writer.leafCondition(leaf, value);
  }

  private measure({ expected }: Leaf, { of }: Range, value: string): string {
    const { unit } = this;
    if (expected === NON_EMPTY) return `${unit.helper("sizeOf")}(${value})`;
    if (of === (STRING | CODE_POINTS)) return `${unit.helper("countCodePoints")}(${value})`;
    return `${unit.helper("measure")}(${value}${of & CODE_POINTS ? ",true" : ""})`;
  }

  /** As `spec/names/numeral.ts` reads it. */
  private ofNumeral(spelt: Node, value: string): string {
    const { unit } = this;
    const { categories } = spelt;
    const mayBeBig = !!(categories & BIGINT) && (categories | NULLISH) !== EVERYTHING;
    const readings = [...(mayBeBig ? [",true"] : []), ...(!mayBeBig || categories & NUMBER ? [""] : [])];
    const fits = readings.map((big) => this.of(spelt, `${unit.helper("numberIn")}(${value}${big})`));
    return `${unit.predicate("isNumericString")}(${value})&&(${fits.join("||")})`;
  }
}
