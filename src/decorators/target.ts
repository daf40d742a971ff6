import { className } from "../errors/type-of";
import { isFunction, isObject } from "../is";
import { ownValue, somePrototype } from "../is/native";
import { type Descriptor, type Site, slotsOf } from "./site";

/** The link of a receiver's chain that declares `key`: the one that holds `shell`, or else the furthest with that key. */
export function findHolder(receiver: unknown, key: PropertyKey, shell: unknown): object | undefined {
  if (!isObject(receiver)) return;
  let holder: object | undefined;
  const visit = (link: object): boolean => {
    const descriptor: Descriptor | undefined = Object.getOwnPropertyDescriptor(link, key);
    if (descriptor && (!holder || Object.getPrototypeOf(link))) holder = link;
    return !!descriptor && slotsOf(descriptor).some((slot) => descriptor[slot] === shell);
  };
  if (!visit(receiver)) somePrototype(receiver, visit);
  return holder;
}

function nameOf(holder: unknown): string {
  if (!isObject(holder)) return "";
  const maker = isFunction(holder)
    ? holder
    : Object.hasOwn(holder, "constructor") && ownValue(holder, "constructor");
  return isFunction(maker) ? String(maker.name) : className(holder);
}

/** `"Orders.place"`, or `"place"` where the class is not known. `holder` is a class, a prototype or an instance. */
export function targetName({ key, context }: Pick<Site, "key" | "context">, holder: unknown): string {
  if (key === undefined) return String(context?.name ?? "") || nameOf(holder) || "anonymous";
  const owner = nameOf(holder);
  return typeof key === "symbol" ? `${owner}[${key.description ?? ""}]` : `${owner && `${owner}.`}${key}`;
}
