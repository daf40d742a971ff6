// Which definitions get a constant, in which order, and what their types are.
import { childrenOf, type Definition, type Form, isCommonplace, targetsOf } from "../model/forms";
import { definitionsUnder, postOrder } from "./graph";

/** A form of this many nodes is shorter than a name for it would make the module. */
const SMALL = 3;
/** The library reads a spec of 100 levels and a million nodes. Past these sizes, one is reached through `lazy`. */
const HEAVY = { height: 30, size: 5000 };
/** A larger type is slow to infer, and too long for a declaration file. */
const MAX_INFERRED_SIZE = 1000;

export interface Constant {
  definition: Definition;
  position: number;
  /** It is too large to be read as a part of another spec. */
  isHeavy: boolean;
  /** A value spec leads to it, and the compiler can afford its type. Any other is just a `Spec`. */
  isInferred: boolean;
}

interface Extent {
  size: number;
  height: number;
}

const ONE_NODE: Extent = { size: 1, height: 1 };

function extentOf(form: Form, extentBehind: (definition: Definition) => Extent): Extent {
  if (form.kind === "shared") return extentBehind(form.definition);
  const extent = { ...ONE_NODE };
  for (const child of childrenOf(form)) {
    const { size, height } = extentOf(child, extentBehind);
    extent.size += size;
    extent.height = Math.max(extent.height, height + 1);
  }
  return extent;
}

/** The definitions that the user named, that are used again, or that contain themselves. */
function chooseHoisted(forms: readonly Form[], definitions: readonly Definition[]): Set<Definition> {
  const uses = new Map<Definition, number>();
  for (const target of [...forms, ...definitions.map(({ form }) => form)].flatMap(targetsOf)) {
    uses.set(target, (uses.get(target) ?? 0) + 1);
  }
  const isWorthNaming = ({ isNamed, form }: Definition): boolean =>
    isNamed && form.kind !== "basic" && form.kind !== "builtIn";
  const hoisted = new Set(definitions.filter(isWorthNaming));
  const inlined = postOrder(
    definitions.filter((definition) => !isWorthNaming(definition)),
    ({ form }) => targetsOf(form).filter((target) => !isWorthNaming(target)),
    (definition) => hoisted.add(definition),
  );
  const extents = new Map<Definition, Extent>();
  for (const definition of inlined) {
    const extent = extentOf(definition.form, (target) => extents.get(target) ?? ONE_NODE);
    const isWorthSharing =
      uses.get(definition)! > 1 &&
      !isCommonplace(definition.form) &&
      (extent.size > SMALL || definition.form.kind === "pattern");
    if (isWorthSharing || extent.height > HEAVY.height) hoisted.add(definition);
    if (!hoisted.has(definition)) extents.set(definition, extent);
  }
  return hoisted;
}

/** The constants for what `forms` use, each after those that it needs. `valueSpecs` are those to infer types for. */
export function planConstants(
  forms: readonly Form[],
  valueSpecs: readonly Form[],
): Map<Definition, Constant> {
  const hoisted = chooseHoisted(forms, definitionsUnder(forms));
  const hoistedIn = (form: Form): Definition[] =>
    targetsOf(form).flatMap((target) => (hoisted.has(target) ? target : hoistedIn(target.form)));
  const wanted = new Set(definitionsUnder(valueSpecs));

  const constants = new Map<Definition, Constant>();
  const extents = new Map<Definition, Extent>();
  const extentBehind = (target: Definition): Extent =>
    hoisted.has(target) ? (extents.get(target) ?? ONE_NODE) : extentOf(target.form, extentBehind);
  for (const definition of postOrder(forms.flatMap(hoistedIn), ({ form }) => hoistedIn(form))) {
    const extent = extentOf(definition.form, extentBehind);
    const isHeavy = extent.size > HEAVY.size || extent.height > HEAVY.height;
    if (!isHeavy) extents.set(definition, extent);
    const isInferred = wanted.has(definition) && !isHeavy && extent.size <= MAX_INFERRED_SIZE;
    constants.set(definition, { definition, position: constants.size, isHeavy, isInferred });
  }
  return constants;
}
