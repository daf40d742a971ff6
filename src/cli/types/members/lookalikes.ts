// To TypeScript, "abc" is a `{ length: number }`. A shape takes neither primitives nor arrays, so they are added.
import { ANY, arrayOf, basic, type BasicName, type Form, isBasic, type Key } from "../../model/forms";
import { THENABLE } from "../standard-library";

export interface Member {
  key: Key;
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
      return kind === "undefined" ? /\?|undef|void|nil|nullish|!/i.test(form.text) : kind === "number";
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

const takesAnyLength = ({ form }: Member): boolean =>
  choicesOf(form).some((choice) => isBasic(choice, "any", "assigned", "number"));

/** Whether the likes of `sample` have all the required members, and at least one of any. */
function hasMembers(sample: unknown, members: readonly Member[]): boolean {
  const boxed = Object(sample) as Record<string | symbol, unknown>;
  const isItem = (key: Key): boolean => Array.isArray(sample) && isPosition(key);
  const has = ({ key }: Member): boolean => isItem(key) || propertyOf(key) in boxed;
  function fits(member: Member): boolean {
    const { key, form } = member;
    if (key === "length") return Array.isArray(sample) || takesAnyLength(member);
    return isItem(key) || mayTake(form, typeof boxed[propertyOf(key)]);
  }
  return members.some(has) && members.every((member) => (has(member) ? fits(member) : !member.isRequired));
}

/** The arrays whose items and length fit `members`. */
function listsWith(members: readonly Member[]): Form[] {
  const items = new Map(
    members.flatMap(({ key, form }) => (isPosition(key) ? [[Number(key), form] as const] : [])),
  );
  const first = (length: number): Form[] => Array.from({ length }, (_, at) => items.get(at) ?? ANY);
  const length = members.find(({ key }) => key === "length");
  if (length && !takesAnyLength(length)) {
    return choicesOf(length.form).flatMap((choice): Form[] => {
      const count = choice.kind === "literal" && typeof choice.value === "number" ? choice.value : -1;
      const isComplete = members.every(
        ({ key, isRequired }) => !isRequired || !isPosition(key) || Number(key) < count,
      );
      return isPosition(`${count}`) && isComplete
        ? [{ kind: "tuple", items: first(count), rest: undefined }]
        : [];
    });
  }
  if (items.size === 0) return [arrayOf(ANY)];
  return [{ kind: "tuple", items: first(Math.max(...items.keys()) + 1), rest: arrayOf(ANY) }];
}

/** The forms of the primitives and arrays that have `members`. */
export const lookalikesOf = (members: readonly Member[]): Form[] => [
  ...PRIMITIVES.filter(([, sample]) => hasMembers(sample, members)).map(([name]) => basic(name)),
  ...(hasMembers([], members) ? listsWith(members) : []),
];

/** A shape whose keys may all be absent takes no function, nor a promise with none of them. Its type may. */
export function refusedByOpenShape(members: readonly Member[]): Form[] {
  const isEveryones = members.some(({ key }) => propertyOf(key) in Object.prototype);
  if (isEveryones) return [basic("function"), THENABLE];
  return members.some(({ isRequired, mayBeUnset }) => isRequired && !mayBeUnset) ? [basic("function")] : [];
}

/** The form of an object type whose members go unchecked. `names` are the required ones. */
export function anyObjectWith(names: readonly string[]): Form {
  const isPrimitive = PRIMITIVES.some(([, sample]) => names.every((name) => name in Object(sample)));
  return basic(isPrimitive && names.length > 0 ? "assigned" : "object");
}
