import * as bind from "./bind";
import { globalScope } from "./spec/scope/scope";
import type { Guards } from "./static/api/functions";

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
export const args: Guards.Args = /* @__PURE__ */ bind.bindArgs(globalScope);

/**
 * Checks one argument. `@arg(index, spec)` stands on a method or class, and counts from 0. `@arg(spec)` stands on
 * a parameter in legacy mode, and takes effect through `@guarded` or another of these decorators.
 */
export const arg: Guards.Arg = /* @__PURE__ */ bind.bindArg(globalScope);

/**
 * Checks what a method, a getter or a field's function returns. `"promise<T>"` checks the result as well.
 * A spec that contradicts the return type is a compile error.
 */
export const returns: Guards.Returns = /* @__PURE__ */ bind.bindReturns(globalScope);

/** Checks each item of a generator or an async generator as it is taken. A refused item closes the generator. */
export const yields: Guards.Yields = /* @__PURE__ */ bind.bindYields(globalScope);

/**
 * A rule across arguments. `test` gets them once they fit their specs, and `description` says the rule in errors.
 *
 * @example
 * class Calendar {
 *   \@requires((start, end) => start <= end, "start is not after end")
 *   book(start: Date, end: Date) {}
 * }
 */
export const requires: Guards.Requires = /* @__PURE__ */ bind.bindRequires(globalScope);

/** A rule for the result. `test` gets it, resolved if it is a promise, and then the arguments. */
export const ensures: Guards.Ensures = /* @__PURE__ */ bind.bindEnsures(globalScope);

/**
 * Lets a call through if its arguments fit one of the lists, count included.
 *
 * @example
 * class Files {
 *   \@overloads(["int"], ["path", "plain?"])
 *   open(source: number | string, options?: OpenOptions) {}
 * }
 */
export const overloads: Guards.Overloads = /* @__PURE__ */ bind.bindOverloads(globalScope);

/**
 * Applies the `@arg` parameters of a method or class, and sets options. On a class, the options hold for the
 * constructor and for every member that has one of these decorators, and `specs` guards its methods by a table.
 */
export const guarded: Guards.Guarded = /* @__PURE__ */ bind.bindGuarded(globalScope);

/**
 * Wraps a function so that it checks its arguments, its return value or both. `spec` is a list with a spec for
 * each argument, one spec other than a shape, or `{ args, overloads, returns, name, ...options }`.
 * Parameters without an annotation take their types from it.
 *
 * @example
 * const repeat = guard((text, times = 2) => text.repeat(times), ["string", "int?"]);
 */
export const guard: Guards.Guard = /* @__PURE__ */ bind.bindGuard(globalScope);

/**
 * Guards by a table, which needs a row for each method. A class is changed in place and returned. For an object of
 * functions or a module, the result is a new object.
 *
 * @example
 * guardAll(Orders, { place: ["string", "int{1,99}"], cancel: ["uuid"], log: false });
 */
export const guardAll: Guards.GuardAll = /* @__PURE__ */ bind.bindGuardAll(globalScope);

/**
 * Makes a reader for a function that takes its arguments in several ways. The first pattern that uses every
 * argument wins, and its `index` tells the compiler which `values` there are.
 *
 * @example
 * const read = signatures({ id: "int" }, { path: "string", options: "plain?", done: "function" });
 * const { index, values } = read(["a.txt", callback]);
 */
export const signatures: Guards.Signatures = /* @__PURE__ */ bind.bindSignatures(globalScope);

/**
 * Whether `value` fits `spec`. It narrows the type, with formats as their brands. A failure rules out only
 * types of which every value passes: after `is(x, "int")` fails, `x` may still be a number.
 */
export const is: Guards.Is = /* @__PURE__ */ bind.bindIs(globalScope);

/** Throws unless `value` fits `spec`, whatever the `mode`. It narrows the type, with formats as their brands. */
export const assert: Guards.Assert = /* @__PURE__ */ bind.bindAssert(globalScope);

/** Returns `value` if it fits `spec`, with its type narrowed. Throws if not, whatever the `mode`. */
export const check: Guards.Check = /* @__PURE__ */ bind.bindCheck(globalScope);

/**
 * A value that fits `spec`, made from what JSON or text can hold, such as a `Date` from an ISO string. It throws as
 * `check` does, and never changes `input`.
 *
 * @example
 * const { limit, since } = decode(url.searchParams, { limit: "int{1,100}", since: "Date?" });
 */
export const decode: Guards.Decode = /* @__PURE__ */ bind.bindDecode(globalScope);

/** What is wrong with `value`, or `[]` if it fits `spec`. */
export const explain: Guards.Explain = /* @__PURE__ */ bind.bindExplain(globalScope);

/** Compiles `spec` into a type guard that is also a spec and a Standard Schema. */
export const predicate: Guards.MakePredicate = /* @__PURE__ */ bind.bindPredicate(globalScope);

/** Throws. It compiles only where every case has been handled, as in the `default` of a `switch`. */
export const assertNever: Guards.AssertNever = /* @__PURE__ */ bind.bindAssertNever(globalScope);

/**
 * Adds a name for specs that are read afterwards. It may refer to itself, and `description` is what errors call
 * it. The compiler learns of the name through `Types`.
 */
export const define: Guards.Define = /* @__PURE__ */ bind.bindDefine(globalScope);

/** Changes the default options. An option given as `undefined` goes back to its default. */
export const configure: Guards.Configure = /* @__PURE__ */ bind.bindConfigure(globalScope);

export { createGuards } from "./bind";
export { type Failure, type FailureKind, GuardError, isGuardError } from "./errors/guard-error";
export { inspect } from "./report/inspect";
export type { Issue, IssueCode, Rule } from "./errors/issue";
export { typeOf } from "./report/type-of";
export type * from "./is/brands";
export type { Json } from "./is/graph";
export type { TypeGuard } from "./static/narrow/narrow";
export type { Options } from "./spec/scope/options";
export { annotate } from "./spec/combinators/annotate";
export { exact } from "./spec/combinators/exact";
export { instanceOf } from "./spec/combinators/instance-of";
export { lazy } from "./spec/combinators/lazy";
export { like } from "./spec/combinators/like";
export { enumOf, oneOf } from "./spec/combinators/literals";
export { multipleOf } from "./spec/combinators/multiple-of";
export { extend, omit, partial, pick } from "./spec/combinators/derived-shapes";
export {
  allOf,
  anyOf,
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
} from "./spec/combinators/structures";
export { builtIn } from "./spec/combinators/built-in";
export { where } from "./spec/combinators/where";
export { OTHERS } from "./spec/read/read";
export { SpecError } from "./errors/spec-error";
export type { Combinator, Spec, Types } from "./static/parse/spec";
export type { GuardDecorator } from "./static/api/decorator";
export type { GuardOptions } from "./static/api/guard";
export type { AssertOptions, GuardedOptions, Guards } from "./static/api/functions";
export type { Infer } from "./static/api/infer";
export type { Predicate } from "./static/api/predicate";
export type { Param, ParamOptions, SignatureReader } from "./static/api/signatures";
export type { Table, TableDecorator } from "./static/api/table";
export { param } from "./guard/signatures/pattern";
export { kindsOf } from "./values/kinds-of";
