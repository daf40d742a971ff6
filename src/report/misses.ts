import { closureTest } from "../engine/closures";
import * as is from "../is";
import { ownConstructor, ownValue, somePrototype } from "../is/native";
import { builtins } from "../spec/names/builtins";
import { numberIn } from "../spec/names/numeral";
import { counted, withArticle } from "../errors/text/english";
import { oneLine } from "../errors/text/one-line";
import { valuesOf } from "../spec/tree/build";
import {
  ARRAY,
  BOOLEAN,
  categoryOf,
  CODE_POINTS,
  DATE,
  NUMBER,
  NUMERIC,
  OBJECT,
  STRING,
} from "../spec/tree/categories";
import type { Leaf, Node, Range } from "../spec/tree/node";
import { countCodePoints } from "../spec/tree/size";
import { typeOf } from "./type-of";

// How a value misses its spec. The words name a kind of value, and take nothing from the value but its class.

/** What came, and what its sender or the author of the spec might do about it. */
export type Miss = [received: string, advice?: string];

/** A longer string is no near miss, and is not worth testing again. */
const MAX_RETRIED = 1000;

const acceptedBy = (name: string): string => `"${name}" accepts it`;

function rangeMiss({ min, max, minOpen, maxOpen }: Range, value: number | bigint): Miss | undefined {
  const noun = `a ${typeof value}`;
  if (value <= min && minOpen) return [`${noun} of ${min} or less`];
  if (value >= max && maxOpen) return [`${noun} of ${max} or more`];
  if (value < min) return [`${noun} below ${min}`];
  if (value > max) return [`${noun} above ${max}`];
}

/** The miss that the row of the built-in `name` knows of. */
function hintedMiss(name: string, value: number | string): Miss | undefined {
  if (value === "" || Number.isNaN(value)) return;
  if (is.isInfinite(value))
    return [`${value}, which is not finite`, name === "number" ? acceptedBy("anynumber") : ""];
  const hint = builtins
    .get(name)
    ?.hints.find(([sign]) => (is.isFunction(sign) ? sign(value as never) : sign.test(value as string)));
  const other = hint?.at(2) as string | undefined;
  return hint && [hint[1], other ? acceptedBy(other) : ""];
}

function numeralMiss(spelt: Node, value: string): Miss | undefined {
  if (!value) return;
  if (!is.isNumericString(value)) return ["a string that spells no number"];
  return [`a string spelling ${missOf(spelt, numberIn(value, spelt))?.[0] ?? "another number"}`];
}

function classMiss(wanted: string, isDirect: boolean, value: object): Miss | undefined {
  if (is.isClass(value)) return ["a class", 'is "new" missing?'];
  const isNamesake = (ancestor: object): boolean => {
    const maker = ownConstructor(ancestor);
    return is.isFunction(maker) && ownValue(maker, "name") === wanted;
  };
  if (wanted && (isDirect ? typeOf(value) === wanted : somePrototype(value, isNamesake))) {
    return [`an instance of another class named ${oneLine(wanted, 60)}`, "is its package loaded twice?"];
  }
}

function objectMiss(name: string, value: object): Miss | undefined {
  const type = typeOf(value);
  if (name === "future" || name === "past")
    return is.isDate(value) ? [`a Date that is not in the ${name}`] : undefined;
  // The search inside has found all else that an array or a plain object can hold.
  if (name === "json" && (is.isArray(value) || is.isPlainObject(value))) return ["a circular reference"];
  if (name === "plain" && type === "object") {
    const isTagged = Symbol.toStringTag in value || is.isArguments(value);
    return [
      isTagged ? "a built-in object or a module" : "an object with another prototype",
      acceptedBy("object"),
    ];
  }
  const wanted = name === "codepoints" ? "string" : name.replace(/^any/, "");
  if (type.toLowerCase() !== wanted || categoryOf(value) !== OBJECT) return;
  return [
    is.isBoxed(value)
      ? `a boxed ${type}`
      : `an imitation of ${withArticle(type)}, such as a proxy or a polyfill`,
  ];
}

