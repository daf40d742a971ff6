import { invalid } from "../../errors/spec-error";
import { type Contract, createContract } from "../../guard/contract";
import { planOf } from "../../guard/plan";
import { defineOwn, disguise, originalOf, originals } from "../../guard/wrapper/disguise";
import { mayConstruct } from "../../guard/wrapper/function-wrapper";
import { type AnyFunction, isAsyncFunction, isFunction } from "../../is";
import { ownValue } from "../../is/native";
import type { Defaults } from "../../spec/scope/scope";
import { isQuotedIn, isWrittenIn } from "../../interop/source/questions";
import { legacyMember } from "../adapters/legacy";
import { type FoundMembers, holderIn, redefine, refuseLocked } from "../class-members";
import { decorate, setTableOptions } from "../decorate";
import { bindThroughGuard, guardedGetter } from "../fields";
import {
  classKeyOf,
  type Descriptor,
  descriptorOf,
  type Member,
  type MemberOptions,
  outerOf,
  PARTS,
  partsOf,
  qualifiedName,
} from "../member";
import { joinGuards } from "../other-guards";
import { memberBehind } from "../registry";
import { guardLater } from "./deferred-layer";
import { fill } from "./fill";
import { find, type Found, type Place, placeOf, rowKeyOf, standsAt, unlistedMethods } from "./places";
import { inRow, type Key, readNow, type ReadRow, type ReadTable, requireMatch } from "./rows";

/** Has the decorators of a base class know of the row that is about to stand before them. */
function joinInherited(inherited: AnyFunction): void {
  const member = memberBehind(inherited);
  if (!member || member.joinGuards) return;
  const { defaults } = member.layers.find((layer) => outerOf(layer) === inherited)!.contract;
  decorate(member, inherited, { defaults, options: {}, joinGuards, addSpecs() {} });
}

/** Gives `holder` a member of its own for one that it inherits, so that the base class stays as it is. */
function override(holder: object, owner: object, key: Key): void {
  const descriptor = descriptorOf(owner, key);
  // Looked up at each call, as `super` is: a base class may get its own guards later.
  const base = Reflect.getPrototypeOf(originalOf(holder))!;
  /* eslint-disable prefer-rest-params -- forwarding `arguments` allocates nothing */
  const forwards: Required<Descriptor> = {
    value(this: unknown): unknown {
      return Reflect.apply(Reflect.get(base, key, this) as AnyFunction, this, arguments);
    },
    get(this: unknown): unknown {
      return Reflect.get(base, key, this);
    },
    set(this: unknown, value: unknown): void {
      Reflect.set(base, key, value, this);
    },
  };
  /* eslint-enable */
  for (const part of partsOf(descriptor)) {
    joinInherited(descriptor[part]!);
    disguise(forwards[part], descriptor[part]!);
    descriptor[part] = forwards[part];
  }
  defineOwn(holder, key, { ...descriptor, configurable: true } as PropertyDescriptor);
}

/** The members of a class that our decorators stand on. */
interface Decorated {
  certain: Member[];
  /** With those that only the source of the class shows to be its own. */
  all: Member[];
}

function decoratedIn(made: AnyFunction, found: FoundMembers[]): Decorated {
  const isWritten = (body: AnyFunction): boolean => isWrittenIn(body, originalOf(made));
  function isUnderForeignWrapper(member: Member): boolean {
    if (!member.declared || member.isPrivate || !isWritten(member.declared)) return false;
    const standing = Object.values(descriptorOf(holderIn(made, member), member.key!)).filter(isFunction);
    return standing.some((body) => !isWritten(body));
  }
  const certain = found.flatMap((members) => members.certain);
  return {
    certain,
    all: [...certain, ...found.flatMap(({ likely }) => likely.filter(isUnderForeignWrapper))],
  };
}

const contractsAt = (place: Place, { all }: Decorated): Contract[] =>
  all.flatMap((member) => (standsAt(member, place) ? member.layers.map(({ contract }) => contract) : []));

function canChange(holder: object, { key, part }: Place): boolean {
  const own = Object.getOwnPropertyDescriptor(holder, key);
  return own ? own.configurable! || (part === "value" && own.writable === true) : Object.isExtensible(holder);
}

