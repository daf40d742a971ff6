// To TypeScript, "abc" is a `{ length: number }`. A shape takes neither primitives nor arrays, so they are added.
import { ANY, arrayOf, basic, type BasicName, type Form, type Key } from "../../model/forms";
import { THENABLE } from "../standard-library";

export interface Member {
  key: Key;
  form: Form;
  isRequired: boolean;
  /** A value may lack it though the type requires it. */
  mayBeUnset: boolean;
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

/** Whether the likes of `sample` have all the required members, and at least one of any. */
function hasMembers(sample: unknown, members: readonly Member[]): boolean {
  const boxed = Object(sample) as Record<string | symbol, unknown>;
  const isItem = (key: Key): boolean => Array.isArray(sample) && typeof key === "string" && /^\d+$/.test(key);
  const has = ({ key }: Member): boolean => isItem(key) || propertyOf(key) in boxed;
  const fits = ({ key, form }: Member): boolean =>
    isItem(key) || mayTake(form, typeof boxed[propertyOf(key)]);
  return members.some(has) && members.every((member) => (has(member) ? fits(member) : !member.isRequired));
}

/** The forms of the primitives and arrays that have `members`. */
export const lookalikesOf = (members: readonly Member[]): Form[] => [
  ...PRIMITIVES.filter(([, sample]) => hasMembers(sample, members)).map(([name]) => basic(name)),
  ...(hasMembers([], members) ? [arrayOf(ANY)] : []),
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
