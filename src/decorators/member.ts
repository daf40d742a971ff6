import { className } from "../report/type-of";
import type { Contract } from "../guard/contract";
import { nameOption } from "../guard/guard-spec";
import type { Plan } from "../guard/plan";
import { originalOf } from "../guard/wrapper/disguise";
import { nameOf, type Wrapper } from "../guard/wrapper/function-wrapper";
import { type AnyFunction, isFunction, isObject } from "../is";
import { ownConstructor, somePrototype } from "../is/native";
import type { Settings } from "../spec/scope/options";

// What a decorator stands on, in the same terms for both modes.

export type MemberKind = "class" | "method" | "getter" | "setter" | "field";

export type MemberOptions = Partial<Settings & { infer: boolean }>;

/** What an adapter says of a member. */
export interface Declaration {
  readonly kind: MemberKind;
  /** For a class in standard mode its name, and in legacy mode none. */
  readonly key: string | symbol | undefined;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  readonly isLegacy: boolean;
  /** The function as the class declares it, or as near to that as can be seen. A field has none. */
  readonly declared: AnyFunction | undefined;
  /** Where standard mode gives no metadata: a function that the compiler has made for this member alone. */
  readonly identity: AnyFunction | undefined;
  /** The prototype or class that declares the member. Standard mode tells only later. */
  holder: object | undefined;
}

/** Adjacent decorators of one set of guards, which make one wrapper. */
export interface Layer {
  readonly contract: Contract;
  /** Its place among the layers of its member. */
  readonly position: number;
  /** The function that the layer wraps. A field has none yet, nor has a method that is bound for each instance. */
  body: AnyFunction | undefined;
  /** Nothing, while there is nothing to check. */
  wrapper: Wrapper | undefined;
  /** Another decorator has made an accessor of the method, and the layer checks what its getter gives. */
  isOnGetter: boolean;
  /** A field's plans, by the length and kind of its function. Instances share them, and so the generated code. */
  readonly fieldPlans: Map<string, Plan | undefined>;
  /** For a field: the one layer that this and the layer before it make, if they turn out to be adjacent. */
  joined: { before: Layer; layer: Layer } | undefined;
}

export interface Member extends Declaration {
  options: MemberOptions;
  classOptions: MemberOptions;
  /** From the inside out. There are several if a foreign wrapper stands between our decorators. */
  readonly layers: Layer[];
  /** Comes with a rule or a row of a table, so that a program with neither does not carry it. */
  joinGuards: ((member: Member, layer: Layer, plan: Plan) => void) | undefined;
  /** Class options that hold if the member's first instance is one of that class. */
  pendingOptions: [made: AnyFunction, options: MemberOptions][];
}

/** The parts of a descriptor that can hold a function, and the kind of member that each is. */
export const PARTS = { value: "method", get: "getter", set: "setter" } as const;
export type Part = keyof typeof PARTS;
export type Descriptor = Partial<Record<Part, AnyFunction>>;

export const descriptorOf = (holder: object, key: PropertyKey): Descriptor =>
  Object.setPrototypeOf(Object.getOwnPropertyDescriptor(holder, key) ?? {}, null) as Descriptor;

export const partsOf = (descriptor: Descriptor): Part[] =>
  (Object.keys(PARTS) as Part[]).filter(
    (part) => Object.hasOwn(descriptor, part) && isFunction(descriptor[part]),
  );

/** What stands for a class, whichever of its prototype, itself and its guarded subclass is given. */
export const classKeyOf = (holder: object): object =>
  originalOf(isFunction(holder) ? (holder.prototype as object) : holder);

/** What a layer puts in the place of its body. */
export const outerOf = (layer: Layer): AnyFunction | undefined => layer.wrapper?.outer ?? layer.body;

/** Whether one of the member's own functions stands in `descriptor`, with no foreign wrapper over it. */
const standsIn = (member: Member, descriptor: Descriptor): boolean =>
  partsOf(descriptor).some((part) => member.layers.some((layer) => outerOf(layer) === descriptor[part]));

/** The object in a receiver's chain that declares the member: the one where it stands, or the furthest with its key. */
export function findHolder(member: Member, receiver: unknown): object | undefined {
  if (!isObject(receiver)) return;
  let holder: object | undefined;
  const visit = (ancestor: object): boolean => {
    if (!Object.hasOwn(ancestor, member.key!)) return false;
    const isObjectPrototype = !Object.getPrototypeOf(ancestor);
    if (!holder || !isObjectPrototype) holder = ancestor;
    return standsIn(member, descriptorOf(ancestor, member.key!));
  };
  if (!visit(receiver)) somePrototype(receiver, visit);
  return holder;
}

/** The name of a class, given itself, its prototype or an instance. */
function classNameOf(holder: unknown): string {
  if (!isObject(holder)) return "";
  const maker = isFunction(holder) ? holder : ownConstructor(holder);
  return isFunction(maker) ? nameOf(maker) : className(holder);
}

/** `"Orders.place"`, or `"place"` where the class is not known. A constructor has no key. */
export function qualifiedName(holder: unknown, key: Declaration["key"]): string {
  const owner = classNameOf(holder);
  if (key === undefined) return owner || "anonymous";
  if (typeof key === "symbol") return `${owner}[${key.description ?? ""}]`;
  return owner ? `${owner}.${key}` : key;
}

/** What messages call a member. */
export function memberName(member: Member, receiver?: unknown): string {
  const { kind, key, holder, isPrivate, options } = member;
  if (nameOption(options)) return nameOption(options);
  if (kind === "class") return String(key ?? "") || qualifiedName(holder, undefined);
  const isOnReceiver = isPrivate || kind === "field";
  return qualifiedName(holder ?? (isOnReceiver ? receiver : findHolder(member, receiver)), key);
}
