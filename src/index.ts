import * as bind from "./bind";
import { globalScope } from "./scope/scope";

export const args = /* @__PURE__ */ bind.bindArgs(globalScope);
export const arg = /* @__PURE__ */ bind.bindArg(globalScope);
export const returns = /* @__PURE__ */ bind.bindReturns(globalScope);
export const overloads = /* @__PURE__ */ bind.bindOverloads(globalScope);
export const guarded = /* @__PURE__ */ bind.bindGuarded(globalScope);
export const guard = /* @__PURE__ */ bind.bindGuard(globalScope);
export const signatures = /* @__PURE__ */ bind.bindSignatures(globalScope);
export const is = /* @__PURE__ */ bind.bindIs(globalScope);
export const assert = /* @__PURE__ */ bind.bindAssert(globalScope);
export const check = /* @__PURE__ */ bind.bindCheck(globalScope);
export const explain = /* @__PURE__ */ bind.bindExplain(globalScope);
export const predicate = /* @__PURE__ */ bind.bindPredicate(globalScope);
export const assertNever = /* @__PURE__ */ bind.bindAssertNever(globalScope);
export const define = /* @__PURE__ */ bind.bindDefine(globalScope);
export const configure = /* @__PURE__ */ bind.bindConfigure(globalScope);
export { createGuards } from "./bind";
export type { IssueCode } from "./engine/faults";
export { type Failure, type FailureKind, GuardError } from "./errors/guard-error";
export { inspect } from "./errors/inspect";
export type { Issue } from "./errors/issues";
export { typeOf } from "./errors/type-of";
export { param } from "./guard/pattern";
export type * from "./is/brands";
export type { Options } from "./scope/options";
export {
  allOf,
  anyOf,
  enumOf,
  exact,
  instanceOf,
  lazy,
  like,
  mapOf,
  named,
  not,
  nullable,
  oneOf,
  optional,
  promiseOf,
  recordOf,
  rest,
  setOf,
  tuple,
  where,
} from "./spec/combinators";
export { OTHERS } from "./spec/read";
export { SpecError } from "./spec/spec-error";
export { kindsOf } from "./values/kinds-of";
