import { isMap, isObject, isPromise, isSet, isString } from "../is";
import { PROMISE } from "../spec/tree/categories";
import { checkedOthers, mistakesForms } from "../spec/tree/unchecked";
import type { Shape } from "../spec/tree/node";
import { type AnyObject, hasField } from "./access";

export const CONTAINER =
  /^((Weak)?(Map|Set)|Headers|URLSearchParams|FormData|.* Iterator|(Async)?Generator)$/;

/** The tag of a value that keeps its contents where no key shows them. */
export function containerTag(value: object): string {
  const tag = Symbol.toStringTag in value && value[Symbol.toStringTag];
  return isString(tag) && (CONTAINER.test(tag) || isMap(value) || isSet(value)) ? tag : "";
}

/** It asks with `in` first, so a getter or a strict proxy sees no read of a key that is not there. */
export const isThenable = (value: unknown): boolean => isObject(value) && "then" in value && isPromise(value);

export const hasNoField = ({ fields }: Shape, value: object): boolean =>
  !fields.some(([key]) => hasField(value, key));

/** Whether `shape` would read a member of a query or a form, such as `size`, in place of the entry of that name. */
export const misreadsForm = (shape: Shape, value: object): boolean =>
  shape.isWary && /URLSearchParams|FormData/.test(containerTag(value)) && mistakesForms(shape);

/** Whether `value`, which fits the fields of `shape`, is a promise or a container whose contents the shape would miss. */
export function hidesContents(shape: Shape, value: AnyObject): boolean {
  const isPromised = !(shape.categories & PROMISE) && isThenable(value);
  const others = checkedOthers(shape);
  const isFilled = (shape.isWary || !!others) && !!containerTag(value);
  if (!isPromised && !isFilled) return false;
  if (isFilled && (others?.length || misreadsForm(shape, value))) return true;
  // To an index signature, an own `then` is a key like any other.
  return hasNoField(shape, value) && (isFilled || !others || !Object.hasOwn(value, "then"));
}
