import { invalid } from "../../errors/spec-error";
import { type Contract, createContract } from "../../guard/contract";
import { type Callable, planOf } from "../../guard/plan";
import { defineHidden, defineOwn, disguise, originals } from "../../guard/wrapper/disguise";
import { type AnyFunction, isFunction } from "../../is";
import { legacyMember } from "../adapters/legacy";
import { findMembers, holderIn, isWrittenIn, redefine, refuseLocked } from "../class-members";
import { decorate } from "../decorate";
import { guardedGetter } from "../fields";
import { classKeyOf, descriptorOf, type Member, outerOf, PARTS, qualifiedName } from "../member";
import { fill } from "./fill";
import { declaredAt, methodKeysOf, ownerOf, type Place, placeOf, rowKeyOf, standsAt } from "./places";
import { inRow, type Key, type ReadTable, requireMatch } from "./rows";

/** Gives `holder` a member of its own for one that it inherits, so that the base class stays as it is. */
function override(holder: object, owner: object, key: Key): void {
  const descriptor = descriptorOf(owner, key);
  const inherited = descriptor.value;
  if (inherited) {
    // Looked up at each call, as `super` is.
    /* eslint-disable prefer-rest-params, @typescript-eslint/unbound-method -- forwarding `arguments` allocates nothing */
    descriptor.value = {
      forward(this: unknown): unknown {
        return Reflect.apply(Reflect.get(owner, key, this) as AnyFunction, this, arguments);
      },
    }.forward;
    /* eslint-enable */
    disguise(descriptor.value, inherited);
  }
  defineOwn(holder, key, { ...descriptor, configurable: true } as PropertyDescriptor);
}

/** A standard decorator may keep the method, and bind it for each instance. A table is told of no instance. */
function bindThroughGuard(body: AnyFunction, member: Member): void {
  const bind = Reflect.get(Function.prototype, "bind") as Callable;
  defineHidden(body, "bind", (...given: unknown[]): unknown => bind.apply(outerOf(member.layers[0]!), given));
}

/** The members of a class that our decorators stand on. */
interface Decorated {
  certain: Member[];
  /** With those that only the source of the class shows to be its own. */
  all: Member[];
}

function decoratedIn(made: AnyFunction, classKeys: (object | undefined)[]): Decorated {
  function isUnderForeignWrapper(member: Member): boolean {
    if (!member.declared || member.isPrivate || !isWrittenIn(made, member.declared)) return false;
    const standing = Object.values(descriptorOf(holderIn(made, member), member.key!)).filter(isFunction);
    return standing.some((body) => !isWrittenIn(made, body));
  }
  const found = classKeys.map((classKey) => findMembers(made, classKey));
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
function examineRow(made: AnyFunction, row: Contract, place: Place, decorated: Decorated): void {
  const name = (): string => qualifiedName(made, place.key);
  if (place.part === "get" && (row.params.length || row.overloads))
    invalid("A getter takes no arguments. Write { returns: spec }.");
  if (place.part === "set" && row.returns) invalid("A setter returns nothing.");
  if (!canChange(holderIn(made, place), place)) refuseLocked(name());
  if (row.returns) planOf(row, declaredAt(ownerOf(made, place)!, place)!, name);
  const contracts = contractsAt(place, decorated);
  if (contracts.length) fill(createContract(row.defaults), row, contracts);
}

function applyRow(made: AnyFunction, row: Contract, place: Place, decorated: Decorated): void {
  const { key, part } = place;
  const [holder, owner] = [holderIn(made, place), ownerOf(made, place)!];
  if (owner !== holder) override(holder, owner, key);
  const known = decorated.certain.find((member) => standsAt(member, place));
  const member = known ?? legacyMember(PARTS[part], holder, key, declaredAt(owner, place));
  const { [part]: top, get } = descriptorOf(holder, key);
  const outer = decorate(member, top, {
    defaults: row.defaults,
    // A method without a decorator has no types to infer.
    options: { ...(known ? {} : { infer: false }), ...row.ownOptions, ...member.options },
    addSpecs: (contract) => fill(contract, row, contractsAt(place, decorated)),
  });
  // Without a function in its place, the method is one that a legacy decorator has made an accessor.
  redefine(holder, key, outer ? { [part]: outer } : { get: guardedGetter(member, get!) });
  if (part === "value" && top && outer !== top && isWrittenIn(made, top)) bindThroughGuard(top, member);
}

/** The table of each class. The rows of a second one would lose to those of the first, unnoticed. */
const tables = /* @__PURE__ */ new WeakMap<object, object>();

/** Guards the methods of a class by a table. `classKeys` are those under which its decorated members may be filed. */
export function applyTable(
  made: AnyFunction,
  classKeys: (object | undefined)[],
  { source, rows }: ReadTable,
): void {
  const className = qualifiedName(made, undefined);
  const earlier = tables.get(classKeyOf(made));
  if (earlier === source) return;
  if (earlier) invalid(`${className} has a table already. Join the two: { ...first, ...second }.`);

  const decorated = decoratedIn(made, classKeys);
  function isGuarded(place: Place): boolean {
    // A wrapper of another copy of argward is known only as one.
    const { value } = descriptorOf(holderIn(made, place), place.key);
    return decorated.all.some((member) => standsAt(member, place)) || (!!value && originals.has(value));
  }
  const entries = [...rows].map(([rowKey, row]) => ({ rowKey, row, place: placeOf(made, rowKey) }));
  const listed = new Set(entries.map(({ place }) => rowKeyOf(place)));
  const unlisted = methodKeysOf(made).filter((key) => !listed.has(key) && !isGuarded(placeOf(made, key)));
  const stray = entries.filter(({ place }) => !ownerOf(made, place)).map(({ rowKey }) => rowKey);
  requireMatch(className, "method", unlisted, stray);

  // Whatever can be refused is refused before the class is changed.
  for (const { rowKey, row, place } of entries)
    if (row) inRow(rowKey, () => examineRow(made, row, place, decorated));
  for (const { row, place } of entries) if (row) applyRow(made, row, place, decorated);
  tables.set(classKeyOf(made), source);
}
