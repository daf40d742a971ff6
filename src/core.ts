// The package's one core. `argward` passes on its public names, and `argward/schema` and `--compile` import the others, so that a
// program with both has each part once. No user can import this file.
export * from "./index";

export { asksFor, mayBeAbsent, readField } from "./engine/access";
export { type Builder, must } from "./engine/codegen/builder";
export { type CheckWriter, createCheckWriter, hasSimpleKeys, measureOf } from "./engine/codegen/checks";
export { fieldsOf } from "./engine/explain/branches";
export { containerTag, hidesContents } from "./engine/hidden-contents";
export { passes as passesHot, passesCold } from "./engine/run";
export { invalid } from "./errors/spec-error";
export { series } from "./errors/text/english";
export { cut, keyText, literalText } from "./errors/text/one-line";
export type { Contract } from "./guard/contract";
export { readGuardSpec } from "./guard/guard-spec";
export { signatureOf } from "./guard/plan";
export { awaitedBy } from "./guard/promises";
export { isYes } from "./guard/conditions";
export { conditionFailure, returnFailure } from "./guard/failures";
export { shared } from "./interop/record";
export { isAsyncFunction, isMap, isPlainObject, isSet } from "./is";
export { itemSourceOf } from "./is/collections";
export { describe } from "./report/expected";
export { toThrown } from "./report/raise";
export { ruleOf } from "./report/rule";
export { tooManyArguments } from "./report/sentence";
export { builtins } from "./spec/names/builtins";
export { arrayOf } from "./spec/names/generics";
export { composed } from "./spec/read/composed";
export { readOptions } from "./spec/read/options";
export { readReturn, readValue } from "./spec/read/read";
export { createScope, globalScope } from "./spec/scope/scope";
export { isRange, NON_EMPTY } from "./spec/tree/bounds";
export {
  ANY,
  describedAs,
  intersection,
  isOnlyNullish,
  NEVER,
  literals,
  optional as optionalNode,
  shape,
  union,
  valuesOf,
  wordsOf,
} from "./spec/tree/build";
export { importTree } from "./spec/tree/exchange";
export { acceptsAll, checkedOthers, ignoresItems, ignoresRest, mistakesForms } from "./spec/tree/unchecked";
export { check as checkIn } from "./values/checks";
export { converted } from "./values/decode/decode";
export { put } from "./values/decode/entries";
export { targetOf } from "./values/decode/targets";
export { predicate as predicateIn } from "./values/predicate";
