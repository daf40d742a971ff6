import { fieldsOf, isRange, literals, must, valuesOf } from "../../core";
import {
  type Field,
  type Intersection,
  type Negation,
  type Node,
  RECURSIVE,
  type Union,
} from "../../spec/tree/node";
import type { Body } from "./body";
import { isCondition } from "./conditions";
import { rightKindsOf } from "./demands";
import { shapeKeys } from "./objects";

// Unions, intersections and negations that no one expression decides. Each is a function, which returns at the first
// sign that the value fits. No union here has a branch for null or undefined.

const literalsAt = (branch: Node, key: Field[0]): Node | undefined =>
  fieldsOf(branch).find(([other, node]) => other === key && valuesOf(node))?.[1];

interface Tagged {
  key: Field[0];
  cases: [tag: Node, branch: Node][];
}

/** A key whose literals tell the objects among `branches` apart. */
function tagOf(branches: Node[]): Tagged | undefined {
  const objects = branches.filter((branch) => fieldsOf(branch).length);
  if (objects.length < 2) return;
  for (const [key] of fieldsOf(objects[0]!)) {
    const cases = objects.map((branch) => [literalsAt(branch, key)!, branch] as Tagged["cases"][number]);
    const values = cases.flatMap(([tag]) => (tag ? valuesOf(tag)! : [undefined]));
    if (!values.includes(undefined) && new Set(values).size === values.length) return { key, cases };
  }
}

const kindsOf = (branches: Node[]): number =>
  branches.reduce((all, branch) => all | (rightKindsOf(branch) ?? 0), 0);

function byTag(body: Body, node: Union, { key, cases }: Tagged, value: string): string {
  const { unit, demands, functions } = body.module;
  const others = node.branches.filter((branch) => !cases.some((entry) => entry[1] === branch));
  const early = others.length
    ? `if(${others.map((branch) => body.passes(branch, value)).join("||")})return;`
    : "";
  const fail = body.refusal(demands.of(node, value, kindsOf(others)), value);
  const tag = body.variable(key, "tag", body.placeIn(value, body.literal(key), value));
  const branches = cases.map(([tags, branch]) => {
    const isOwn = branch.kind === "shape" && !functions.typeNameOf(branch);
    const checks = isOwn
      ? `{${shapeKeys(body, branch, value, fail, key)}return;}`
      : `return ${body.verdict(branch, value)};`;
    return `if(${body.conditions.of(tags, tag)})${checks}`;
  });
  const unknown = body.refusal(demands.of(literals(cases.flatMap(([tags]) => valuesOf(tags)!)), tag), tag);
  return `${early}${must(`${unit.helper("isShape")}(${value})`, fail)}const ${tag}=(${body.viewOf(value, [key])})${body.access(key)};${branches.join("")}${unknown};`;
}

export function unionBody(body: Body, node: Union, value: string): string {
  const tagged = tagOf(node.branches);
  if (tagged) return byTag(body, node, tagged, value);
  const { unit, demands } = body.module;
  const simple = node.branches.filter((branch) => isCondition(branch) && rightKindsOf(branch) !== undefined);
  const others = node.branches.filter((branch) => !simple.includes(branch));
  const early = simple.length
    ? `if(${simple.map((branch) => body.conditions.of(branch, value)).join("||")})return;`
    : "";
  const faults = others.map(() => body.variable("missed", "missed"));
  const tries = others.map(
    (branch, at) => `const ${faults[at]}=${body.verdict(branch, value)};if(!${faults[at]})return;`,
  );
  // A negation is there for what stands in for the type, such as an object with the methods of a Map.
  const [meant, second] = node.branches.filter((branch) => branch.kind !== "not");
  const inner = !second && others.includes(meant!) ? faults[others.indexOf(meant!)] : undefined;
  const whole = `return ${unit.helper("noBranch")}(${demands.of(node, value, kindsOf(simple))},${value},[${faults.join()}]);`;
  return `${early}${tries.join("")}${inner ? `if(${inner}.path.length)return ${inner};` : ""}${whole}`;
}

export function intersectionBody(body: Body, node: Intersection, value: string): string {
  const { unit, demands } = body.module;
  const verdicts: string[] = [];
  const statements = node.parts.map((part) => {
    const earlier = [...verdicts];
    const name = body.variable("missed", "missed");
    verdicts.push(name);
    if (!isCondition(part) || rightKindsOf(part) === undefined) {
      // As in the walker, a recursive part waits for those before it.
      const isSkipped =
        earlier.length && part.flags & RECURSIVE && part.kind !== "shape"
          ? `${earlier.join("||")}?void 0:`
          : "";
      return `const ${name}=${isSkipped}${body.verdict(part, value)};`;
    }
    // Bounds cannot measure what the spec before them has refused.
    const isSettled = isRange(part)
      ? earlier.map((other) => `${unit.helper("isWhole")}(${other})||`).join("")
      : "";
    return `const ${name}=${isSettled}${body.conditions.of(part, value)}?void 0:${unit.helper("fault")}(${demands.of(part, value)},${value});`;
  });
  const isBounded = node.expected || node.parts.some(isRange) ? ",true" : "";
  return `${statements.join("")}if(${verdicts.join("||")})return ${unit.helper("notAll")}(${demands.of(node, value, 0)},[${verdicts.join()}]${isBounded});`;
}

export const negationBody = (body: Body, node: Negation, value: string): string =>
  `if(${body.passes(node.inner, value)})${body.refusal(body.module.demands.of(node, value), value)};`;
