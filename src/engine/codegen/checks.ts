import { isBoolean, isInteger, isNull, isNumber, isString, isUndefined } from "../../is";
import { ANY, NEVER } from "../../spec/tree/build";
import { ARRAY, NUMBER, NUMERIC, OBJECTS, STRING, SYMBOL, UNDEFINED } from "../../spec/tree/categories";
import {
  acceptsAll,
  checkedOthers,
  ignoresItems,
  mayPassUnread,
  mistakesForms,
} from "../../spec/tree/unchecked";
import {
  type Leaf,
  type List,
  type Node,
  type Range,
  RECURSIVE,
  type Shape,
  type Test,
  type Union,
} from "../../spec/tree/node";
import { asksFor, canHaveShape, itemsOf, LONG } from "../access";
import { must, type Builder } from "./builder";
import { blame } from "../recursion";
import { tagOf } from "../tags";
import { hidesContents } from "../hidden-contents";

/** Nodes per generated function. Engines do not optimise very long functions. */
export const BUDGET = 400;
/** Up to this many comparisons are faster than a set lookup. */
const FEW = 12;

/** The commonest predicates as code. The optimiser would inline them too, but not on a path that few calls take. */
const INLINE = new Map<Test, string | Test>([
  [isString, 'typeof $==="string"'],
  [isBoolean, 'typeof $==="boolean"'],
  [isUndefined, "$===void 0"],
  [isNull, "$===null"],
  [isNumber, Number.isFinite],
  [isInteger, Number.isInteger],
]);

/** The expression that a range limits, if it is that simple. The spec before the range has settled the category. */
export function measureOf({ of }: Range, value: string): string | undefined {
  const isOnly = (categories: number): boolean => (of & ~categories) === 0;
  if (isOnly(NUMERIC)) return value;
  return isOnly(STRING | ARRAY) ? `${value}.length` : undefined;
}

/** Whether a `for...in` loop can check the keys that a shape does not name. */
export const hasSimpleKeys = ({ others }: Shape): boolean =>
  !others?.some(([key]) => others.length > 1 || asksFor(key, NUMBER) || asksFor(key, SYMBOL));

/** Writes the checks of one generated function. */
export interface CheckWriter {
  /** Statements that run `fail` if the variable `value` does not fit `node`, and otherwise fall through. */
  check: (node: Node, value: string, fail: string) => string;
  /** The same for the items of the variable `items`, from the index `from` on. */
  each: (item: Node, items: string, from: number, fail: string) => string;
  /** The same for the keys of a value that can have the shape, but for `checkedKey`. */
  shapeBody: (shape: Shape, value: string, fail: string, checkedKey?: unknown) => string;
  /** The expression that holds for a value of the leaf. */
  leafCondition: (leaf: Leaf, value: string) => string;
}

/** What the two back ends do in their own ways: code that is made at run time, and that of `--compile`. */
export interface Calls {
  /** The statements for a ref, or for any other node that the back end writes itself. */
  whole: (node: Node, value: string, fail: string) => string | false;
  /** A call for a node that is too large, or of too rare a kind. */
  separate: (node: Node, value: string) => string;
}

