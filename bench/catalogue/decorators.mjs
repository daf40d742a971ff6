// Each decorator in each of its places, in both modes.
import { uses as legacy } from "../.work/decorated/legacy.mjs";
import { uses as standard } from "../.work/decorated/standard.mjs";
import { same } from "./cases.mjs";
import { others } from "./others.mjs";

const USES = { standard, legacy };

export const runOthers = others("method", "promise", "requires", "ensures", "yields");

export const head = ["Decorator", ...Object.keys(USES)];

export const rows = standard.map(({ title, modes }, at) => ({
  title,
  cells: Object.entries(USES).map(([mode, uses]) => modes.includes(mode) && { good: same, ...uses[at] }),
}));
