import { type AnyFunction, isAsyncFunction, isClass, isFunction, isObject, isPromise, isString } from "../is";
import { ownConstructor, ownValue, somePrototype } from "../is/native";
import * as build from "./build";
import { EVERYTHING, OBJECTS } from "./categories";
import { type BuildTree, composed } from "./composed";
import { canHaveInstances } from "./constructors";
import { enumValues } from "./enums";
import * as generic from "./generics";
import { lazyLink } from "./lazy";
import { specLike } from "./like";
import { CUSTOM, type Node, UNTRIABLE } from "./node";
import { single } from "./read";
import type { NameTable } from "./shared";
import { invalid, refuseAsync } from "./spec-error";
import type { EnumValue } from "./types/enums";
import type { InstanceOf } from "./types/read";
import type { Like } from "./types/samples";
import type { Combinator, Given } from "./types/spec";
import type { AreKnown, OneBranch } from "./types/union";

/** A combinator's static type is a fiction for the compiler, so each export below states its own. */
type Untyped = Combinator<never, never>;

const combinator = (build: BuildTree): Untyped => Object.freeze(composed(build)) as unknown as Untyped;

/** A combinator that builds its node from the nodes of `specs`. */
const over = (specs: unknown[], make: (nodes: [Node, Node, ...Node[]]) => Node): Untyped =>
  combinator((read) => make(specs.map((spec) => single(read(spec))) as [Node, Node]));

function atLeastOne<T>(name: string, items: T[]): T[] {
  return items.length ? items : invalid(`${name}() needs at least one member.`);
}

const widened = (spec: unknown, extra: Node): Untyped =>
  over([spec], ([node]) => ({ ...build.union([node, extra]), label: node.label }));

/** `spec` or `undefined`, so a key or argument may be absent. It does not admit `null`. */
export const optional = <const S extends Given>(spec: S): Combinator<"optional", S> =>
  widened(spec, build.UNDEFINED_LEAF);

/** `spec` or `null`. */
export const nullable = <const S extends Given>(spec: S): Combinator<"nullable", S> =>
  widened(spec, build.NULL_LEAF);

/** A value that fits at least one of `specs`. */
export const anyOf = <const S extends Given[]>(
  ...specs: S
): Combinator<"anyOf", { [I in keyof S]: OneBranch<S[I]> }[number]> =>
  over(atLeastOne("anyOf", specs), build.union);

/** A value that fits all of `specs`, tried in order. */
export const allOf = <const S extends Given[]>(...specs: S): Combinator<"allOf", S> =>
  over(atLeastOne("allOf", specs), build.intersection);

/** Any value that does not fit `spec`. */
export const not = <const S extends Given>(spec: S): Combinator<"not", S> =>
  over([spec], ([node]) => build.negation(node));

/** An array with an item for each of `specs`, of which the last may be `rest(item)`. */
export const tuple = <const S extends Given[]>(...specs: S): Combinator<"tuple", S> =>
  combinator((read) => build.tuple(specs.map(read)));

/** All the remaining items of a tuple or an argument list, each of which must fit `item`. */
export const rest = <const S extends Given>(item: S): Combinator<"spread", Combinator<"array", S>> =>
  over([item], ([node]) => ({ ...build.spread(generic.arrayOf(node)), label: node.label }));

/** `spec`, with a label that errors use in place of its position. */
export function named<const S extends Given>(label: string, spec: S): Combinator<"named", S> {
  if (!isString(label) || !label) invalid("named() takes a label, then a spec.");
  return combinator((read) => ({ ...read(spec), label }));
}

/** An object whose own keys fit `key` and whose values fit `value`. Literal keys are required. */
export const recordOf = <const K extends Given, const V extends Given>(
  key: K,
  value: V,
): Combinator<"recordOf", [K, V]> => over([key, value], (nodes) => generic.recordOf(nodes[0], nodes[1]));

/** A `Map` whose keys fit `key` and whose values fit `value`. */
export const mapOf = <const K extends Given, const V extends Given>(
  key: K,
  value: V,
): Combinator<"mapOf", [K, V]> => over([key, value], (nodes) => generic.mapOf(nodes[0], nodes[1]));

