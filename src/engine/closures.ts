import { isBoolean, isInteger, isNumber, isPromise, isString } from "../is";
import {
  acceptsAll,
  checkedOthers,
  ignoresItems,
  ignoresRest,
  mayPassUnread,
  mistakesForms,
} from "../spec/tree/unchecked";
import type { List, Node, Shape, Test, Tuple } from "../spec/tree/node";
import {
  type AnyObject,
  canHaveShape,
  indexesToVisit,
  isIndexed,
  isNumericKey,
  keysOf,
  readField,
  itemsOf,
  tail,
} from "./access";
import { blame, follow, mustStop, recursion } from "./recursion";
import { hidesContents } from "./hidden-contents";

type Compile = (node: Node) => Test;

/** `test(value, depth)`. The commonest tests cost much less written out than called from a place that many share. */
export function runTest(test: Test, value: unknown, depth?: number): boolean {
  if (test === isString) return isString(value);
  if (test === isNumber) return isNumber(value);
  if (test === isInteger) return isInteger(value);
  return test === isBoolean ? isBoolean(value) : test(value, depth);
}

/** A test that stops at the first of `tests` to answer `decisive`. */
const firstToAnswer =
  (decisive: boolean, tests: Test[]): Test =>
  (value, depth) => {
    for (let at = 0; at < tests.length; at++)
      if (runTest(tests[at]!, value, depth) === decisive) return decisive;
    return !decisive;
  };

function listTest(list: List, compile: Compile): Test {
  const isContainer = list.container.test;
  if (ignoresItems(list)) return isContainer;
  const isItem = compile(list.item);
  return (value, depth) => {
    if (!isContainer(value)) return false;
    if (isIndexed(list, value)) {
      const indexes = indexesToVisit(list, value);
      for (let at = 0, { length } = indexes ?? value; at < length; at++) {
        const item = value[indexes ? indexes[at]! : at];
        if (!runTest(isItem, item, depth)) return blame(item);
      }
    } else {
      for (const item of itemsOf(list, value)) if (!isItem(item, depth)) return blame(item);
    }
    return true;
  };
}

function tupleTest({ items, rest }: Tuple, compile: Compile): Test {
  const tests = items.map((item) => !acceptsAll(item) && compile(item));
  const isRest = rest && !ignoresRest(rest) && compile(rest);
  const count = tests.length;
  return (value, depth) => {
    if (!Array.isArray(value) || (!rest && value.length > count)) return false;
    for (let at = 0; at < count; at++) {
      const test = tests[at];
      const item: unknown = test && at < value.length ? value[at] : undefined;
      if (test && !test(item, depth)) return blame(item);
    }
    return !isRest || isRest(tail(value, count), depth);
  };
}

/** Checks the keys that a shape does not name. */
function othersTest(shape: Shape, compile: Compile): Test {
  const named = new Set(shape.fields.map((field) => field[0]));
  const signatures = shape.others!.map(
    ([key, value]) => [key, compile(key), !acceptsAll(value) && compile(value)] as const,
  );
  return (value, depth) => {
    for (const key of keysOf(shape, value as AnyObject)) {
      if (named.has(key)) continue;
      let isCovered = false;
      for (const [spec, isKey, isValue] of signatures) {
        if (!isKey(key, depth) && !(isNumericKey(spec, key) && isKey(Number(key), depth))) continue;
        const held = isValue && (value as AnyObject)[key];
        if (isValue && !isValue(held, depth)) return blame(held);
        isCovered = true;
      }
      if (!isCovered) return false;
    }
    return true;
  };
}

function shapeTest(shape: Shape, compile: Compile): Test {
  const fields = shape.fields.filter((field) => !acceptsAll(field[1]));
  const keys = fields.map((field) => field[0]);
  const tests = fields.map((field) => compile(field[1]));
  const others = checkedOthers(shape);
  const othersFit = others && othersTest(shape, compile);
  const mayMiss = mayPassUnread(shape);
  const isAlwaysAsked = !!others?.length || mistakesForms(shape);
  return (value, depth) => {
    if (!canHaveShape(shape, value)) return false;
    let isBlank = mayMiss;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at]!;
      // Asking for an own key is cheaper than asking Object.prototype, and most fields are own.
      const field = Object.prototype.hasOwnProperty.call(value, key) ? value[key] : readField(value, key);
      if (!runTest(tests[at]!, field, depth)) return blame(field);
      if (field !== undefined) isBlank = false;
    }
    if ((isBlank || isAlwaysAsked) && hidesContents(shape, value)) return false;
    return !othersFit || othersFit(value, depth);
  };
}

/** The closure for one node, over children that `compile` makes. Generated code uses it for the rarer kinds. */
export function closureOver(node: Node, compile: Compile): Test {
  switch (node.kind) {
    case "leaf":
      return node.test;
    case "union":
      return firstToAnswer(true, node.branches.map(compile));
    case "all":
      return firstToAnswer(false, node.parts.map(compile));
    case "not": {
      const test = compile(node.inner);
      return (value, depth) => !test(value, depth);
    }
    case "list":
      return listTest(node, compile);
    case "tuple":
      return tupleTest(node, compile);
    case "shape":
      return shapeTest(node, compile);
    case "promise":
      return isPromise;
    case "ref":
      return follow(node, (target) => {
        const test = compile(target);
        return (value, depth) => {
          const isDue = depth! < 0 || --recursion.untilSample < 0;
          if (isDue && mustStop(value, depth!)) return false;
          return test(value, depth! - target.height);
        };
      });
  }
}

/** The test of a node, made without generating code. */
export const closureTest = (node: Node): Test => (node.cache.closure ??= closureOver(node, closureTest));