/** Throws for a row that could not be applied. */
function examineRow(made: AnyFunction, row: Contract | ReadRow, place: Found, decorated: Decorated): void {
  const name = (): string => qualifiedName(made, place.key);
  if (!canChange(holderIn(made, place), place)) refuseLocked(name());
  if (typeof row === "function") return;
  if (place.part === "get" && (row.params.length || row.overloads))
    invalid("A getter takes no arguments. Write { returns: spec }.");
  if (place.part === "set" && (row.returns ?? row.yields)) invalid("A setter returns nothing.");
  if (isAsyncFunction(place.declared)) planOf(row, place.declared, name);
  const contracts = contractsAt(place, decorated);
  if (contracts.length) fill(createContract(row.defaults), row, contracts);
}

function applyRow(
  made: AnyFunction,
  row: Contract | ReadRow,
  place: Found,
  decorated: Decorated,
  defaults: Defaults,
  options: MemberOptions,
): void {
  const { key, part, owner, declared } = place;
  const holder = holderIn(made, place);
  if (owner !== holder) override(holder, owner, key);
  const known = decorated.certain.find((member) => standsAt(member, place));
  const member = known ?? legacyMember(PARTS[part], holder, key, declared);
  if (!known) setTableOptions(member, options);
  const { [part]: top, get } = descriptorOf(holder, key);
  const outer =
    typeof row === "function"
      ? guardLater(member, top!, defaults, row)
      : decorate(member, top, {
          defaults,
          options: { ...row.ownOptions, ...member.options },
          joinGuards,
          addSpecs: (contract) => fill(contract, row, contractsAt(place, decorated)),
        });
  // Without a function in its place, the method is one that a legacy decorator has made an accessor.
  redefine(holder, key, outer ? { [part]: outer } : { get: guardedGetter(member, get!) });
  // A function that a decorator or a mixin has put there may be that of other classes too.
  if (part === "value" && top && isQuotedIn(top, originalOf(made)))
    bindThroughGuard(member, () => isWrittenIn(top, originalOf(made)));
}

/** The table of each class. The rows of a second one would lose to those of the first, unnoticed. */
const tables = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * Throws if a table does not fit its class, and changes nothing. It returns what guards the methods, under the
 * `options` of the class. `found` has its decorated members, for each key under which they may be filed.
 */
export function prepareTable(
  made: AnyFunction,
  found: FoundMembers[],
  { source, defaults, rows }: ReadTable,
  options: MemberOptions,
): () => void {
  const className = qualifiedName(made, undefined);
  const earlier = tables.get(classKeyOf(made));
  if (earlier === source) return () => {};
  if (earlier) invalid(`${className} has a table already. Join the two: { ...first, ...second }.`);

  const decorated = decoratedIn(made, found);
  function isGuarded(place: Place): boolean {
    // A wrapper of another copy of argward is known only as one.
    const { value } = descriptorOf(holderIn(made, place), place.key);
    return decorated.all.some((member) => standsAt(member, place)) || (!!value && originals.has(value));
  }
  const isOff = (ownValue(options, "mode") ?? defaults.settings.mode) === "off";
  /** Only a plain method that is sure to get a wrapper can do without its row for now. */
  const canWait = (place: Found): boolean =>
    !isOff &&
    ownValue(place.owner, place.key) === place.declared &&
    !mayConstruct(place.declared) &&
    !decorated.all.some((member) => standsAt(member, place));
  const entries = [...rows].map(([rowKey, row]) => {
    const place = find(made, placeOf(made, rowKey));
    return { rowKey, row: place && canWait(place) ? row : readNow(row), place };
  });
  const listed = new Set(entries.map(({ place }) => place && rowKeyOf(place)));
  const unlisted = unlistedMethods(made, listed)
    .filter((place) => !isGuarded(place))
    .map(rowKeyOf);
  const stray = entries.filter(({ place }) => !place).map(({ rowKey }) => rowKey);
  requireMatch(className, "method", rows, unlisted, stray);
  for (const { rowKey, row, place } of entries)
    if (row) inRow(rowKey, () => examineRow(made, row, place!, decorated));

  return () => {
    for (const { row, place } of entries) if (row) applyRow(made, row, place!, decorated, defaults, options);
    tables.set(classKeyOf(made), source);
  };
}
