import { type AnyFunction, isClass, isFunction } from "../is";
import type { Defaults } from "../spec/scope/scope";
import { exportTree } from "../spec/tree/exchange";
import type { InferSpecs } from "../interop/record";
import { invalid, warn } from "../errors/spec-error";
import { findMembers, redefine, refuseLocked } from "./class-members";
import { announceClassOptions } from "./class-options";
import { hasMetadataApi, inferSpecs, lackingMetadata } from "./parameter-types";
import { decorateDescriptor } from "./adapters/legacy";
import { descriptorOf, type Member, memberName, type MemberOptions, partsOf, qualifiedName } from "./member";
import { prepareTable } from "./tables/class-table";
import type { ReadTable } from "./tables/rows";
import { waitingIn } from "./parameters";
import { parameterListOf } from "../interop/source/parameter-list";
import { type Usage, usageOf } from "./adapters/usage";

/** Gives each method that has only `@arg` parameters its wrapper. */
export function applyWaitingParameters(made: AnyFunction): void {
  // Each turn takes all the parameters of one method.
  for (let waiting; (waiting = waitingIn(made).find(({ key }) => key !== undefined));) {
    const { scope, key, isStatic, method } = waiting;
    const holder = isStatic ? made : (made.prototype as object);
    const descriptor = descriptorOf(holder, key!);
    if (!partsOf(descriptor).length) invalid(`@arg found no method "${String(key)}".`);
    const usage = usageOf("@arg", ["method", "setter"], scope as Defaults, () => {});
    decorateDescriptor(usage, holder, key!, descriptor, method);
    if (!redefine(holder, key!, descriptor)) refuseLocked(qualifiedName(made, key));
  }
}

const declaresMethods = (made: AnyFunction): boolean =>
  [made, made.prototype as object].some((holder) =>
    Object.getOwnPropertyNames(holder).some((key) => {
      const { value, set } = descriptorOf(holder, key);
      return key !== "constructor" && (isFunction(value) || (holder !== made && !!set));
    }),
  );

/** `infer` on a class reaches only the members that have one of our decorators, since no other has types. */
function reportNoGuardedMember(member: Member, made: AnyFunction, hasConstructorTypes: boolean): void {
  const problem = `"infer" on ${memberName(member)} reaches no member, since none has a guard. Add @guarded to each method that it should check.`;
  if (hasConstructorTypes) {
    if (declaresMethods(made)) warn(problem);
    return;
  }
  const lacksConstructor = isClass(member.declared) && !parameterListOf(member.declared);
  if (member.isLegacy && hasMetadataApi() && lacksConstructor) invalid(problem);
}

/** `@guarded(options)`. */
export function guardedUsage(defaults: Defaults, options: MemberOptions, table?: ReadTable): Usage {
  const inferredFor = ({ isLegacy, holder, key, declared }: Member): ReturnType<typeof inferSpecs> =>
    isLegacy ? inferSpecs(holder!, key, declared!) : undefined;

  function onClass(member: Member, made: AnyFunction, classKey: object | undefined): void {
    if (member.isLegacy) applyWaitingParameters(made);
    const found = findMembers(made, classKey);
    const applyTable = table && prepareTable(made, [found], table, options);
    let hasInferred = false;
    const infer: InferSpecs = (holder, key, method, name) => {
      hasInferred = true;
      const inferred = member.isLegacy ? inferSpecs(holder, key, method as AnyFunction) : undefined;
      return (inferred ?? lackingMetadata(name)).map(exportTree);
    };
    const guardedMembers = announceClassOptions(made, found, options, infer);
    applyTable?.();
    if (!options.infer) return;
    const hasConstructorTypes = !!inferredFor(member);
    if (!guardedMembers && !table) reportNoGuardedMember(member, made, hasConstructorTypes);
    // A class without a constructor has no types of its own, which is no fault if its methods have some.
    if (!hasConstructorTypes && !hasInferred) lackingMetadata(memberName(member));
  }

  return {
    name: table ? "@guarded({ specs })" : "@guarded",
    kinds: table ? ["class"] : ["method", "getter", "setter", "class", "field"],
    defaults,
    options,
    joinGuards: undefined,
    onClass,
    addSpecs(contract, member) {
      if (!options.infer || member.kind === "getter") return;
      const inferred = inferredFor(member);
      if (inferred) contract.inferred = inferred;
      else if (member.kind !== "class") lackingMetadata(memberName(member));
    },
  };
}
