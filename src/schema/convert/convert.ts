import { invalid } from "../../core";
import { UNDEFINED } from "../../spec/tree/categories";
import { type Intersection, type Node, type Ref, UNSAFE_TO_PROBE } from "../../spec/tree/node";
import { both, either, opposite } from "../forms/combine";
import type { JsonSchema } from "../forms/definitions";
import {
  ANYTHING,
  BEYOND_JSON,
  type RecursiveForm,
  described,
  type JsonForm,
  formOf,
  isNothing,
  NOTHING,
} from "../forms/model";
import { writeSchema } from "../forms/write";
import { type Choices, ownChoices } from "../options";
import { listForm, tupleForm } from "./arrays";
import { leafForm } from "./leaves";
import { shapeForm, withoutLookalikes } from "./objects";
import { partForm } from "./parts";
import { type Context, unrepresentable } from "./context";

/** A `lazy` that makes a new spec each time never comes round, and would fill the stack. */
export const MAX_NESTED_REFS = 250;

/** What is known of the spec behind a ref. */
interface RefState extends RecursiveForm {
  isOpen: boolean;
  isRecursive: boolean;
}

function intersectionForm({ parts }: Intersection, context: Context): JsonForm {
  // As in a check, a later part is not looked at once nothing is left.
  return parts.reduce(
    (form, part) => (isNothing(form) ? form : both(form, context.convert(part, context))),
    ANYTHING,
  );
}

/** The conversion of one spec, which remembers the refs that it has met. */
function createConverter(): Context["convert"] {
  const [plainVisits, negatedVisits] = [new Map<object, RefState>(), new Map<object, RefState>()];
  let nested = 0;

  function refForm({ resolve, definedAs, flags }: Ref, context: Context): JsonForm {
    const visits = context.isNegated ? negatedVisits : plainVisits;
    let visit = visits.get(resolve);
    if (!visit) {
      if (++nested > MAX_NESTED_REFS)
        invalid("This spec never comes back to itself. Keep each lazy() in a constant.");
      visits.set(resolve, (visit = { name: "", form: NOTHING, isOpen: true, isRecursive: false }));
      visit.form = convert(resolve(), context);
      visit.isOpen = false;
      nested--;
    }
    // A name that only stands for a `lazy` may stand for another elsewhere.
    if (!context.isNegated) visit.name ||= flags & UNSAFE_TO_PROBE ? resolve().label : definedAs;
    visit.isRecursive ||= visit.isOpen;
    const isInlined = !visit.isRecursive || (!visit.isOpen && isNothing(visit.form));
    return isInlined ? visit.form : formOf({ definition: visit });
  }

  function ownForm(node: Node, context: Context): JsonForm {
    switch (node.kind) {
      case "leaf":
        return leafForm(node, context);
      case "union": {
        const branches = context.isNegated ? node.branches : withoutLookalikes(node.branches);
        return either(branches.map((branch) => convert(branch, context)));
      }
      case "all":
        return intersectionForm(node, context);
      case "not":
        return opposite(convert(node.inner, { ...context, isNegated: !context.isNegated }));
      case "list":
        return listForm(node, context);
      case "tuple":
        return tupleForm(node, context);
      case "shape":
        return shapeForm(node, context);
      case "promise":
        return BEYOND_JSON;
      case "ref":
        return refForm(node, context);
    }
  }

  function convert(node: Node, context: Context): JsonForm {
    const isLenient = ownChoices.get(node.cache)?.unrepresentable === "any";
    const form = described(
      node.description,
      ownForm(node, isLenient ? { ...context, unrepresentable: "any" } : context),
    );
    const { defaultValue } = node;
    return defaultValue === undefined ? form : { ...form, defaultValue };
  }

  return convert;
}

const contextFor = ({ label }: Node, choices: Choices): Context => ({
  ...choices,
  path: label || "value",
  isNegated: false,
  convert: createConverter(),
});

/** The form of `node`, with anything in place of what JSON Schema cannot say. */
export function lenientFormOf(node: Node): JsonForm {
  const context = contextFor(node, { target: "draft-2020-12", unrepresentable: "any" });
  return context.convert(node, context);
}

export function jsonSchemaOf(node: Node, choices: Choices): JsonSchema {
  const context = contextFor(node, choices);
  const form = partForm(node, context);
  // A key may be absent, but a document cannot be `undefined`.
  return writeSchema(node.categories === UNDEFINED ? unrepresentable(node, context) : form, choices.target);
}
