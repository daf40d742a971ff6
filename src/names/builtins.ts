import * as is from "../is";
import { ANY, leaf, NEVER, NULL_LEAF, UNDEFINED_LEAF } from "../tree/build";
import {
  ARRAY,
  BIGINT,
  BOOLEAN,
  DATE,
  EVERYTHING,
  FUNCTION,
  NULL,
  NULLISH,
  NUMBER,
  OBJECT,
  OBJECTS,
  PRIMITIVES,
  PROMISE,
  STRING,
  SYMBOL,
  UNDEFINED,
} from "../tree/categories";
import type { Leaf, Test } from "../tree/node";

/** Spellings with spaces between them, the predicate, and what a message calls it if not by its first spelling. */
type Row = [names: string, test: Test, expected?: string];

/** Every built-in name and alias, in lower case. Aliases share one node. */
export const builtins = new Map<string, Leaf>();

function register(names: string, node: Leaf): void {
  for (const name of names.toLowerCase().split(" ")) builtins.set(name, node);
}

function group(categories: number, refines: boolean, ...rows: Row[]): void {
  for (const [names, test, expected = names.split(" ")[0]!] of rows) {
    register(names, leaf(test, expected, categories, refines));
  }
}

const TYPE = false;
const REFINEMENT = true;

register("any unknown mixed", ANY);
register("never", NEVER);
register("undefined undef void", UNDEFINED_LEAF);
register("null", NULL_LEAF);
group(NULLISH, TYPE, ["nullish nil", is.isNullish, "null or undefined"]);
group(EVERYTHING & ~UNDEFINED, TYPE, ["defined def", is.isDefined]);
group(EVERYTHING & ~NULLISH, TYPE, ["assigned", is.isAssigned, "neither null nor undefined"]);
group(BOOLEAN, REFINEMENT, ["boolean bool", is.isBoolean], ["true", is.isTrue], ["false", is.isFalse]);
group(EVERYTHING & ~NULLISH, REFINEMENT, ["truthy", is.isTruthy]);
group(PRIMITIVES & ~SYMBOL, REFINEMENT, ["falsy", is.isFalsy]);
group(STRING, TYPE, ["string str", is.isString]);
group(BIGINT, TYPE, ["bigint", is.isBigInt]);
group(SYMBOL, TYPE, ["symbol", is.isSymbol]);
group(OBJECTS, TYPE, ["object obj", is.isObject]);
group(FUNCTION, TYPE, ["function func fn", is.isFunction]);
group(PRIMITIVES, TYPE, ["primitive", is.isPrimitive]);
group(PRIMITIVES & ~NULLISH, TYPE, ["scalar", is.isScalar]);
group(STRING | NUMBER | SYMBOL, TYPE, ["propertykey", is.isPropertyKey, "property key"]);
group(OBJECT, TYPE, ["boxed", is.isBoxed, "boxed primitive"]);
// `define` may not shadow this name or any above it.
group(NUMBER, REFINEMENT, ["number num finite float double", is.isNumber, "finite number"]);

group(
  NUMBER,
  REFINEMENT,
  ["integer int", is.isInteger],
  ["safeinteger", is.isSafeInteger, "safe integer"],
  ["NaN", is.isNan],
  ["infinite", is.isInfinite],
  ["positive", is.isPositive, "positive number"],
  ["negative", is.isNegative, "negative number"],
  ["+number +num", is.isNonNegative, "number of at least 0"],
  ["+integer +int", is.isNonNegativeInteger, "integer of at least 0"],
  ["-number -num", is.isNonPositive, "number of at most 0"],
  ["-integer -int", is.isNonPositiveInteger, "integer of at most 0"],
  ["zero", is.isZero],
  ["one", is.isOne],
  ["even", is.isEven, "even integer"],
  ["odd", is.isOdd, "odd integer"],
  ["int8 byte", is.isInt8, "integer from -128 to 127"],
  ["uint8 octet", is.isUint8, "integer from 0 to 255"],
  ["int16 short", is.isInt16, "integer from -32768 to 32767"],
  ["uint16 ushort", is.isUint16, "integer from 0 to 65535"],
  ["int32 long", is.isInt32, "32-bit integer"],
  ["uint32 ulong", is.isUint32, "unsigned 32-bit integer"],
  ["port", is.isPort, "integer from 0 to 65535"],
);

