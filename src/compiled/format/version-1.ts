// All that a compiled module of format 1 may import. Users commit those modules, so none of these may ever change
// its name, its parameters or its meaning. A module that needs otherwise is of another format, with names of its own.
export {
  isWhole as v1IsWhole,
  noBranch as v1NoBranch,
  notAll as v1NotAll,
  orAbsent as v1OrAbsent,
  shifted as v1Shifted,
  strayKey as v1StrayKey,
} from "./combining";
export { fault as v1Fault, unexpected as v1Unexpected, within as v1Within } from "./faults";
export {
  constructing as v1Constructing,
  overloads as v1Overloads,
  returning as v1Returning,
  signature as v1Signature,
  typeSpec as v1TypeSpec,
} from "./functions";
export {
  entriesOfMap as v1EntriesOfMap,
  hidesContents as v1HidesContents,
  hidesEntries as v1HidesEntries,
  indexesOf as v1IndexesOf,
  isForm as v1IsForm,
  isRecord as v1IsRecord,
  isShape as v1IsShape,
  itemsByIndex as v1ItemsByIndex,
  itemsOfIterable as v1ItemsOfIterable,
  itemsOfSet as v1ItemsOfSet,
  keyOrPosition as v1KeyOrPosition,
  keysOf as v1KeysOf,
  notJson as v1NotJson,
  numberOf as v1NumberOf,
  ownView as v1OwnView,
} from "./reading";
export { walk as v1Walk } from "./recursion";
export {
  among as v1Among,
  isDateObject as v1IsDateObject,
  matching as v1Matching,
  measure as v1Measure,
  numberIn as v1NumberIn,
} from "./tests";
export { tail as v1Tail } from "../../engine/access";
export { flagsTest as v1FlagsTest, multipleTest as v1MultipleTest } from "../../spec/tree/number-tests";
export { countCodePoints as v1CountCodePoints, sizeOf as v1SizeOf } from "../../spec/tree/size";
export type { Demand as V1Demand, Value as V1Value, Verdict as V1Verdict } from "./faults";
export type { Attempt as V1Attempt, Steps as V1Steps } from "./recursion";
