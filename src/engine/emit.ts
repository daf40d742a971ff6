import { isBoolean, isInteger, isNull, isNumber, isString, isUndefined } from "../is";
import { ANY } from "../spec/build";
import { ARRAY, NUMBER, NUMERIC, STRING, SYMBOL, UNDEFINED } from "../spec/categories";
import {
  type Leaf,
  type List,
  type Node,
  RECURSIVE,
  type Ref,
  type Shape,
  type Test,
  type Union,
} from "../spec/node";
import { asksFor, canHaveShape, LONG, readField } from "./access";
import { closureOver, closureTest } from "./closures";
import { generate } from "./generate";
import { tagOf } from "./tags";
import { follow, mustStop, trip } from "./trip";

/** Nodes per generated function. Engines do not optimise very long functions. */
const BUDGET = 400;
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

/** Writes the statements of one generated function. */
export interface Emitter {
  /** The name under which the code knows `value`. */
  bind: (value: unknown) => string;
  /** Statements that run `fail` if the variable `value` does not fit `node`, and otherwise fall through. */
  check: (node: Node, value: string, fail: string) => string;
  /** Statements that run `fail` unless one of the alternatives falls through. */
  either: (alternatives: ((fail: string) => string)[], fail: string) => string;
  /** Statements that check the items of `items` from the index `from` on. */
  each: (item: Node, items: string, from: number, fail: string) => string;
  /** What must go before the checks written so far: it leaves by `statement` if Object.prototype has gained a key that they read. */
  ifPolluted: (statement: string) => string;
  /** The value of `source`, an expression made of the parts above. Nothing, where the platform forbids that. */
  build: <T>(source: string) => T | undefined;
}

/**
 * `enter` makes a test that starts a trip through a recursive spec. Without it, the function is itself on a
 * trip and has the variable `depth`. It is called `self`, and tests the link `own`.
 */
