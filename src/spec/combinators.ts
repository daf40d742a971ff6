import { isAsyncFunction, isClass, isFunction, isObject, isPromise, isString } from "../is";
import { ownValue, somePrototype } from "../is/native";
import * as build from "./build";
import { EVERYTHING, OBJECTS } from "./categories";
import { canHaveInstances } from "./constructors";
import * as generic from "./generics";
import { lazyLink } from "./lazy";
import { specLike } from "./like";
import type { Names } from "./names";
import { CUSTOM, type Node, UNTRIABLE } from "./node";
import { RECIPE, type Recipe, single } from "./read";
import { invalid, refuseAsync } from "./spec-error";

export interface Combinator {
  readonly [RECIPE]: Recipe;
}

const combinator = (recipe: Recipe): Combinator => Object.freeze({ [RECIPE]: recipe });

/** A combinator that builds its node from the nodes of `specs`. */
const over = (specs: unknown[], make: (nodes: [Node, Node, ...Node[]]) => Node): Combinator =>
  combinator((read) => make(specs.map((spec) => single(read(spec))) as [Node, Node]));

function atLeastOne<T>(name: string, items: T[]): T[] {
  return items.length ? items : invalid(`${name}() needs at least one member.`);
}

const widened = (spec: unknown, extra: Node): Combinator =>
  over([spec], ([node]) => ({ ...build.union([node, extra]), label: node.label }));

export const optional = (spec: unknown): Combinator => widened(spec, build.UNDEFINED_LEAF);

export const nullable = (spec: unknown): Combinator => widened(spec, build.NULL_LEAF);

export const anyOf = (...specs: unknown[]): Combinator => over(atLeastOne("anyOf", specs), build.union);

export const allOf = (...specs: unknown[]): Combinator =>
  over(atLeastOne("allOf", specs), build.intersection);

export const not = (spec: unknown): Combinator => over([spec], ([node]) => build.negation(node));

export const tuple = (...specs: unknown[]): Combinator => combinator((read) => build.tuple(specs.map(read)));

export const rest = (item: unknown): Combinator =>
  over([item], ([node]) => ({ ...build.spread(generic.arrayOf(node)), label: node.label }));

export function named(label: string, spec: unknown): Combinator {
  if (!isString(label) || !label) invalid("named() takes a label, then a spec.");
  return combinator((read) => ({ ...read(spec), label }));
}

export const recordOf = (key: unknown, value: unknown): Combinator =>
  over([key, value], (nodes) => generic.recordOf(nodes[0], nodes[1]));

export const mapOf = (key: unknown, value: unknown): Combinator =>
  over([key, value], (nodes) => generic.mapOf(nodes[0], nodes[1]));

export const setOf = (spec: unknown): Combinator => over([spec], ([node]) => generic.list("set", node));

export const promiseOf = (spec: unknown): Combinator => over([spec], ([node]) => build.eventual(node));

export const exact = (shape: unknown): Combinator =>
  over([shape], ([node]) =>
    node.kind === "shape" && !node.others?.length
      ? { ...build.shape(node.fields, []), label: node.label, expected: node.expected }
      : invalid("exact() takes a shape that has no OTHERS key or index signature."),
  );

export function oneOf(...values: unknown[]): Combinator {
  const node = build.literals(atLeastOne("oneOf", values));
  return combinator(() => node);
}

export function enumOf(members: Record<string, unknown>): Combinator {
  if (!isObject(members))
    invalid("enumOf() takes an enum. After a circular import, write lazy(() => enumOf(E)).");
  // A numeric member `A = 1` also leaves the entry `1: "A"`.
  const isReverse = (key: string, name: unknown): boolean =>
    isString(name) && typeof members[name] === "number" && `${members[name]}` === key;
  const entries = Object.entries(members).filter(([key, value]) => !isReverse(key, value));
  const node = build.literals(atLeastOne("enumOf", entries).map((entry) => entry[1]));
  return combinator(() => node);
}

export function instanceOf(target: unknown, options: { direct?: boolean | undefined } = {}): Combinator {
  const byName = isString(target);
  if (byName ? !target : !(isFunction(target) && canHaveInstances(target))) {
    invalid("instanceOf() takes a class or its name. After a circular import, write lazy(() => Class).");
  }
  if (!isObject(options) || Object.keys(options).some((key) => key !== "direct")) {
    invalid("The only option of instanceOf() is { direct }.");
  }
  const maker = target as new () => unknown;
  const direct = ownValue(options, "direct");
  const isHome = (link: object | null): boolean => {
    if (!byName) return link === maker.prototype;
    const owner = link && ownValue(link, "constructor");
    return isFunction(owner) && owner.name === target;
  };
  const test = (value: unknown): boolean =>
    isObject(value) &&
    (direct
      ? isHome(Object.getPrototypeOf(value) as object | null)
      : byName
        ? somePrototype(value, isHome)
        : value instanceof maker);
  const name = byName ? target : maker.name || "the given class";
  const node = build.leaf(test, `${direct ? "direct " : ""}instance of ${name}`, OBJECTS);
  return combinator(() => node);
}

export const like = (sample: unknown): Combinator => combinator((read) => read(specLike(sample)));

export function where(test: (value: unknown) => unknown, description?: string): Combinator {
  if (!isFunction(test) || !(description === undefined || isString(description))) {
    invalid("where() takes a function, then an optional description.");
  }
  const holds = (value: unknown): boolean => {
    const verdict = test(value);
    // A promise is truthy, so an async test would let everything through.
    return isPromise(verdict) ? refuseAsync("where() test", verdict) : !!verdict;
  };
  if (isAsyncFunction(test)) refuseAsync("where() test");
  const expected = description || `accepted by ${test.name || "its test"}`;
  const node = build.leaf(holds, expected, EVERYTHING, true, CUSTOM | UNTRIABLE);
  return combinator(() => node);
}

/** One link for each thunk and set of names, so that a spec meets the same link each time it comes round. */
const links = /* @__PURE__ */ new WeakMap<Names["defined"], WeakMap<object, Node>>();

export function lazy(thunk: () => unknown): Combinator {
  if (!isFunction(thunk) || isClass(thunk))
    invalid("lazy() takes a function that returns a spec: lazy(() => spec).");
  return combinator((_read, names) => {
    const known = links.get(names.defined) ?? new WeakMap<object, Node>();
    const link = known.get(thunk) ?? lazyLink(thunk, names);
    links.set(names.defined, known.set(thunk, link));
    return link;
  });
}