export function createCheckWriter(builder: Builder, calls: Calls): CheckWriter {
  const { bind, fresh, field, either, apart } = builder;
  let budget = BUDGET;

  const isAmong = (values: unknown[], value: string): string =>
    values.map((member) => `${value}===${bind(member)}`).join("||");

  /** `check`, for a part of a value. One that the walker may probe, and that may be large, is blamed for a failure. */
  function checkPart(node: Node, part: string, fail: string, isRepeated?: boolean): string {
    const attempt = (next: string): string => check(node, part, next);
    return node.flags & RECURSIVE || (isRepeated && node.height > 1 && node.categories & OBJECTS)
      ? either([attempt, (next) => must(`${bind(blame)}(${part})`, next)], fail)
      : attempt(fail);
  }

  const held = (
    node: Node,
    expression: string,
    fail: string,
    isRepeated?: boolean,
    part = fresh(),
  ): string =>
    acceptsAll(node) ? "" : `const ${part}=${expression};${checkPart(node, part, fail, isRepeated)}`;

  function each(item: Node, items: string, from: number, fail: string): string {
    const at = fresh();
    const end = fresh();
    const body = held(item, `${items}[${at}]`, fail, true, fresh(items, [at]));
    return body && `for(let ${at}=${from},${end}=${items}.length;${at}<${end};${at}++){${body}}`;
  }

  function leafCondition({ test, values, range }: Leaf, value: string): string {
    if (values && values.length <= FEW && !values.includes(NaN)) return isAmong(values, value);
    const measure = range && measureOf(range, value);
    const inline = INLINE.get(test) ?? test;
    if (!measure) return isString(inline) ? inline.replace("$", value) : `${bind(inline)}(${value})`;
    const lower = `${measure}>${range.minOpen ? "" : "="}${bind(range.min)}`;
    const upper = `${measure}<${range.maxOpen ? "" : "="}${bind(range.max)}`;
    if (range.max === Infinity && !range.maxOpen) return lower;
    return range.min === -Infinity && !range.minOpen ? upper : `${lower}&&${upper}`;
  }

  const isArray = (value: string): string => `${bind(Array.isArray)}(${value})`;

  const isShaped = (shape: Shape, value: string): string =>
    `typeof ${value}==="object"&&${value}!==null&&!${isArray(value)}||${bind(canHaveShape)}(${bind(shape)},${value})`;

  /** Statements that refuse a promise or container. The variables `found` hold the fields that have been read. */
  function refuseUnread(shape: Shape, value: string, found: string[], fail: string): string {
    const isBlank =
      checkedOthers(shape)?.length || mistakesForms(shape) ? [] : found.map((name) => `${name}===void 0&&`);
    // Inline, these two cost next to nothing, and they spare an ordinary object the call.
    const isSuspect = `"then"in ${value}||${bind(Symbol.toStringTag)} in ${value}`;
    return `if(${isBlank.join("")}(${isSuspect})&&${bind(hidesContents)}(${bind(shape)},${value}))${fail};`;
  }

  function shapeBody(shape: Shape, value: string, fail: string, checkedKey?: unknown): string {
    const { fields } = shape;
    const others = checkedOthers(shape);
    const read = fields.filter(([key, node]) => key !== checkedKey && !acceptsAll(node));
    const found = read.map(([key]) => fresh(value, key));
    const named = read.map(([key, node], at) => held(node, field(value, key), fail, false, found[at]));
    if (shape.isWary || mayPassUnread(shape)) named.push(refuseUnread(shape, value, found, fail));
    if (!others) return named.join("");
    const key = fresh(value);
    const keys = fields.map((entry) => entry[0]);
    const isOther = keys.length ? `&&!(${isAmong(keys, key)})` : "";
    const [keySpec, valueSpec] = others.at(0) ?? [NEVER, ANY];
    const body =
      check(keySpec, key, fail) + held(valueSpec, `${value}[${key}]`, fail, true, fresh(value, [key]));
    const isOwn = `Object.prototype.hasOwnProperty.call(${value},${key})`;
    return `${named.join("")}for(const ${key} in ${value})if(${isOwn}${isOther}){${body}}`;
  }

  function checkUnion(node: Union, value: string, fail: string): string {
    const alternative = (branch: Node) => (next: string) => check(branch, value, next);
    const tagged = tagOf(node);
    const isSimple = tagged?.cases.every(([, shape]) => hasSimpleKeys(shape));
    if (!tagged || !isSimple || tagged.cases[0]![0].categories & UNDEFINED) {
      return either(node.branches.map(alternative), fail);
    }
    // The tag is required in the first shape, so a function may be read too. Each case then asks for itself.
    const byTag = (next: string): string => {
      const [tag, done] = [fresh(), fresh()];
      const cases = tagged.cases.map(([tags, shape]) => {
        budget--;
        const label = fresh();
        const other = `break ${label}`;
        const body = shapeBody(shape, value, other, tagged.key);
        const isAllowed = tags.categories & UNDEFINED ? must(isShaped(shape, value), other) : "";
        return `if(${leafCondition(tags, tag)})${label}:{${isAllowed}${body}break ${done}}`;
      });
      const start = must(isShaped(tagged.cases[0]![1], value), next);
      return `${start}const ${tag}=${field(value, tagged.key)};${done}:{${cases.join("")}${next}}`;
    };
    // An optimiser inlines two short functions where it would refuse one long one.
    const shapes = node.flags & RECURSIVE ? byTag : (next: string): string => apart(value, byTag, next);
    return either([shapes, ...tagged.rest.map(alternative)], fail);
  }

  function checkCollection(node: List, value: string, fail: string): string {
    const container = must(`${bind(node.container.test)}(${value})`, fail);
    if (ignoresItems(node)) return container;
    const item = fresh();
    const items = `${bind(itemsOf)}(${bind(node)},${value})`;
    return `${container}for(const ${item} of ${items}){${checkPart(node.item, item, fail, node.name === "set")}}`;
  }

  function checkArray(node: List, value: string, fail: string): string {
    const loop = each(node.item, value, 0, fail);
    const mayBeSparse = loop && node.item.categories & UNDEFINED;
    return (
      must(isArray(value), fail) +
      (mayBeSparse ? `if(${value}.length>${LONG}){${separate(node, value, fail)}}else ${loop}` : loop)
    );
  }

  const separate = (node: Node, value: string, fail: string): string =>
    must(calls.separate(node, value), fail);

  function check(node: Node, value: string, fail: string): string {
    if (acceptsAll(node)) return "";
    const whole = calls.whole(node, value, fail);
    if (whole) return whole;
    if (node.size > 1 && node.size > budget) return separate(node, value, fail);
    budget--;
    switch (node.kind) {
      case "leaf":
        return must(leafCondition(node, value), fail);
      case "union":
        return checkUnion(node, value, fail);
      case "all":
        return node.parts.map((part) => check(part, value, fail)).join("");
      case "not": {
        const refused = fresh();
        return `${refused}:{${check(node.inner, value, `break ${refused}`)}${fail}}`;
      }
      case "list":
        if (node.name === "array") return checkArray(node, value, fail);
        if (node.name === "map" || node.name === "set") return checkCollection(node, value, fail);
        break;
      case "tuple":
        if (node.rest) break;
        return (
          must(`${isArray(value)}&&${value}.length<=${node.items.length}`, fail) +
          node.items
            .map((item, at) => held(item, `${at}<${value}.length?${value}[${at}]:void 0`, fail))
            .join("")
        );
      case "shape":
        if (hasSimpleKeys(node)) return must(isShaped(node, value), fail) + shapeBody(node, value, fail);
    }
    return separate(node, value, fail);
  }

  return { check, each, shapeBody, leafCondition };
}
