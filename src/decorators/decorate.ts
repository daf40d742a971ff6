import { addContract, addParam, type Contract, createContract } from "../guard/contract";
import { type Plan, planOf } from "../guard/plan";
import { copyTraits, disguise } from "../guard/wrapper/disguise";
import { mayConstruct, wrapFunction, type Wrapper } from "../guard/wrapper/function-wrapper";
import { unwrapClass, wrapClass } from "../guard/wrapper/subclass";
import type { AnyFunction } from "../is";
import type { Defaults } from "../spec/scope/scope";
import type { Node } from "../spec/tree/node";
import { findHolder, type Layer, type Member, memberName, type MemberOptions, outerOf } from "./member";
import { takeParameters } from "./parameters";
import { noteFunction, publishMember } from "./registry";

// Every change to a member is made here, or by `tables/deferred-layer.ts`. `top` is always the function that stands in
// the member's place, as the decorators so far have left it, and what should stand there next is returned.

/** What one decorator asks for. No field is optional, so a polluted Object.prototype cannot supply one. */
export interface DecoratorInput {
  defaults: Defaults;
  addSpecs: (contract: Contract, member: Member) => void;
  options: MemberOptions;
  /** For a rule, or a row of a table. */
  joinGuards: Member["joinGuards"];
}

type Top = AnyFunction | undefined;

const createLayer = (defaults: Defaults, body: Top, position: number): Layer => ({
  contract: createContract(defaults),
  position,
  body,
  wrapper: undefined,
  isOnGetter: false,
  fieldPlans: new Map(),
  joined: undefined,
});

/** The checks that a layer makes around `body`, under the member's present options. */
export function planFor(member: Member, layer: Layer, body: AnyFunction): Plan | undefined {
  const { contract } = layer;
  contract.classOptions = member.classOptions;
  contract.ownOptions = member.options;
  const plan = planOf(contract, body, () => memberName(member));
  if (plan) member.joinGuards?.(member, layer, plan);
  return plan;
}

/** A legacy decorator that is called on a generator function takes that for a class too. */
const isConstructor = (member: Member, body: AnyFunction): boolean =>
  member.kind === "class" && mayConstruct(body);

function wrap(member: Member, body: AnyFunction, plan: Plan | undefined): Wrapper {
  const target = (receiver: unknown): string => memberName(member, receiver);
  if (isConstructor(member, body)) return wrapClass(body, plan!, target, member.isLegacy);
  const wrapper = wrapFunction(body, plan, target, true);
  disguise(wrapper.outer, body);
  return wrapper;
}

function unwrap(member: Member, layer: Layer): void {
  const { wrapper, body } = layer;
  if (isConstructor(member, body!)) unwrapClass(wrapper!.outer, body!);
  else copyTraits(wrapper!.outer, body!);
  layer.wrapper = undefined;
}

/** Brings one layer into line with its contract. */
function updateLayer(member: Member, layer: Layer, top: Top): Top {
  layer.fieldPlans.clear();
  layer.joined = undefined;
  if (!layer.body) return top;
  const plan = planFor(member, layer, layer.body);
  // A class decorator cannot replace a private method, so that always has a wrapper, whose plan it can change.
  const needsWrapper = !!plan || member.isPrivate;
  if (layer.wrapper) {
    layer.wrapper.setPlan(plan);
    if (needsWrapper || layer.wrapper.outer !== top) return top;
    unwrap(member, layer);
  } else if (needsWrapper && top) {
    // If a foreign wrapper has covered the layer while it had nothing to check, its checks go on top.
    layer.body = top;
    layer.wrapper = wrap(member, top, plan);
  } else if (layer.body !== top) {
    return top;
  }
  noteFunction(outerOf(layer)!, member);
  return outerOf(layer);
}

function update(member: Member, top: Top): Top {
  const outer = member.layers.reduceRight((current, layer) => updateLayer(member, layer, current), top);
  return outer && publishMember(member, outer);
}

/** Applies one decorator. A field gets a new layer each time, since only its value shows which are adjacent. */
export function decorate(
  member: Member,
  top: Top,
  { defaults, addSpecs, options, joinGuards }: DecoratorInput,
): Top {
  const isAdjacent = (layer: Layer): boolean =>
    outerOf(layer) === top && layer.contract.defaults === defaults;
  let layer = top && member.layers.find(isAdjacent);
  if (!layer) {
    layer = createLayer(defaults, top, member.layers.length);
    member.layers.push(layer);
  }
  for (const { index, node } of takeParameters(member)) addParam(layer.contract, index, node);
  addSpecs(layer.contract, member);
  member.joinGuards ??= joinGuards;
  member.options = { ...member.options, ...options };
  return update(member, top);
}

/** Puts a member under the options of its class. `inferred` has the specs that its types imply. */
export function setClassOptions(
  member: Member,
  top: Top,
  holder: object,
  options: MemberOptions,
  inferred?: Node[],
): Top {
  member.holder = holder;
  member.classOptions = { ...member.classOptions, ...options };
  if (inferred) for (const layer of member.layers) layer.contract.inferred = inferred;
  return update(member, top);
}

const NO_INFERENCE = { infer: false };

/** For a member that only a table guards. Without a decorator, it has no types to infer. */
export function setTableOptions(member: Member, options: MemberOptions): void {
  member.classOptions = options;
  member.options = NO_INFERENCE;
}

/** Takes the checks of a layer from under a foreign wrapper that never calls them, and puts them on top. */
export function moveToTop(member: Member, layer: Layer, top: AnyFunction): Top {
  layer.wrapper?.setPlan(undefined);
  layer.wrapper = undefined;
  return updateLayer(member, layer, top);
}

/** Hands over the layers that no wrapper checks yet, for a method that has become an accessor. */
export function moveToGetter(member: Member): Layer[] {
  const isUnchecked = (layer: Layer): boolean =>
    !layer.isOnGetter && !layer.wrapper && (!layer.body || !!planFor(member, layer, layer.body));
  const moved = member.layers.filter(isUnchecked);
  for (const layer of moved) Object.assign(layer, { body: undefined, isOnGetter: true });
  return moved;
}

/** The one layer for two of a field that have turned out to be adjacent. */
export function joinLayers(before: Layer, after: Layer): Layer {
  if (after.joined?.before !== before) {
    const layer = createLayer(after.contract.defaults, undefined, after.position);
    addContract(layer.contract, before.contract);
    addContract(layer.contract, after.contract);
    after.joined = { before, layer };
  }
  return after.joined.layer;
}

export function deferClassOptions(member: Member, made: AnyFunction, options: MemberOptions): void {
  member.pendingOptions.push([made, options]);
}

/** Standard mode shows a member its class only through the first instance, or the class itself if it is static. */
export function takePendingOptions(member: Member, receiver: object): Member["pendingOptions"] {
  if (member.declared && !member.isPrivate) member.holder ??= findHolder(member, receiver);
  return member.pendingOptions.splice(0);
}
