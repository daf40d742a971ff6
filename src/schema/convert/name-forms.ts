import { either, opposite } from "../forms/combine";
import {
  ANYTHING,
  BEYOND_JSON,
  type Form,
  formOf,
  limit,
  NO_KEYS,
  NOTHING,
  ofTypes,
  ofValues,
} from "../forms/model";
import { STRING_NAMES } from "./string-names";

const from = (type: "number" | "integer", min: number): Form => formOf({ type, min: limit(min) });
const upTo = (type: "number" | "integer", max: number): Form => formOf({ type, max: limit(max) });
const integers = (min: number, max: number): Form =>
  formOf({ type: "integer", min: limit(min), max: limit(max) });

const even = formOf({ type: "integer", step: 2 });
const falsy = ofValues([false, 0, "", null]);
const length = integers(0, Number.MAX_SAFE_INTEGER);
const hasLength = formOf({
  type: "object",
  keys: { ...NO_KEYS, named: new Map([["length", length]]), required: ["length"] },
});

/** No JSON value is one of these. */
const NOT_JSON = `bigint symbol function boxed nan infinite circular date future past promise
  nativepromise class asyncfunction generatorfunction asyncgeneratorfunction boundfunction arguments asynciterable
  regexp map set weakmap weakset collection weakref finalizationregistry globalthis generator asyncgenerator error
  evalerror rangeerror referenceerror syntaxerror typeerror urierror aggregateerror arraybuffer sharedarraybuffer
  dataview typedarray int8array uint8array uint8clampedarray int16array uint16array int32array uint32array
  float16array float32array float64array bigint64array biguint64array buffer url urlsearchparams formdata blob file
  abortsignal htmlelement nodestream observable`.split(/\s+/);

/** The JSON values of each built-in name, by its main spelling. */
export const NAME_FORMS = new Map<string, Form>([
  ...NOT_JSON.map((name) => [name, BEYOND_JSON] as const),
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
