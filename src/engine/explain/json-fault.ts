import { isArray, isJson, isObject, isPlainObject } from "../../is";
import { builtins } from "../../names/builtins";
import type { AnyObject } from "../access";
import { below, fault, type Fault } from "./fault";

/** An array or object whose parts are being visited. An array has no list of keys, since it may be all holes. */
interface Frame {
  holder: AnyObject;
  keys: string[] | undefined;
  at: number;
}

const keyOf = ({ keys, at }: Frame): PropertyKey => (keys ? keys[at]! : at);

/** The first part of `root` that JSON cannot hold, unless that is `root` itself. It keeps its own stack. */
export function faultInsideJson(root: unknown): Fault | undefined {
  const states = new Map<unknown, "open" | "done">();
  const stack: Frame[] = [];

  /** Whether nothing is wrong with `value` so far. */
  function enter(value: unknown): boolean {
    if (!isObject(value)) return isJson(value);
    if (states.has(value)) return states.get(value) === "done";
    if (!isArray(value) && !isPlainObject(value)) return false;
    states.set(value, "open");
    stack.push({ holder: value as AnyObject, keys: isArray(value) ? undefined : Object.keys(value), at: -1 });
    return true;
  }

  for (enter(root); stack.length;) {
    const frame = stack.at(-1)!;
    frame.at++;
    if (frame.at >= ((frame.keys ?? frame.holder).length as number)) {
      states.set(stack.pop()!.holder, "done");
      continue;
    }
    const part = frame.holder[keyOf(frame)];
    if (!enter(part)) {
      const found = fault("value", builtins.get("json"), part);
      return stack.reduceRight((inner, outer) => below(keyOf(outer), inner), found);
    }
  }
}
