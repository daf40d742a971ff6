import {
  acceptsAll,
  asksFor,
  checkedOthers,
  hasSimpleKeys,
  mayBeAbsent,
  mistakesForms,
  must,
  union,
} from "../../core";
import { NUMBER, PROMISE, STRING, SYMBOL } from "../../spec/tree/categories";
import type { Node, Shape } from "../../spec/tree/node";
import type { Body } from "./body";

/** The helper that refuses a promise or a container for a shape, and what it is told of the shape. */
export function unreadTest(body: Body, shape: Shape): [helper: string, outline: string] {
  const { unit } = body.module;
  const others = checkedOthers(shape);
  const takesPromises = `${!!(shape.categories & PROMISE)}`;
  if (others?.length && !shape.fields.length) return [unit.helper("hidesEntries"), takesPromises];
  const keys = `[${shape.fields.map(([key]) => body.literal(key)).join()}]`;
  const kind = !others ? "open" : others.length ? "indexed" : "closed";
  return [unit.helper("hidesContents"), `${keys},"${kind}",${shape.isWary},${takesPromises}`];
}

const takesEveryKey = (node: Node): boolean =>
  node.kind === "leaf" && !node.refines && !!(node.categories & STRING);

/** The statement that refuses the variable `key`, which no index signature takes. */
function refuseKey(body: Body, { fields, others }: Shape, key: string, holder: string): string {
  const { unit, demands } = body.module;
  const path = body.pathOf(holder, key);
  if (others!.length)
    return `return ${unit.helper("unexpected")}(${demands.ofKey(union(others!.map(([spec]) => spec)))},${key},${path})`;
  const named = fields.flatMap(([name]) => (typeof name === "string" ? unit.literal(name) : []));
  return `return ${unit.helper("strayKey")}(${unit.constant("keys", undefined, "[", named, "]")},${holder},${path})`;
}

/** For the writer's loop over the keys of a shape with one index signature, or none. */
export function key(body: Body, shape: Shape, node: Node, name: string, holder: string): string {
  if (takesEveryKey(node)) return "";
  const refusal = refuseKey(body, shape, name, holder);
  return shape.others!.length ? must(body.passes(node, name), refusal) : `${refusal};`;
}

/** The loop for keys that may be numbers or symbols, or fit several index signatures. Each of those has a say. */
function otherKeys(body: Body, shape: Shape, value: string): string {
  const { unit } = body.module;
  const others = shape.others!;
  const name = body.variable("key", "key");
  const isOpen =
    others.some(([spec]) => takesEveryKey(spec)) && !others.some(([spec]) => asksFor(spec, SYMBOL));
  const fits = (spec: Node): string => {
    const asText = body.passes(spec, name, value);
    if (!asksFor(spec, NUMBER)) return asText;
    const number = `${unit.helper("numberOf")}(${name})`;
    return `${asText}||${number}!==void 0&&(${body.passes(spec, number, value)})`;
  };
  const named = shape.fields.map(([each]) => `${name}===${body.literal(each)}`).join("||");
  const values = others.flatMap(([spec, item]) =>
    acceptsAll(item)
      ? []
      : `if(${fits(spec)}){${body.held(item, `${value}[${name}]`, "item", body.placeIn(value, name, undefined))}}`,
  );
  const covered = isOpen
    ? ""
    : must(others.map(([spec]) => fits(spec)).join("||"), refuseKey(body, shape, name, value));
  const withSymbols = others.some(([spec]) => asksFor(spec, SYMBOL)) ? ",true" : "";
  return `for(const ${name} of ${unit.helper("keysOf")}(${value}${withSymbols})){${named && `if(${named})continue;`}${covered}${values.join("")}}`;
}

/** The checks of a value that can have the shape, but for `checkedKey`. */
export function shapeKeys(
  body: Body,
  shape: Shape,
  value: string,
  fail: string,
  checkedKey?: unknown,
): string {
  const { module } = body;
  const notForm =
    shape.isWary && mistakesForms(shape) ? `if(${module.unit.helper("isForm")}(${value}))${fail};` : "";
  if (hasSimpleKeys(shape) || !checkedOthers(shape))
    return notForm + body.keys(shape, value, fail, checkedKey);
  const named = body.keys({ ...shape, others: undefined, isWary: false }, value, fail, checkedKey);
  const hidden = `if(${unreadTest(body, shape).join("(")},${value}))${fail};`;
  return notForm + named + hidden + otherKeys(body, shape, value);
}

export function shapeChecks(body: Body, shape: Shape, value: string, fail: string): string {
  const { unit } = body.module;
  const optional = shape.fields.filter(([, field]) => mayBeAbsent(field)).length;
  const test = `${unit.helper(optional === shape.fields.length ? "isRecord" : "isShape")}(${value})`;
  // With no optional key, values have few layouts. An optimiser answers `in` from those, which it cannot for `isArray`.
  const isUniform = !optional && shape.fields.length && !checkedOthers(shape)?.length;
  const shortcut = isUniform ? `typeof ${value}==="object"&&${value}!==null&&!("length"in ${value})||` : "";
  return must(shortcut + test, fail) + shapeKeys(body, shape, value, fail);
}
