// A form is what a type has become, once the compiler is no longer needed. It is printed as a spec.

/** The names that `define` cannot take over. Here `number` is TypeScript's, and is printed otherwise. */
export type BasicName =
  | "any"
  | "assigned"
  | "bigint"
  | "boolean"
  | "boxed"
  | "defined"
  | "function"
  | "never"
  | "null"
  | "nullish"
  | "number"
  | "object"
  | "string"
  | "symbol"
  | "undefined";

/** What the module is written in. The last two are JavaScript. */
export type Language = "typescript" | "module" | "commonjs";

export type Literal = string | number | bigint | boolean;

/** What an absent value stands for, as JSON holds it. */
export type Default = string | number | boolean | null;

/** A property name, or a symbol that every program can name. */
export type Key = string | { symbol: "iterator" | "asyncIterator" };

export interface Field {
  key: Key;
  form: Form;
}

/** A spec in the string language, which is read with the built-in names only. */
export interface BuiltIn {
  kind: "builtIn";
  /** What the module calls it. Without a name, it stands where it is used. */
  name?: string;
  spec: string;
  /** What errors call it, where `spec` does not say so itself. */
  words?: string;
  /** The type that it stands for, where that is not what `spec` infers. */
  type?: string;
  /** For the reader of the module, where `spec` is a riddle. */
  comment?: string;
}

export type Form =
  | BuiltIn
  | { kind: "basic"; name: BasicName }
  | { kind: "literal"; value: Literal }
  | { kind: "tag"; text: string }
  | { kind: "pattern"; source: string; flags: string; words?: string }
  | { kind: "multiple"; step: number }
  | { kind: "flags"; members: [name: string, value: number][] }
  | { kind: "union" | "all"; parts: Form[] }
  | { kind: "array" | "arrayLike" | "iterable" | "promise" | "set"; item: Form }
  | { kind: "not"; item: Form }
  // Errors call it `words`. It has no tag inside, and `type` is what it stands for.
  | { kind: "worded"; item: Form; words: string; type: string | undefined }
  // `keyed` checks the values under the keys that fit `key`, and lets other keys be.
  | { kind: "keyed" | "map"; key: Form; item: Form }
  // `rest` is the form of the array of all further items.
  | { kind: "tuple"; items: Form[]; rest: Form | undefined }
  // The keys that are no fields must fit `keys`, and their values `others`. With `isExact` there may be none.
  | {
      kind: "shape";
      fields: Field[];
      others?: Form | undefined;
      keys?: Form | undefined;
      isExact?: true | undefined;
    }
  | { kind: "described"; description: string | undefined; default?: Default | undefined; form: Form }
  | { kind: "shared"; definition: Definition };

/** A form that several places may use, itself included. */
export interface Definition {
  form: Form;
  /** What to call it, should it get a constant of its own. */
  name: string;
  /** The user gave it that name. */
  isNamed: boolean;
  /** Tells apart two declarations that happen to have the same members. */
  origin: string;
  /** Follows the name where the type has another definition too, as one that `--exact` leaves open does. */
  suffix?: string;
}

export const basic = (name: BasicName): Form => ({ kind: "basic", name });
export const literal = (value: Literal): Form => ({ kind: "literal", value });
export const arrayOf = (item: Form): Form => ({ kind: "array", item });
export const builtIn = (spec: string): BuiltIn => ({ kind: "builtIn", spec });
export const worded = (words: string, item: Form, type?: string): Form => ({
  kind: "worded",
  item,
  words,
  type,
});

/** A form that gets one constant, however often it is made. */
export const namedForm = (name: string, form: Form): Form => ({
  kind: "shared",
  definition: { form, name, isNamed: true, origin: name },
});

/** A shape in which each of `keys` has the same form. */
export const shapeOf = (keys: readonly Key[], form: Form): Form => ({
  kind: "shape",
  fields: keys.map((key) => ({ key, form })),
});

export const ANY = basic("any");

export const isBasic = (form: Form, ...names: BasicName[]): boolean =>
  form.kind === "basic" && names.includes(form.name);

export const branchesOf = (form: Form): Form[] => (form.kind === "union" ? form.parts : [form]);

/** Whether it is no more than `boolean | function`, which unrelated types may have in common. */
export const isCommonplace = (form: Form): boolean => branchesOf(form).every(({ kind }) => kind === "basic");

export const described = (form: Form, description: string | undefined, value?: Default): Form =>
  description || value !== undefined ? { kind: "described", description, default: value, form } : form;

const NULLISH: BasicName[] = ["null", "nullish", "undefined"];

export const isNullish = (form: Form): boolean => isBasic(form, ...NULLISH);

/** Any of `forms`, with `null` and `undefined` last, and without the branches that others cover. */
export function union(forms: readonly Form[]): Form {
  const given = forms.flatMap(branchesOf);
  const names = new Set<string>(given.flatMap((form) => (form.kind === "basic" ? form.name : [])));
  const values = new Set(given.flatMap((form) => (form.kind === "literal" ? form.value : [])));
  if (names.has("any")) return ANY;

  const isBoolean = values.has(true) && values.has(false);
  const seen = new Set<unknown>();
  const parts = given
    .map((form) =>
      isBoolean && form.kind === "literal" && typeof form.value === "boolean" ? basic("boolean") : form,
    )
    .filter((form) => {
      if (form.kind === "literal" && names.has(typeof form.value)) return false;
      if (isBasic(form, "never") || (names.has("nullish") && isBasic(form, "null", "undefined")))
        return false;
      const identity = identityOf(form);
      return !seen.has(identity) && seen.add(identity);
    });
  const ordered = [
    ...parts.filter((form) => !isNullish(form)),
    ...NULLISH.flatMap((name) => parts.filter((form) => isBasic(form, name))),
  ];
  return ordered.length > 1 ? { kind: "union", parts: ordered } : (ordered[0] ?? basic("never"));
}

function identityOf(form: Form): unknown {
  if (form.kind === "shared") return form.definition;
  if (form.kind === "literal") return `${typeof form.value} ${form.value}`;
  return childrenOf(form).length > 0 ? form : JSON.stringify(form);
}

export const optional = (form: Form): Form => union([form, basic("undefined")]);

export function allOf(forms: readonly Form[]): Form {
  const parts = forms.filter((form) => !isBasic(form, "any"));
  return parts.length > 1 ? { kind: "all", parts } : (parts[0] ?? ANY);
}

/** The forms right inside `form`. A shared form has none: its definition stands alone. */
export function childrenOf(form: Form): Form[] {
  switch (form.kind) {
    case "union":
    case "all":
      return form.parts;
    case "keyed":
    case "map":
      return [form.key, form.item];
    case "tuple":
      return form.rest ? [...form.items, form.rest] : form.items;
    case "shape":
      return [
        ...form.fields.map((field) => field.form),
        ...[form.keys, form.others].filter((part) => part !== undefined),
      ];
    case "described":
      return [form.form];
    default:
      return "item" in form ? [form.item] : [];
  }
}

export type Reference = Extract<Form, { kind: "shared" }>;

export const referencesIn = (form: Form): Reference[] =>
  form.kind === "shared" ? [form] : childrenOf(form).flatMap(referencesIn);

export const targetsOf = (form: Form): Definition[] => referencesIn(form).map(({ definition }) => definition);
