// To TypeScript, "abc" is a `{ length: number }`. A shape takes neither primitives nor arrays, so they are added.
import type { Program, Type } from "../../compiler/api";
import { membersOf } from "../../compiler/kinds";
import {
  allOf,
  ANY,
  arrayOf,
  basic,
  type BasicName,
  type Form,
  isBasic,
  type Key,
  union,
} from "../../model/forms";
import { byName } from "../standard-library";

export interface Member {
  key: Key;
  type: Type;
  form: Form;
  isRequired: boolean;
  /** A value may lack it though the type requires it. */
  mayBeUnset: boolean;
  /** An instance may lack it, and a plain object may not. */
  isOnlyInPlain: boolean;
}

const PRIMITIVES: [name: BasicName, sample: unknown][] = [
  ["string", ""],
  ["number", 0],
  ["bigint", 0n],
  ["boolean", false],
  ["symbol", Symbol("sample")],
];

/** Whether `form` may take a value of which `typeof` says `kind`. */
export function mayTake(form: Form, kind: string): boolean {
  switch (form.kind) {
    case "basic":
      return (
        form.name === "any" ||
        form.name === kind ||
        form.name === (kind === "undefined" ? "nullish" : "assigned") ||
        (form.name === "object" && kind === "function")
      );
    case "literal":
      return typeof form.value === kind;
    case "union":
      return form.parts.some((part) => mayTake(part, kind));
    case "all":
      return form.parts.every((part) => mayTake(part, kind));
    case "described":
      return mayTake(form.form, kind);
    case "shared":
      return mayTake(form.definition.form, kind);
    case "tag":
      return kind === "undefined" && /\?|undef|void|nil|nullish|!/i.test(form.text);
    default:
      return false;
  }
}

const propertyOf = (key: Key): string | symbol => (typeof key === "string" ? key : Symbol[key.symbol]);

/** Beyond this, a numeric key such as 404 is no position in a list. */
const MAX_ITEMS = 32;

const isPosition = (key: Key): key is string =>
  typeof key === "string" && /^(0|[1-9]\d*)$/.test(key) && Number(key) < MAX_ITEMS;

/** The branches of `form`, without its names and descriptions. */
function choicesOf(form: Form): Form[] {
  if (form.kind === "shared") return choicesOf(form.definition.form);
  if (form.kind === "described") return choicesOf(form.form);
  return form.kind === "union" ? form.parts.flatMap(choicesOf) : [form];
}

/** Whether `form`, which is that of `type`, takes every such primitive. An object type has no form yet, so the compiler is asked. */
function takesEvery(program: Program, type: Type, form: Form, name: "number" | "string"): boolean {
  const { checker } = program;
  const primitive = name === "number" ? checker.getNumberType() : checker.getStringType();
  return (
    choicesOf(form).some((choice) => isBasic(choice, "any", "assigned", name)) ||
    membersOf(program, type).some(
      (member) => program.isType(member, "Object") && checker.isTypeAssignableTo(primitive, member),
    )
  );
}

/** Whether `member` takes what the likes of `sample` have under its key. */
function fits(program: Program, sample: object, { key, type, form }: Member): boolean {
  const kind = typeof (sample as Record<string | symbol, unknown>)[propertyOf(key)];
  return kind === "number" || kind === "string" ? takesEvery(program, type, form, kind) : mayTake(form, kind);
}

/** Whether the likes of `sample` have all the required members, and at least one of any. */
function hasMembers(program: Program, sample: object, members: readonly Member[]): boolean {
  // `listsWith` sees to these.
  const varies = ({ key }: Member): boolean => Array.isArray(sample) && (key === "length" || isPosition(key));
  const has = (member: Member): boolean => varies(member) || propertyOf(member.key) in sample;
  return (
    members.some(has) &&
    members.every((member) =>
      has(member) ? varies(member) || fits(program, sample, member) : !member.isRequired,
    )
  );
}

/** The arrays whose items and length fit `members`. */
function listsWith(program: Program, members: readonly Member[]): Form {
  const items: (Form | undefined)[] = [];
  for (const { key, form } of members) if (isPosition(key)) items[Number(key)] = form;
  const list: Form =
    items.length > 0
      ? { kind: "tuple", items: Array.from(items, (item) => item ?? ANY), rest: arrayOf(ANY) }
      : arrayOf(ANY);
  const length = members.find(({ key }) => key === "length");
  if (!length || fits(program, [], length)) return list;
  const sized = choicesOf(length.form).flatMap((choice) =>
    choice.kind === "literal" && typeof choice.value === "number" && isPosition(`${choice.value}`)
      ? { ...byName(`array{${choice.value}}`), name: `anArrayOf${choice.value}` }
      : [],
  );
  return sized.length > 0 ? allOf([list, union(sized)]) : basic("never");
}

/** The forms of the primitives and arrays that have `members`. */
export const lookalikesOf = (program: Program, members: readonly Member[]): Form[] => [
  ...PRIMITIVES.filter(([, sample]) => hasMembers(program, Object(sample) as object, members)).map(([name]) =>
    basic(name),
  ),
  ...(hasMembers(program, [], members) ? [listsWith(program, members)] : []),
];

/** An array is a `{ [index: number]: T }`, and so is a string if `T` is. `item` is the form of `T`. */
export function indexedLookalikes(
  program: Program,
  members: readonly Member[],
  type: Type,
  item: Form,
): Form[] {
  const bare = members.length === 0 ? [basic("string"), arrayOf(ANY)] : lookalikesOf(program, members);
  return bare.flatMap((form) => {
    if (form.kind === "array") return arrayOf(item);
    if (form.kind !== "basic") return allOf([form, arrayOf(item)]);
    return form.name === "string" && takesEvery(program, type, item, "string") ? form : [];
  });
}

/** Whether every object has it, as `toString`. */
export const isEveryones = ({ key }: Member): boolean => propertyOf(key) in Object.prototype;

/** A shape whose keys may all be absent takes no function. Its type may. */
export function refusedByOpenShape(program: Program, members: readonly Member[]): Form[] {
  const sample = (): void => {};
  const functions = members.some(
    (member) => Object.hasOwn(sample, propertyOf(member.key)) && !fits(program, sample, member),
  )
    ? []
    : [basic("function")];
  if (members.some(isEveryones)) return functions;
  const isNeeded = members.some(({ isRequired, mayBeUnset }) => isRequired && !mayBeUnset);
  return isNeeded && !members.some(({ isOnlyInPlain }) => isOnlyInPlain) ? functions : [];
}

/** The form of an object type whose members go unchecked. `names` are the required ones. */
export function anyObjectWith(names: readonly string[]): Form {
  const isPrimitive = PRIMITIVES.some(([, sample]) => names.every((name) => name in Object(sample)));
  return basic(isPrimitive && names.length > 0 ? "assigned" : "object");
}
