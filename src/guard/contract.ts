import type { Settings } from "../scope/options";
import type { Scope } from "../scope/scope";
import { isArray } from "../is";
import { tuple } from "../spec/build";
import type { Node, Tuple } from "../spec/node";
import { readParam } from "../spec/read";
import { invalid } from "../spec/spec-error";

/** What has been asked of one function. Stacked decorators add to the same contract. */
export interface Contract {
  scope: Scope;
  /** The scope's settings at definition. */
  defaults: Settings;
  classOptions: Partial<Settings>;
  ownOptions: Partial<Settings>;
  /** The spec of each position that has one. */
  params: (Node | undefined)[];
  /** A whole list of specs was given, so its length is the number of arguments. */
  isListed: boolean;
  /** Specs from compiler metadata, for positions that have none of their own. */
  hints: Node[];
  overloads: Tuple[] | undefined;
  returns: Node | undefined;
}

const NO_OPTIONS = {};

export const createContract = (scope: Scope): Contract => ({
  scope,
  defaults: scope.settings,
  classOptions: NO_OPTIONS,
  ownOptions: NO_OPTIONS,
  params: [],
  isListed: false,
  hints: [],
  overloads: undefined,
  returns: undefined,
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

export function addReturns(contract: Contract, node: Node): void {
  if (contract.returns) invalid("There are two specs for the return value.");
  contract.returns = node;
}
