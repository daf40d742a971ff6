import { type AnyFunction, isFunction, isObjectLike } from "../../is";
import { invalid } from "../../errors/spec-error";
import { nameOf } from "../../guard/wrapper/function-wrapper";
import { keepAccessorGuarded } from "../accessors";
import { applyPendingOptions } from "../class-options";
import { decorate } from "../decorate";
import { bindThroughGuard, guardOwnCopy, guardValue } from "../fields";
import { type Declaration, type Descriptor, type MemberKind, memberName, PARTS, partsOf } from "../member";
import { classMember, memberFor } from "../registry";
import { misplaced, type Usage } from "./usage";

// The adapter for standard decorators, which get a value and a context.

export interface Context {
  kind: string;
  name: string | symbol | undefined;
  static?: boolean;
  private?: boolean;
  metadata?: object;
  access?: { has?: AnyFunction };
  addInitializer: (initializer: (this: object) => void) => void;
}

export const isContext = (second: unknown): second is Context =>
  isObjectLike(second) && Object.hasOwn(second, "kind");

const declare = (kind: MemberKind, context: Context, declared: AnyFunction | undefined): Declaration => ({
  kind,
  key: context.name,
  isStatic: kind === "class" || context.static === true,
  isPrivate: context.private === true,
  isLegacy: false,
  declared,
  identity: context.access?.has,
  holder: kind === "class" ? declared : undefined,
});

function decorateClass(usage: Usage, context: Context, made: AnyFunction): unknown {
  const member = classMember(declare("class", context, made));
  usage.onClass(member, made, context.metadata);
  context.addInitializer(() => member.layers.forEach(({ wrapper }) => wrapper?.onDefined?.()));
  return decorate(member, made, usage);
}

function decorateField(usage: Usage, context: Context): unknown {
  const member = memberFor(declare("field", context, undefined), context.metadata);
  decorate(member, undefined, usage);
  const layer = member.layers.at(-1)!;
  return function (this: object, value: unknown): unknown {
    if (!isFunction(value))
      invalid(`${memberName(member, this)} is guarded, so it must start with a function.`);
    applyPendingOptions(member, this);
    return guardValue(member, layer, this, value);
  };
}

function decorateFunction(usage: Usage, context: Context, kind: MemberKind, body: AnyFunction): AnyFunction {
  const member = memberFor(declare(kind, context, body), context.metadata);
  const known = member.layers.length;
  const outer = decorate(member, body, usage)!;
  const added = member.layers[known];
  const mayBeBound = kind === "method" && !member.isPrivate;
  // A function of another name is one that a decorator has put there, and other classes may have it too.
  if (mayBeBound && nameOf(member.declared!) === member.key) bindThroughGuard(member);
  if (added) {
    let isUnseenAccessor = context.kind === "accessor";
    context.addInitializer(function () {
      applyPendingOptions(member, this);
      if (isUnseenAccessor) keepAccessorGuarded(member, added);
      isUnseenAccessor = false;
      if (mayBeBound && Object.hasOwn(this, member.key!)) guardOwnCopy(member, added, this);
    });
  }
  return outer;
}

/** An `accessor` field is a getter and a setter. Each decorator goes to the half that it fits. */
function decorateAccessor(usage: Usage, context: Context, halves: Descriptor): Descriptor {
  const fitting = partsOf(halves).filter((part) => usage.kinds.includes(PARTS[part]));
  return Object.fromEntries(
    fitting.map((part) => [part, decorateFunction(usage, context, PARTS[part], halves[part]!)]),
  );
}

export function applyStandard(usage: Usage, value: unknown, context: Context): unknown {
  if (context.kind === "accessor") return decorateAccessor(usage, context, value as Descriptor);
  const kind = context.kind as MemberKind;
  if (!usage.kinds.includes(kind)) misplaced(usage, kind, kind === "class" ? undefined : context.name);
  if (kind === "class") return decorateClass(usage, context, value as AnyFunction);
  if (kind === "field") return decorateField(usage, context);
  return decorateFunction(usage, context, kind, value as AnyFunction);
}