function leafMiss(leaf: Leaf, value: unknown): Miss | undefined {
  const { range, rule } = leaf;
  if (range && range.of & CODE_POINTS && is.isString(value) && value && !leaf.test(value))
    return [`a string of ${counted(countCodePoints(value), "code point")}`];
  if (range) return categoryOf(value) & NUMERIC ? rangeMiss(range, value as number) : undefined;
  // A user's test is not run a second time.
  if (!rule || leaf.flags || (is.isString(value) && value.length > MAX_RETRIED) || leaf.test(value)) return;
  if (is.isString(value) && leaf.spelt) return numeralMiss(leaf.spelt, value);
  if (is.isString(value) || typeof value === "number") return hintedMiss(rule.name, value);
  if (!is.isObject(value)) return;
  return rule.name === "instanceOf"
    ? classMiss(rule.class!, Object.hasOwn(rule, "direct"), value)
    : objectMiss(rule.name, value);
}

/** The miss that one of the leaves at the top of `node` sees. */
function missByParts(node: Node, value: unknown): Miss | undefined {
  if (!is.isObject(value) && !(node.categories & categoryOf(value))) return;
  const missesOf = (parts: Node[]): Miss[] =>
    parts.map((part) => missByParts(part, value)).filter((miss) => !!miss);
  switch (node.kind) {
    case "leaf":
      return leafMiss(node, value);
    case "list":
      return node.container.test(value) || !is.isObjectLike(value) ? undefined : objectMiss(node.name, value);
    case "ref":
      return missByParts(node.resolve(), value);
    case "all":
      // Another name is no way out where it would drop the other parts.
      return missesOf(node.parts)
        .map<Miss>(([received]) => [received])
        .at(0);
    case "union": {
      const [first, ...others] = missesOf(node.branches);
      return others.every(([received]) => received === first![0]) ? first : undefined;
    }
  }
}

/** Whether `value` is one that `node` rules out by a negation. Any change would let it through, so none is a repair. */
function isRuledOut(node: Node, value: string): boolean {
  if (node.kind === "not") return closureTest(node.inner)(value);
  const parts = node.kind === "union" ? node.branches : node.kind === "all" ? node.parts : [];
  return parts.some((part) => isRuledOut(part, value));
}

/** The miss of a string that would fit after a small repair. */
function repairableMiss(node: Node, value: string): Miss | undefined {
  if (node.flags || !(node.categories & STRING) || value.length > MAX_RETRIED) return;
  if (isRuledOut(node, value)) return;
  const fits = closureTest(node);
  const lower = value.toLowerCase();
  const literals = (node.kind === "union" ? node.branches : [node]).flatMap(
    (branch) => valuesOf(branch) ?? [],
  );
  const isOtherCase = literals.some((literal) => is.isString(literal) && literal.toLowerCase() === lower);
  if (isOtherCase || fits(lower) || fits(value.toUpperCase()))
    return ["a string that differs only in letter case"];
  if (value.trim() && fits(value.trim())) return ["a string with white space at its start or end"];
}

/** The miss of a string that spells what was wanted, as those of a query, a form or the environment do. */
function unparsedMiss({ categories }: Node, value: string): Miss | undefined {
  // A spec that may take anything, such as a where() test, says nothing of what it wants.
  if (categories & STRING && categories & OBJECT) return;
  if (categories & NUMERIC && is.isNumericString(value)) return ["a string that spells a number"];
  if (categories & BOOLEAN && is.isBooleanString(value)) return ["a string that spells a boolean"];
  if (categories & DATE && is.isIsoDate(value.slice(0, 10))) return ["a string that spells a date"];
  if (categories & (ARRAY | OBJECT) && /^[[{]/.test(value)) return ["a string that looks like JSON"];
}

/** How `value` misses `node`, where its type and size do not tell. It may throw, as a proxy can. */
export function missOf(node: Node, value: unknown): Miss | undefined {
  if (is.isString(value))
    return repairableMiss(node, value) ?? missByParts(node, value) ?? unparsedMiss(node, value);
  const isOtherNumber = is.isNumber(value) && (node.categories & (NUMBER | OBJECT)) === NUMBER;
  return missByParts(node, value) ?? (isOtherNumber ? ["another number"] : undefined);
}