group(
  STRING,
  REFINEMENT,
  ["alphabetic", is.isAlphabetic, "string of letters"],
  ["alphanumeric", is.isAlphanumeric, "string of letters and digits"],
  ["numeric", is.isNumeric, "string of digits"],
  ["hex", is.isHex, "string of hex digits"],
  ["lower", is.isLower, "string of lower-case letters"],
  ["upper", is.isUpper, "string of upper-case letters"],
  ["camel", is.isCamel, "camelCase string"],
  ["pascal", is.isPascal, "PascalCase string"],
  ["snake", is.isSnake, "snake_case string"],
  ["screaming", is.isScreaming, "SCREAMING_CASE string"],
  ["kebab slug", is.isKebab, "kebab-case string"],
  ["train", is.isTrain, "Train-Case string"],
  ["identifier", is.isIdentifier],
  ["blank", is.isBlank, "blank string"],
  ["numericstring", is.isNumericString, "numeric string"],
  ["integerstring", is.isIntegerString, "integer string"],
  ["booleanstring", is.isBooleanString, '"true" or "false"'],
  ["UUID", is.isUuid],
  ["UUIDv1", is.isUuidV1],
  ["UUIDv3", is.isUuidV3],
  ["UUIDv4", is.isUuidV4],
  ["UUIDv5", is.isUuidV5],
  ["UUIDv6", is.isUuidV6],
  ["UUIDv7", is.isUuidV7],
  ["ean13", is.isEan13, "EAN-13 barcode"],
  ["isodate", is.isIsoDate, "ISO date"],
  ["isodatetime", is.isIsoDateTime, "ISO date and time with Z or an offset"],
  ["email", is.isEmail, "email address"],
  ["urlstring", is.isUrlString, "URL string"],
  ["httpmethod", is.isHttpMethod, "HTTP method"],
  ["path", is.isPath],
  ["absolute abs", is.isAbsolutePath, "absolute path"],
  ["relative rel", is.isRelativePath, "relative path"],
);

group(OBJECTS & ~FUNCTION, TYPE, ["objectlike", is.isObjectLike, "non-function object"]);
group(ARRAY, TYPE, ["array arr", is.isArray]);
group(
  STRING | ARRAY | OBJECT,
  TYPE,
  ["arraylike", is.isArrayLike, "array-like"],
  ["iterable", is.isIterable],
);
group(STRING | ARRAY | OBJECT, REFINEMENT, ["empty", is.isEmpty]);
group(ARRAY | OBJECT, REFINEMENT, ["circular", is.isCircular]);
group(NULL | BOOLEAN | NUMBER | STRING | ARRAY | OBJECT, REFINEMENT, [
  "json jsonable",
  is.isJson,
  "JSON value, with no undefined, instance or cycle inside",
]);
group(
  DATE,
  REFINEMENT,
  ["date", is.isDate, "valid Date"],
  ["future", is.isFuture, "future Date"],
  ["past", is.isPast, "past Date"],
);
group(PROMISE, TYPE, ["promise", is.isPromise], ["nativepromise", is.isNativePromise, "native Promise"]);

group(
  FUNCTION,
  TYPE,
  ["class", is.isClass],
  ["asyncfunction", is.isAsyncFunction, "async function"],
  ["generatorfunction", is.isGeneratorFunction, "generator function"],
  ["asyncgeneratorfunction", is.isAsyncGeneratorFunction, "async generator function"],
  ["boundfunction", is.isBoundFunction, "bound function"],
);

group(
  OBJECT,
  TYPE,
  ["plain", is.isPlainObject, "plain object"],
  ["arguments args", is.isArguments, "arguments object"],
  ["asynciterable", is.isAsyncIterable, "async iterable"],
  ["RegExp regex", is.isRegExp],
  ["Map", is.isMap],
  ["Set", is.isSet],
  ["WeakMap", is.isWeakMap],
  ["WeakSet", is.isWeakSet],
  ["collection", is.isCollection, "Map, Set, WeakMap or WeakSet"],
  ["WeakRef", is.isWeakRef],
  ["FinalizationRegistry", is.isFinalizationRegistry],
  ["globalThis", is.isGlobalThis],
  ["generator", is.isGenerator],
  ["asyncgenerator", is.isAsyncGenerator, "async generator"],
  ["Error err", is.isError],
  ["EvalError", is.isEvalError],
  ["RangeError", is.isRangeError],
  ["ReferenceError", is.isReferenceError],
  ["SyntaxError", is.isSyntaxError],
  ["TypeError", is.isTypeError],
  ["URIError", is.isUriError],
  ["AggregateError", is.isAggregateError],
  ["ArrayBuffer", is.isArrayBuffer],
  ["SharedArrayBuffer", is.isSharedArrayBuffer],
  ["DataView", is.isDataView],
  ["typedarray", is.isTypedArray, "typed array"],
  ["Int8Array", is.isInt8Array],
  ["Uint8Array", is.isUint8Array],
  ["Uint8ClampedArray", is.isUint8ClampedArray],
  ["Int16Array", is.isInt16Array],
  ["Uint16Array", is.isUint16Array],
  ["Int32Array", is.isInt32Array],
  ["Uint32Array", is.isUint32Array],
  ["Float16Array", is.isFloat16Array],
  ["Float32Array", is.isFloat32Array],
  ["Float64Array", is.isFloat64Array],
  ["BigInt64Array", is.isBigInt64Array],
  ["BigUint64Array", is.isBigUint64Array],
  ["Buffer", is.isBuffer],
  ["URL", is.isUrl, "URL object"],
  ["URLSearchParams", is.isUrlSearchParams],
  ["FormData", is.isFormData],
  ["Blob", is.isBlob],
  ["File", is.isFile],
  ["AbortSignal", is.isAbortSignal],
  ["HTMLElement", is.isHtmlElement],
  ["nodestream", is.isNodeStream, "Node.js stream"],
  ["observable", is.isObservable],
);
