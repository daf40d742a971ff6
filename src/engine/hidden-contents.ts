import { isMap, isPromise, isSet, isString } from "../is";
import { PROMISE } from "../tree/categories";
import { checkedOthers } from "../tree/unchecked";
import type { Shape } from "../tree/node";
import { type AnyObject, hasField } from "./access";

const CONTAINER = /^((Weak)?(Map|Set)|Headers|URLSearchParams|FormData|.* Iterator|(Async)?Generator)$/;

/** Whether `value` keeps its contents where no key shows them. */
function isContainer(value: AnyObject): boolean {
  const tag = Symbol.toStringTag in value && value[Symbol.toStringTag];
  return isString(tag) && (CONTAINER.test(tag) || isMap(value) || isSet(value));
}

/**
 * Whether `value`, which fits the fields of `shape`, is a promise or a container whose contents the shape would
 * miss. It asks with `in` first, so a getter or a strict proxy sees no read of a key that is not there.
 */
export function hidesContents(shape: Shape, value: AnyObject): boolean {
  const isPromised = !(shape.categories & PROMISE) && "then" in value && isPromise(value);
  const isFilled = !!shape.others && isContainer(value);
  if (!isPromised && !isFilled) return false;
  const others = checkedOthers(shape);
  if (isFilled && others?.length) return true;
  if (shape.fields.some(([key]) => hasField(value, key))) return false;
  // To an index signature, an own `then` is a key like any other.
  return others ? isFilled || !Object.hasOwn(value, "then") : isPromised;
}
