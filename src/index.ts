import * as bind from "./bind";
import * as pattern from "./signatures/pattern";
import { globalScope } from "./scope/scope";
import type { Guards } from "./static/api/functions";
import type { MakeParam } from "./static/api/signatures";

/**
 * Checks the arguments of a method, a setter, a constructor (on the class) or a field that holds a function.
 * A spec that contradicts its parameter's type is a compile error.
 *
 * @example
 * class Orders {
 *   \@args("customer: uuid", { sku: "string+", qty: "int{1,99}" })
 *   place(customer: string, item: Item) {}
 * }
 */
export const args = /* @__PURE__ */ bind.bindArgs(globalScope) as Guards.Args;

/**
 * Checks one argument. `@arg(index, spec)` stands on a method or class, and counts from 0. `@arg(spec)` stands on
 * a parameter in legacy mode, and takes effect through `@guarded` or another of these decorators.
 */
export const arg = /* @__PURE__ */ bind.bindArg(globalScope) as Guards.Arg;

/**
 * Checks what a method, a getter or a field's function returns. `"promise<T>"` checks the result as well.
 * A spec that contradicts the return type is a compile error.
 */
export const returns = /* @__PURE__ */ bind.bindReturns(globalScope) as Guards.Returns;

/**
 * Lets a call through if its arguments fit one of the lists, count included.
 *
 * @example
 * class Files {
 *   \@overloads(["int"], ["path", "plain?"])
 *   open(source: number | string, options?: OpenOptions) {}
 * }
 */
export const overloads = /* @__PURE__ */ bind.bindOverloads(globalScope) as Guards.Overloads;

/**
 * Applies the `@arg` parameters of a method or class, and sets options. On a class, the options hold for the
 * constructor and for every member that has one of these decorators.
 */
export const guarded = /* @__PURE__ */ bind.bindGuarded(globalScope) as Guards.Guarded;

/**
 * Wraps a function so that it checks its arguments, its return value or both. `spec` is a list with a spec for
 * each argument, one spec other than a shape, or `{ args, overloads, returns, name, ...options }`.
 * Parameters without an annotation take their types from it.
 *
 * @example
 * const repeat = guard((text, times = 2) => text.repeat(times), ["string", "int?"]);
 */
export const guard = /* @__PURE__ */ bind.bindGuard(globalScope) as Guards.Guard;

/**
 * Makes a reader for a function that takes its arguments in several ways. The first pattern that uses every
 * argument wins, and its `index` tells the compiler which `values` there are.
 *
 * @example
 * const read = signatures({ id: "int" }, { path: "string", options: "plain?", done: "function" });
 * const { index, values } = read(["a.txt", callback]);
 */
export const signatures = /* @__PURE__ */ bind.bindSignatures(globalScope) as Guards.Signatures;

/**
 * Whether `value` fits `spec`. It narrows the type, with formats as their brands. A failure rules out only
 * types of which every value passes: after `is(x, "int")` fails, `x` may still be a number.
 */
export const is = /* @__PURE__ */ bind.bindIs(globalScope) as Guards.Is;

/** Throws unless `value` fits `spec`, whatever the `mode`. It narrows the type, with formats as their brands. */
export const assert: Guards.Assert = /* @__PURE__ */ bind.bindAssert(globalScope) as Guards.Assert;

/** Returns `value` if it fits `spec`, with its type narrowed. Throws if not, whatever the `mode`. */
export const check = /* @__PURE__ */ bind.bindCheck(globalScope) as Guards.Check;

/** What is wrong with `value`, or `[]` if it fits `spec`. */
export const explain = /* @__PURE__ */ bind.bindExplain(globalScope) as Guards.Explain;

/** Compiles `spec` into a type guard that is also a spec and a Standard Schema. */
export const predicate = /* @__PURE__ */ bind.bindPredicate(globalScope) as Guards.MakePredicate;

/** Throws. It compiles only where every case has been handled, as in the `default` of a `switch`. */
export const assertNever = /* @__PURE__ */ bind.bindAssertNever(globalScope) as Guards.AssertNever;

/**
 * Adds a name for specs that are read afterwards. It may refer to itself, and `description` is what errors call
 * it. The compiler learns of the name through `Types`.
 */
export const define = /* @__PURE__ */ bind.bindDefine(globalScope) as Guards.Define;

/** Changes the default options. An option given as `undefined` goes back to its default. */
export const configure = /* @__PURE__ */ bind.bindConfigure(globalScope) as Guards.Configure;

/**
 * An optional parameter in a pattern of `signatures`, with a default or with relations to earlier parameters.
 *
 * @example
 * signatures({ path: "string", retries: param("int", { default: 3 }) });
 */
export const param = pattern.param as unknown as MakeParam;

export { createGuards } from "./bind";
export { type Failure, type FailureKind, GuardError } from "./errors/guard-error";
export { inspect } from "./messages/inspect";
export type { Issue, IssueCode } from "./errors/issue";
export { typeOf } from "./messages/type-of";
export type * from "./is/brands";
export type { Json } from "./is/graph";
export type { TypeGuard } from "./static/narrow/narrow";
export type { Options } from "./scope/options";
export { instanceOf } from "./combinators/instance-of";
export { lazy } from "./combinators/lazy";
export { like } from "./combinators/like";
export { enumOf, oneOf } from "./combinators/literals";
export {
  allOf,
  anyOf,
  exact,
  mapOf,
  named,
  not,
  nullable,
  optional,
  promiseOf,
  recordOf,
  rest,
  setOf,
  tuple,
} from "./combinators/structures";
export { where } from "./combinators/where";
export { OTHERS } from "./read/read";
export { SpecError } from "./errors/spec-error";
export type { Combinator, Spec, Types } from "./static/parse/spec";
export type { GuardDecorator } from "./static/api/decorator";
export type { GuardOptions } from "./static/api/guard";
export type { AssertOptions, GuardedOptions, Guards } from "./static/api/functions";
export type { Infer } from "./static/api/infer";
export type { Predicate } from "./static/api/predicate";
export type { Param, ParamOptions, SignatureReader } from "./static/api/signatures";
export { kindsOf } from "./values/kinds-of";