export function createEmitter(enter?: (node: Node) => Test, own?: Ref): Emitter {
  const constants: unknown[] = [];
  const plainKeys = new Set<PropertyKey>();
  let budget = BUDGET;
  let names = 0;
  const fresh = (): string => `v${names++}`;

  function bind(value: unknown): string {
    const known = constants.indexOf(value);
    return `c${known < 0 ? constants.push(value) - 1 : known}`;
  }

  const call = (test: Test, value: string): string => `${bind(test)}(${value}${enter ? "" : ",depth"})`;
  const must = (condition: string, fail: string): string => `if(!(${condition}))${fail};`;
  const isAmong = (values: unknown[], value: string): string =>
    values.map((member) => `${value}===${bind(member)}`).join("||");

  function held(node: Node, expression: string, fail: string): string {
    const value = fresh();
    return `const ${value}=${expression};${check(node, value, fail)}`;
  }

  function either(alternatives: ((fail: string) => string)[], fail: string): string {
    const done = fresh();
    const attempts = alternatives.map((write) => {
      const next = fresh();
      return `${next}:{${write(`break ${next}`)}break ${done}}`;
    });
    return `${done}:{${attempts.join("")}${fail}}`;
  }

  function each(item: Node, items: string, from: number, fail: string): string {
    const at = fresh();
    const end = fresh();
    const body = held(item, `${items}[${at}]`, fail);
    return `for(let ${at}=${from},${end}=${items}.length;${at}<${end};${at}++){${body}}`;
  }

  function leafCondition({ test, values, range }: Leaf, value: string): string {
    if (values && values.length <= FEW && !values.includes(NaN)) return isAmong(values, value);
    // A range comes after the spec that it limits, so the category is settled by now.
    const measure =
      range && (!(range.of & ~NUMERIC) ? value : !(range.of & ~(STRING | ARRAY)) && `${value}.length`);
    const inline = INLINE.get(test) ?? test;
    if (!measure) return isString(inline) ? inline.replace("$", value) : `${bind(inline)}(${value})`;
    const lower = `${measure}>${range.minOpen ? "" : "="}${bind(range.min)}`;
    const upper = `${measure}<${range.maxOpen ? "" : "="}${bind(range.max)}`;
    if (range.max === Infinity && !range.maxOpen) return lower;
    return range.min === -Infinity && !range.minOpen ? upper : `${lower}&&${upper}`;
  }

  function field(value: string, key: PropertyKey): string {
    if (key in Object.prototype) return `${bind(readField)}(${value},${bind(key)})`;
    plainKeys.add(key);
    return `${value}[${bind(key)}]`;
  }

  const ifPolluted = (statement: string): string => (plainKeys.size ? `if(polluted())${statement};` : "");

  function build<T>(source: string): T | undefined {
    // The optimiser folds this test away for as long as Object.prototype stays as it is. It is a function of its
    // own to keep the checks short enough to be inlined.
    const isPolluted = [...plainKeys].map((key) => `${bind(key)} in ${bind(Object.prototype)}`).join("||");
    return generate(isPolluted ? `(polluted=>(${source}))(()=>${isPolluted})` : source, constants);
  }

  const isArray = (value: string): string => `${bind(Array.isArray)}(${value})`;

  const isShaped = (shape: Shape, value: string): string =>
    `typeof ${value}==="object"?${value}!==null&&!${isArray(value)}:${bind(canHaveShape)}(${bind(shape)},${value})`;

  function shapeBody({ fields, others }: Shape, value: string, fail: string, checkedKey?: unknown): string {
    const named = fields.map(([key, node]) =>
      key === checkedKey ? "" : held(node, field(value, key), fail),
    );
    if (!others) return named.join("");
    const key = fresh();
    const isNamed = fields.length
      ? `&&!(${isAmong(
          fields.map(([name]) => name),
          key,
        )})`
      : "";
    const body = others.length
      ? check(others[0]![0], key, fail) + held(others[0]![1], `${value}[${key}]`, fail)
      : fail;
    const isOwn = `Object.prototype.hasOwnProperty.call(${value},${key})`;
    return `${named.join("")}for(const ${key} in ${value})if(${isOwn}${isNamed}){${body}}`;
  }

  const hasSimpleKeys = ({ others }: Shape): boolean =>
    !others?.some(([key]) => others.length > 1 || asksFor(key, NUMBER) || asksFor(key, SYMBOL));

  function checkUnion(node: Union, value: string, fail: string): string {
    const alternative = (branch: Node) => (next: string) => check(branch, value, next);
    const tagged = tagOf(node);
    if (
      !tagged?.cases.every(([, shape]) => hasSimpleKeys(shape)) ||
      tagged.cases[0]![0].categories & UNDEFINED
    ) {
      return either(node.branches.map(alternative), fail);
    }
    // The tag is required in the first shape, so a function may be read too. Each case then asks for itself.
    const byTag = (next: string): string => {
      const tag = fresh();
      const cases = tagged.cases.map(([tags, shape]) => (other: string) => {
        budget--;
        const body = shapeBody(shape, value, other, tagged.key);
        const isAllowed = tags.categories & UNDEFINED ? must(isShaped(shape, value), other) : "";
        return must(leafCondition(tags, tag), other) + isAllowed + body;
      });
      const start = must(isShaped(tagged.cases[0]![1], value), next);
      return `${start}const ${tag}=${field(value, tagged.key)};${either(cases, next)}`;
    };
    return either([byTag, ...tagged.rest.map(alternative)], fail);
  }

  function checkArray(node: List, value: string, fail: string): string {
    const loop = each(node.item, value, 0, fail);
    const mayBeSparse = node.item.categories & UNDEFINED;
    return (
      must(isArray(value), fail) +
      (mayBeSparse ? `if(${value}.length>${LONG}){${viaClosure(node, value, fail)}}else ${loop}` : loop)
    );
  }

  function viaClosure(node: Node, value: string, fail: string): string {
    // The children are generated when they are first needed, which for a long sparse array is hardly ever.
    let test: Test | undefined;
    return must(
      call((given, depth) => (test ??= closureOver(node, generatedTest))(given, depth), value),
      fail,
    );
  }

  function check(node: Node, value: string, fail: string): string {
    if (node === ANY) return "";
    if (enter && node.flags & RECURSIVE) return must(call(enter(node), value), fail);
    if (node.size > 1 && node.size > budget) return viaClosure(node, value, fail);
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
      case "ref":
        return must(
          node.resolve === own?.resolve ? `self(${value},depth)` : call(generatedTest(node), value),
          fail,
        );
      case "list":
        if (node.name === "array") return checkArray(node, value, fail);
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
    return viaClosure(node, value, fail);
  }

  return { bind, check, either, each, ifPolluted, build };
}

function generateFunction(node: Node, own?: Ref): Test | undefined {
  const { bind, check, ifPolluted, build } = createEmitter(undefined, own);
  const checks = check(node, "value", "return false");
  const careful = ifPolluted(`return ${bind(closureTest)}(${bind(node)})(value,depth)`);
  // A frame grows with the number of variables in it, so a large body uses up more depth.
  const entry = own
    ? `if((depth<0||--${bind(trip)}.fuel<0)&&${bind(mustStop)}(value,depth))return false;depth-=${node.height + (Math.min(node.size, BUDGET) >> 4)};`
    : "";
  return build(`function self(value,depth){${entry}${careful}${checks}return true}`);
}

/** The test of a node as generated code. Where that turns out to be forbidden, it is made of closures. */
export const generatedTest = (node: Node): Test =>
  (node.cache.generated ??=
    node.kind === "leaf"
      ? node.test
      : node.kind === "ref"
        ? follow(node, (target) => generateFunction(target, node) ?? closureOver(node, generatedTest))
        : (generateFunction(node) ?? closureOver(node, generatedTest)));