/** A `Set` whose items fit `spec`. */
export const setOf = <const S extends Given>(spec: S): Combinator<"setOf", S> =>
  over([spec], ([node]) => generic.list("set", node));

/** A thenable whose result fits `spec`. Only for a return spec, or a branch of one. */
export const promiseOf = <const S extends Given>(spec: S): Combinator<"promiseOf", S> =>
  over([spec], ([node]) => build.eventual(node));

/** An object that fits `shape` and has no other keys. */
export const exact = <const S extends Given>(shape: S): Combinator<"exact", S> =>
  over([shape], ([node]) =>
    node.kind === "shape" && !node.others?.length
      ? { ...build.shape(node.fields, []), label: node.label, expected: node.expected }
      : invalid("exact() takes a shape that has no OTHERS key or index signature."),
  );

/** One of these very values, compared as a `Set` does. */
export function oneOf<const Values extends unknown[]>(
  ...values: Values
): Combinator<AreKnown<Values> extends true ? "oneOf" : "typed", Values[number]> {
  const node = build.literals(atLeastOne("oneOf", values));
  return combinator(() => node);
}

/** A value of a TypeScript enum, or of an object of constants. What a namespace adds to an enum does not count. */
export function enumOf<const Members extends object, AtCall = true>(
  members: Members,
): Combinator<"oneOf", EnumValue<Members, AtCall>>;
export function enumOf(members: Record<string, unknown>): Untyped {
  if (!isObject(members))
    invalid("enumOf() takes an enum. After a circular import, write lazy(() => enumOf(E)).");
  const node = build.literals(atLeastOne("enumOf", enumValues(members)));
  return combinator(() => node);
}

/**
 * An instance of a class, or of any class with the given name. `direct: true` refuses instances of subclasses.
 */
export function instanceOf<Class extends AnyFunction | string, Direct extends boolean = false>(
  target: Class,
  options?: { direct?: Direct | undefined },
): Combinator<true extends Direct ? "typed" : "instanceOf", InstanceOf<Class>>;
export function instanceOf(target: unknown, options: { direct?: boolean | undefined } = {}): Untyped {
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
    const owner = link && ownConstructor(link);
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

/** A value with the same types as `sample`: `like({ port: 80 })` is `{ port: "number" }`. */
export const like = <T>(sample: T): Combinator<"typed", Like<T>> =>
  combinator((read) => read(specLike(sample)));

/* eslint-disable @typescript-eslint/no-explicit-any -- after another spec in `allOf`, a test knows what it gets */
/** A value that the type guard `test` accepts. `description` completes "must be ..." in an error. */
export function where<T>(test: (value: any) => value is T, description?: string): Combinator<"where", T>;
/**
 * A value for which `test` returns something truthy. `description` completes "must be ..." in an error.
 *
 * @example
 * allOf("int", where((n) => n % 5 === 0, "a multiple of 5"))
 */
export function where(test: (value: any) => unknown, description?: string): Combinator<"where">;
/* eslint-enable @typescript-eslint/no-explicit-any */
export function where(test: (value: unknown) => unknown, description?: string): Untyped {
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
const links = /* @__PURE__ */ new WeakMap<NameTable["defined"], WeakMap<object, Node>>();

/**
 * The spec that `thunk` returns, read at the first check: for a spec that contains itself, or a circular import.
 *
 * @example
 * const tree = { value: "int", children: [lazy(() => tree)] } as const;
 */
// A constraint with a signature would make the compiler read the thunk while `tree` has no type yet.
export function lazy<Thunk extends AnyFunction>(thunk: Thunk): Combinator<"lazy", Thunk> {
  if (!isFunction(thunk) || isClass(thunk))
    invalid("lazy() takes a function that returns a spec: lazy(() => spec).");
  return combinator((_read, names) => {
    const known = links.get(names.table.defined) ?? new WeakMap<object, Node>();
    const link = known.get(thunk) ?? lazyLink(thunk as Thunk & (() => unknown), names);
    links.set(names.table.defined, known.set(thunk, link));
    return link;
  });
}
