import { invalid } from "../../errors/spec-error";
import type { Contract } from "../../guard/contract";
import { planOf } from "../../guard/plan";
import { defineOwn, disguise, originals } from "../../guard/wrapper/disguise";
import { isPartOfDisguise } from "../../guard/wrapper/statics";
import { type AnyFunction, isClass, isFunction } from "../../is";
import { isNativePrototype, somePrototype } from "../../is/native";
import { declaredMethod, legacyMember } from "../adapters/legacy";
import { declares, findMembers, holderIn, redefine } from "../class-members";
import { decorate } from "../decorate";
import { guardedGetter } from "../fields";
import {
  classKeyOf,
  type Descriptor,
  descriptorOf,
  type Member,
  type Part,
  PARTS,
  qualifiedName,
} from "../member";
import { fill } from "./fill";
import { inRow, type Key, type ReadTable, requireMatch } from "./rows";

/** What a row's key names: `"place"`, `"static create"`, `"get total"` or `"static set rate"`. */
interface Place {
  isStatic: boolean;
  part: Part;
  key: Key;
}

function placeOf(made: AnyFunction, rowKey: Key): Place {
  // A method may have a space in its own name.
  if (typeof rowKey === "symbol" || Object.hasOwn(made.prototype as object, rowKey)) {
    return { isStatic: false, part: "value", key: rowKey };
  }
  const [, isStatic, half, key] = /^(static\s+)?(?:([gs]et)\s+)?(.*)$/s.exec(rowKey)!;
  return { isStatic: !!isStatic, part: (half as Part | undefined) ?? "value", key: key! };
}

/** The function that `holder` itself declares at a place. A field is none, nor is the constructor. */
function declaredAt(holder: object, { isStatic, part, key }: Place): AnyFunction | undefined {
  if (!Object.hasOwn(holder, key)) return;
  if (!isStatic && key === "constructor") return;
  // Standard mode has no static fields yet, so they count in neither mode. In a class they are the enumerable ones.
  if (isClass(holder) && Object.prototype.propertyIsEnumerable.call(holder, key)) return;
  const original = originals.get(holder);
  if (isStatic && original && isPartOfDisguise(key) && !Object.hasOwn(original, key)) return;
  const method = declaredMethod(holder, key);
  if (part === "value") return isFunction(method) ? method : undefined;
  return isFunction(method) ? undefined : descriptorOf(holder, key)[part];
}

/** The object that declares a place: the class's own, or the nearest of its bases that has the key. */
function ownerOf(made: AnyFunction, place: Place): object | undefined {
  let owner = holderIn(made, place);
  if (!Object.hasOwn(owner, place.key)) {
    somePrototype(owner, (ancestor) => {
      owner = ancestor;
      return Object.hasOwn(ancestor, place.key);
    });
  }
  const isEveryones = isNativePrototype(owner, "Object") || isNativePrototype(owner, "Function");
  return !isEveryones && declaredAt(owner, place) ? owner : undefined;
}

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

const standsAt = (member: Member, { isStatic, part, key }: Place): boolean =>
  member.kind === PARTS[part] && member.key === key && member.isStatic === isStatic;

/** Every method that a class declares under a string, as the key of its row. */
function methodKeysOf(made: AnyFunction): string[] {
  return [false, true].flatMap((isStatic) => {
    const holder = holderIn(made, { isStatic });
    return Object.getOwnPropertyNames(holder)
      .filter((key) => declaredAt(holder, { isStatic, part: "value", key }))
      .map((key) => (isStatic ? `static ${key}` : key));
  });
}

/** The table of each class. The rows of a second one would lose to those of the first, unnoticed. */
const tables = /* @__PURE__ */ new WeakMap<object, object>();

/** Guards the methods of a class by a table. `classKeys` are those under which its decorated members may be filed. */
export function applyTable(
  made: AnyFunction,
  classKeys: (object | undefined)[],
  { source, rows }: ReadTable,
): void {
  const earlier = tables.get(classKeyOf(made));
  if (earlier === source) return;
  if (earlier)
    invalid(`${qualifiedName(made, undefined)} has a table already. Join the two: { ...first, ...second }.`);

  const found = classKeys.map((classKey) => findMembers(made, classKey));
  const certain = found.flatMap((members) => members.certain);
  const decorated = [
    ...certain,
    ...found.flatMap(({ likely }) => likely.filter((each) => declares(made, each))),
  ];

  const entries = [...rows].map(([rowKey, row]) => {
    const place = placeOf(made, rowKey);
    return { rowKey, row, place, owner: ownerOf(made, place) };
  });
  const listed = new Set(entries.map(({ place }) => rowKeyOf(place)));

  function isGuarded(place: Place): boolean {
    // A wrapper of another copy of argward is known only as one.
    const { value } = descriptorOf(holderIn(made, place), place.key);
    return decorated.some((member) => standsAt(member, place)) || (!!value && originals.has(value));
  }
  const unlisted = methodKeysOf(made).filter((key) => !listed.has(key) && !isGuarded(placeOf(made, key)));
  const stray = entries.filter(({ owner }) => !owner).map(({ rowKey }) => rowKey);
  requireMatch(qualifiedName(made, undefined), "method", unlisted, stray);

  // Whatever can be refused is refused before the class is changed.
  for (const { rowKey, row, place, owner } of entries) {
    const name = (): string => qualifiedName(made, place.key);
    if (row?.returns) inRow(rowKey, () => planOf(row, declaredAt(owner!, place)!, name));
  }

  function applyRow(row: Contract, place: Place, owner: object): void {
    const { key, part } = place;
    const holder = holderIn(made, place);
    if (!Object.hasOwn(holder, key)) override(holder, owner, key);
    const known = certain.find((member) => standsAt(member, place));
    const member = known ?? legacyMember(PARTS[part], holder, key, declaredAt(owner, place));
    const others = decorated.filter((each) => standsAt(each, place));
    const descriptor: Descriptor = descriptorOf(holder, key);
    const outer = decorate(member, descriptor[part], {
      defaults: row.defaults,
      // A method without a decorator has no types to infer.
      options: { ...(known ? {} : { infer: false }), ...row.ownOptions, ...member.options },
      addSpecs(contract) {
        const contracts = others.flatMap(({ layers }) => layers.map((layer) => layer.contract));
        fill(contract, row, contracts);
      },
    });
    const isBound = !outer;
    redefine(holder, key, isBound ? { get: guardedGetter(member, descriptor.get!) } : { [part]: outer });
  }

  for (const { row, place, owner } of entries) if (row) applyRow(row, place, owner!);
  tables.set(classKeyOf(made), source);
}

function rowKeyOf({ isStatic, part, key }: Place): Key {
  if (typeof key === "symbol") return key;
  return (isStatic ? "static " : "") + (part === "value" ? "" : `${part} `) + key;
}
