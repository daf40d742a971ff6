import { ignoresItems, mayBeAbsent } from "../../core";
import type { List, Tuple } from "../../spec/tree/node";
import { both, either } from "../forms/combine";
import {
  ANYTHING,
  type Case,
  constraintsOf,
  type JsonForm,
  formOf,
  isNothing,
  limit,
  NOTHING,
  ofTypes,
  takesEvery,
} from "../forms/model";
import { partForm } from "./parts";
import { approximate, inside, type Context, unrepresentable } from "./context";

export function listForm(list: List, context: Context): JsonForm {
  const container = context.convert(list.container, context);
  if (isNothing(container) || (ignoresItems(list) && !list.item.description)) return container;
  // An object with a `length` has items too, under keys that depend on it.
  if (list.name === "arraylike") return unrepresentable(list, context);
  const item = partForm(list.item, inside(context, "[]"));
  const array = formOf({ type: "array", items: { first: [], rest: item } });
  if (list.name === "array") return array;
  // A string is an iterable of its characters.
  if (takesEvery(item, "string")) return either([array, ofTypes("string")]);
  if (isNothing(both(item, ofTypes("string"))))
    return either([array, formOf({ type: "string", max: limit(0) })]);
  return approximate(list, context, either([array, ofTypes("string")]));
}

const NO_FURTHER_ITEMS = formOf({ type: "array", max: limit(0), items: { first: [], rest: NOTHING } });

const canShift = (each: Case): boolean =>
  constraintsOf(each).every((key) => key === "min" || key === "max" || key === "items");

export function tupleForm(tuple: Tuple, context: Context): JsonForm {
  const count = tuple.items.length;
  const first = tuple.items.map((item, at) => partForm(item, inside(context, `[${at}]`)));
  const required = tuple.items.map(mayBeAbsent).lastIndexOf(false) + 1;
  const rest = tuple.rest ? both(context.convert(tuple.rest, context), ofTypes("array")) : NO_FURTHER_ITEMS;
  if (!count) return rest;
  if (!rest.cases.every(canShift)) return unrepresentable(tuple, context);
  // The rest spec judges the further items as an array of their own.
  const shifted = rest.cases.map(({ min, max, items }) => ({
    type: "array" as const,
    min: limit(min?.at ? count + min.at : required),
    max: max && limit(count + max.at),
    items: { first: [...first, ...(items?.first ?? [])], rest: items?.rest ?? ANYTHING },
  }));
  const form = { ...formOf(...shifted), description: rest.description };
  // OpenAPI 3.0 has one schema for all items.
  return context.target === "openapi-3.0" ? approximate(tuple, context, form) : form;
}
