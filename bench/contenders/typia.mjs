import * as checks from "../.work/typia/checks.mjs";
import { refuse } from "./forms.mjs";

// Code that is compiled ahead of time shares nothing between checks, so any other functions will do.
export { distinct } from "./hand.mjs";

const { isText, isTimes } = checks;

const checking = (fits) => (body) => (value) => (fits(value) ? body(value) : refuse());

export const guards = {
  scalars: (body) => (text, times) => (isText(text) && isTimes(times) ? body(text, times) : refuse()),
  nested: checking(checks.isOrder),
  rows: checking(checks.areRows),
  union: checking(checks.isEvent),
  tree: checking(checks.isTree),
  record: checking(checks.isRecord),
  format: checking(checks.isUuid),
  map: checking(checks.isMap),
  "small-map": checking(checks.isMap),
};
