import { builtins } from "../../core";
import { BOOLEAN, NULL, NUMBER, STRING } from "../../spec/tree/categories";
import { either, opposite } from "../forms/combine";
import {
  ANYTHING,
  BEYOND_JSON,
  type JsonForm,
  formOf,
  limit,
  NO_KEYS,
  NOTHING,
  ofTypes,
  ofValues,
} from "../forms/model";
import { formatForm, STRING_NAMES } from "./string-names";

const from = (type: "number" | "integer", min: number): JsonForm => formOf({ type, min: limit(min) });
const upTo = (type: "number" | "integer", max: number): JsonForm => formOf({ type, max: limit(max) });
const integers = (min: number, max: number): JsonForm =>
  formOf({ type: "integer", min: limit(min), max: limit(max) });

const even = formOf({ type: "integer", step: 2 });
const falsy = ofValues([false, 0, "", null]);
const length = integers(0, Number.MAX_SAFE_INTEGER);
const hasLength = formOf({
  type: "object",
  keys: { ...NO_KEYS, named: new Map([["length", length]]), required: ["length"] },
});

export const NAME_FORMS = new Map<string, JsonForm>([
  ...Object.entries(STRING_NAMES),
  ...Object.entries({
    any: ANYTHING,
    never: NOTHING,
    undefined: NOTHING,
    defined: ANYTHING,
    json: ANYTHING,
    null: ofTypes("null"),
    nullish: ofTypes("null"),
    assigned: opposite(ofTypes("null")),
    boolean: ofTypes("boolean"),
    true: ofValues([true]),
    false: ofValues([false]),
    truthy: opposite(falsy),
    falsy,
    string: ofTypes("string"),
    codepoints: ofTypes("string"),
    primitive: ofTypes("string", "number", "boolean", "null"),
    scalar: ofTypes("string", "number", "boolean"),
    propertykey: ofTypes("string", "number"),

    number: ofTypes("number"),
    anynumber: ofTypes("number"),
    integer: ofTypes("integer"),
    nan: BEYOND_JSON,
    infinite: BEYOND_JSON,
    safeinteger: integers(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
    positive: formOf({ type: "number", min: limit(0, true) }),
    negative: formOf({ type: "number", max: limit(0, true) }),
    "+number": from("number", 0),
    "+integer": from("integer", 0),
    "-number": upTo("number", 0),
    "-integer": upTo("integer", 0),
    zero: ofValues([0]),
    one: ofValues([1]),
    even,
    odd: formOf({ type: "integer", not: even }),
    int8: integers(-128, 127),
    uint8: integers(0, 255),
    int16: integers(-32768, 32767),
    uint16: integers(0, 65535),
    int32: integers(-(2 ** 31), 2 ** 31 - 1),
    uint32: integers(0, 2 ** 32 - 1),
    port: integers(0, 65535),

    object: ofTypes("object", "array"),
    objectlike: ofTypes("object", "array"),
    plain: ofTypes("object"),
    array: ofTypes("array"),
    arraylike: either([ofTypes("array", "string"), hasLength]),
    iterable: ofTypes("array", "string"),
    empty: formOf(...(["string", "array", "object"] as const).map((type) => ({ type, max: limit(0) }))),
  }),
]);

/** The JSON values of a built-in name, by its main spelling. A format, or a kind of object, needs no entry above. */
export function nameForm(name: string): JsonForm | undefined {
  const row = builtins.get(name);
  const isBeyondJson =
    row && !(row.categories & (NULL | BOOLEAN | NUMBER | STRING)) && !row.test({}) && !row.test([]);
  return NAME_FORMS.get(name) ?? (isBeyondJson ? BEYOND_JSON : formatForm(name));
}
