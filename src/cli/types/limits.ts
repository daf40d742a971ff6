// Some types have no end, and some are only huge. These limits keep the output short and the run prompt.
import type { Excursion, Lineage, Site } from "./context";

/** How often one generic type may stand inside itself: for free, and at all. */
const NESTING = {
  object: { free: 2, most: 5 },
  list: { free: 4, most: 10 },
  mapping: { free: 10, most: 20 },
};
/** Without a total, a type that grows in several directions would multiply at each level. */
const MAX_REPEATS = 30;

/** Of a package's types: the levels of objects, the members of one, and the members of all that one leads to. */
export const MAX_DEPTH_ABROAD = 3;
export const MAX_WIDTH_ABROAD = 50;
const MAX_MEMBERS_ABROAD = 120;
/** The required members that stand for a type with too many. */
export const TELLING_MEMBERS = 8;

export const MAX_LITERALS = 5000;

export const ENDLESS = "is a generic type that keeps growing, and is not checked below here";

export const newExcursion = (): Excursion => ({ spare: { members: MAX_MEMBERS_ABROAD }, stops: new Set() });

/** The site inside one more instance of a generic type, or nothing if that type seems to have no end. */
export function descend(site: Site, kind: keyof typeof NESTING, family: string): Site | undefined {
  const { families, spare }: Lineage = site.lineage ?? { families: [], spare: { repeats: MAX_REPEATS } };
  const count = families.filter((other) => other === family).length;
  const { free, most } = NESTING[kind];
  if (count >= most || (count >= free && spare.repeats-- <= 0)) return undefined;
  return { ...site, lineage: { families: [...families, family], spare } };
}
