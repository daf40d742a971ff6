import type { Settings } from "../spec/scope/options";
import type { Defaults, Scope } from "../spec/scope/scope";
import { isArray } from "../is";
import { tuple } from "../spec/tree/build";
import type { Node, Tuple } from "../spec/tree/node";
import { takingPromises } from "../spec/tree/taking-promises";
import { readParam } from "../spec/read/read";
import { invalid } from "../errors/spec-error";
import type { Condition } from "./conditions";

/** What has been asked of one function. Stacked decorators add to the same contract. */
export interface Contract {
  defaults: Defaults;
  /** What `defaults` held at definition. */
  initialSettings: Settings;
  classOptions: Partial<Settings>;
  ownOptions: Partial<Settings>;
  /** The spec of each position that has one. */
  params: (Node | undefined)[];
  /** A whole list of specs was given, so its length is the number of arguments. */
  isListed: boolean;
  /** Specs from compiler metadata, for positions that have none of their own. */
  inferred: Node[];
  overloads: Tuple[] | undefined;
  returns: Node | undefined;
  /** It has been compared with an async body, which is worth at most one warning. */
  isReturnExamined: boolean;
  /** The spec of each item of the returned generator. */
  yields: Node | undefined;
  /** In the order in which they are written. */
  conditions: readonly Condition[];
}

const NO_OPTIONS = {};

export const createContract = (defaults: Defaults): Contract => ({
  defaults,
  initialSettings: defaults.settings,
  classOptions: NO_OPTIONS,
  ownOptions: NO_OPTIONS,
  params: [],
  isListed: false,
  inferred: [],
  overloads: undefined,
  returns: undefined,
  isReturnExamined: false,
  yields: undefined,
  conditions: [],
});

export const settingsOf = ({ classOptions, ownOptions }: Contract, defaults: Settings): Settings =>
  classOptions === NO_OPTIONS && ownOptions === NO_OPTIONS
    ? defaults
    : { ...defaults, ...classOptions, ...ownOptions };

export function readList(scope: Scope, specs: unknown): Node[] {
  if (!isArray(specs)) invalid("The specs of a signature must be an array, one for each argument.");
  return Array.from(specs, (spec) => readParam(spec, scope.names));
}

export function readOverloads(scope: Scope, lists: unknown): Tuple[] {
  if (!isArray(lists) || !lists.length) invalid("Overloads must be one or more arrays of specs.");
  return Array.from(lists, (specs) => tuple(readList(scope, specs)));
}

const OVERLOADED = "Overloads cannot be combined with other specs for the arguments.";

export function addParam(contract: Contract, index: number, node: Node): void {
  if (contract.overloads) invalid(OVERLOADED);
  const { params } = contract;
  if (params.at(index)) invalid(`There are two specs for argument ${index}.`);
  // A hole would show through to Object.prototype.
  while (params.length < index) params.push(undefined);
  params[index] = node;
}

export function addList(contract: Contract, nodes: Node[]): void {
  nodes.forEach((node, index) => addParam(contract, index, node));
  contract.isListed = true;
}

export function addOverloads(contract: Contract, overloads: Tuple[]): void {
  if (contract.overloads ?? contract.params.length) invalid(OVERLOADED);
  contract.overloads = overloads;
}

/** Adds all that `other` asks for. */
export function addContract(contract: Contract, other: Contract): void {
  other.params.forEach((node, index) => node && addParam(contract, index, node));
  if (other.overloads) addOverloads(contract, other.overloads);
  if (other.returns) addReturns(contract, other.returns);
  if (other.yields) addYields(contract, other.yields);
  addConditions(contract, other.conditions);
  if (other.inferred.length) contract.inferred = other.inferred;
  contract.isListed ||= other.isListed;
  contract.isReturnExamined ||= other.isReturnExamined;
}

export function addReturns(contract: Contract, node: Node): void {
  if (contract.returns) invalid("There are two specs for the return value.");
  contract.returns = takingPromises(node);
}

export function addYields(contract: Contract, node: Node): void {
  if (contract.yields) invalid("There are two specs for the yielded values.");
  contract.yields = node;
}

/** Decorators are applied from the bottom up, so the later ones go first. */
export function addConditions(contract: Contract, conditions: readonly Condition[]): void {
  contract.conditions = [...conditions, ...contract.conditions];
}
