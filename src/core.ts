// The package's one core. `argward` passes on its public names, and `argward/schema` imports the others, so that a
// program with both has each part once. No user can import this file.
export * from "./index";

export { asksFor, mayBeAbsent, readField } from "./engine/access";
export { passesCold } from "./engine/run";
export { invalid } from "./errors/spec-error";
export { series } from "./errors/text/english";
export { cut, keyText, literalText } from "./errors/text/one-line";
export { isAsyncFunction, isPlainObject } from "./is";
export { shared } from "./interop/record";
export { describe } from "./report/expected";
export { builtins } from "./spec/names/builtins";
export { composed } from "./spec/read/composed";
export { readOptions } from "./spec/read/options";
export { readValue } from "./spec/read/read";
export { globalScope } from "./spec/scope/scope";
export { NON_EMPTY } from "./spec/tree/bounds";
export {
  ANY,
  describedAs,
  intersection,
  isOnlyNullish,
  optional as optionalNode,
  shape,
  union,
  valuesOf,
} from "./spec/tree/build";
export { importTree } from "./spec/tree/exchange";
export { acceptsAll, ignoresItems } from "./spec/tree/unchecked";
export { check as checkIn } from "./values/checks";
export { predicate as predicateIn } from "./values/predicate";
