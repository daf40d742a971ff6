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

// A row's key is its spellings, with spaces between them. The first is the main one: a message shows it unless the
// row has other words, and the compiler takes the row's type from the predicate of that name, as `isUuid` for `UUID`.

/** Every built-in name and alias, in lower case. Aliases share one node. */
export const builtins = new Map<string, Leaf>();

/** A value that fails `test` has the wrong type. */
const type = (test: Test, categories: number, expected = ""): Leaf => leaf(test, expected, categories);

/** A value that fails `test`, but is in one of `categories`, has the right type and a wrong value. */
const refinement = (test: Test, categories: number, expected = ""): Leaf =>
  leaf(test, expected, categories, true);

const namesIn = (row: string): string[] => row.toLowerCase().split(" ");

/** Adds the rows to `builtins`, and returns their keys, from which the compiler learns the names. */
function register<Row extends string>(rows: Record<Row, Leaf>): Row[] {
  const keys = Object.keys(rows) as Row[];
  for (const row of keys) {
    const node = rows[row];
    node.expected ||= row.split(" ")[0]!;
    for (const name of namesIn(row)) builtins.set(name, node);
  }
  return keys;
}

export const BASIC_ROWS = register({
  "any unknown mixed": ANY,
  never: NEVER,
  "undefined undef void": UNDEFINED_LEAF,
  null: NULL_LEAF,
  "nullish nil": type(is.isNullish, NULLISH, "null or undefined"),
  "defined def": type(is.isDefined, EVERYTHING & ~UNDEFINED),
  assigned: type(is.isAssigned, EVERYTHING & ~NULLISH, "neither null nor undefined"),
  "boolean bool": refinement(is.isBoolean, BOOLEAN),
  true: refinement(is.isTrue, BOOLEAN),
  false: refinement(is.isFalse, BOOLEAN),
  truthy: refinement(is.isTruthy, EVERYTHING & ~NULLISH),
  falsy: refinement(is.isFalsy, PRIMITIVES & ~SYMBOL),
  "string str": type(is.isString, STRING),
  bigint: type(is.isBigInt, BIGINT),
  symbol: type(is.isSymbol, SYMBOL),
  "object obj": type(is.isObject, OBJECTS),
  "function func fn": type(is.isFunction, FUNCTION),
  primitive: type(is.isPrimitive, PRIMITIVES),
  scalar: type(is.isScalar, PRIMITIVES & ~NULLISH),
  propertykey: type(is.isPropertyKey, STRING | NUMBER | SYMBOL, "property key"),
  boxed: type(is.isBoxed, OBJECT, "boxed primitive"),
});

export const OTHER_ROWS = register({
  // Numbers
  "number num finite float double": refinement(is.isNumber, NUMBER, "finite number"),
  anynumber: type(is.isAnyNumber, NUMBER, "number"),
  "integer int": refinement(is.isInteger, NUMBER),
  safeinteger: refinement(is.isSafeInteger, NUMBER, "safe integer"),
  NaN: refinement(is.isNan, NUMBER),
  infinite: refinement(is.isInfinite, NUMBER),
  positive: refinement(is.isPositive, NUMBER, "positive number"),
  negative: refinement(is.isNegative, NUMBER, "negative number"),
  "+number +num": refinement(is.isNonNegative, NUMBER, "number of at least 0"),
  "+integer +int": refinement(is.isNonNegativeInteger, NUMBER, "integer of at least 0"),
  "-number -num": refinement(is.isNonPositive, NUMBER, "number of at most 0"),
  "-integer -int": refinement(is.isNonPositiveInteger, NUMBER, "integer of at most 0"),
  zero: refinement(is.isZero, NUMBER),
  one: refinement(is.isOne, NUMBER),
  even: refinement(is.isEven, NUMBER, "even integer"),
  odd: refinement(is.isOdd, NUMBER, "odd integer"),
  "int8 byte": refinement(is.isInt8, NUMBER, "integer from -128 to 127"),
  "uint8 octet": refinement(is.isUint8, NUMBER, "integer from 0 to 255"),
  "int16 short": refinement(is.isInt16, NUMBER, "integer from -32768 to 32767"),
  "uint16 ushort": refinement(is.isUint16, NUMBER, "integer from 0 to 65535"),
  "int32 long": refinement(is.isInt32, NUMBER, "32-bit integer"),
  "uint32 ulong": refinement(is.isUint32, NUMBER, "unsigned 32-bit integer"),
  port: refinement(is.isPort, NUMBER, "integer from 0 to 65535"),

  // Strings
  alphabetic: refinement(is.isAlphabetic, STRING, "string of letters"),
  alphanumeric: refinement(is.isAlphanumeric, STRING, "string of letters and digits"),
  numeric: refinement(is.isNumeric, STRING, "string of digits"),
  hex: refinement(is.isHex, STRING, "string of hex digits"),
  lower: refinement(is.isLower, STRING, "string of lower-case letters"),
  upper: refinement(is.isUpper, STRING, "string of upper-case letters"),
  camel: refinement(is.isCamel, STRING, "camelCase string"),
  pascal: refinement(is.isPascal, STRING, "PascalCase string"),
  snake: refinement(is.isSnake, STRING, "snake_case string"),
  screaming: refinement(is.isScreaming, STRING, "SCREAMING_CASE string"),
  "kebab slug": refinement(is.isKebab, STRING, "kebab-case string"),
  train: refinement(is.isTrain, STRING, "Train-Case string"),
  identifier: refinement(is.isIdentifier, STRING),
  blank: refinement(is.isBlank, STRING, "blank string"),
  numericstring: refinement(is.isNumericString, STRING, "numeric string"),
  integerstring: refinement(is.isIntegerString, STRING, "integer string"),
  booleanstring: refinement(is.isBooleanString, STRING, '"true" or "false"'),
  UUID: refinement(is.isUuid, STRING),
  UUIDv1: refinement(is.isUuidV1, STRING),
  UUIDv3: refinement(is.isUuidV3, STRING),
  UUIDv4: refinement(is.isUuidV4, STRING),
  UUIDv5: refinement(is.isUuidV5, STRING),
  UUIDv6: refinement(is.isUuidV6, STRING),
  UUIDv7: refinement(is.isUuidV7, STRING),
  GUID: refinement(is.isGuid, STRING),
  ean13: refinement(is.isEan13, STRING, "EAN-13 barcode"),
  isodate: refinement(is.isIsoDate, STRING, "ISO date"),
  isodatetime: refinement(is.isIsoDateTime, STRING, "ISO date and time with Z or an offset"),
  datetimestring: refinement(is.isDateTimeString, STRING, "date-and-time string"),
  email: refinement(is.isEmail, STRING, "email address"),
  urlstring: refinement(is.isUrlString, STRING, "URL string"),
  httpmethod: refinement(is.isHttpMethod, STRING, "HTTP method"),
  path: refinement(is.isPath, STRING),
  "absolute abs": refinement(is.isAbsolutePath, STRING, "absolute path"),
  "relative rel": refinement(is.isRelativePath, STRING, "relative path"),

  // Data
  objectlike: type(is.isObjectLike, OBJECTS & ~FUNCTION, "non-function object"),
  "array arr": type(is.isArray, ARRAY),
  arraylike: type(is.isArrayLike, STRING | ARRAY | OBJECT, "array-like"),
  iterable: type(is.isIterable, STRING | ARRAY | OBJECT),
  empty: refinement(is.isEmpty, STRING | ARRAY | OBJECT),
  circular: refinement(is.isCircular, ARRAY | OBJECT),
  "json jsonable": refinement(
    is.isJson,
    NULL | BOOLEAN | NUMBER | STRING | ARRAY | OBJECT,
    "JSON value, with no undefined, instance or cycle inside",
  ),
  date: refinement(is.isDate, DATE, "valid Date"),
  future: refinement(is.isFuture, DATE, "future Date"),
  past: refinement(is.isPast, DATE, "past Date"),

  // Promises and functions
  promise: type(is.isPromise, PROMISE),
  nativepromise: type(is.isNativePromise, PROMISE, "native Promise"),
  class: type(is.isClass, FUNCTION),
  asyncfunction: type(is.isAsyncFunction, FUNCTION, "async function"),
  generatorfunction: type(is.isGeneratorFunction, FUNCTION, "generator function"),
  asyncgeneratorfunction: type(is.isAsyncGeneratorFunction, FUNCTION, "async generator function"),
  boundfunction: type(is.isBoundFunction, FUNCTION, "bound function"),

  // Other objects
  plain: type(is.isPlainObject, OBJECT, "plain object"),
  "arguments args": type(is.isArguments, OBJECT, "arguments object"),
  asynciterable: type(is.isAsyncIterable, OBJECT, "async iterable"),
  "RegExp regex": type(is.isRegExp, OBJECT),
  Map: type(is.isMap, OBJECT),
  Set: type(is.isSet, OBJECT),
  WeakMap: type(is.isWeakMap, OBJECT),
  WeakSet: type(is.isWeakSet, OBJECT),
  collection: type(is.isCollection, OBJECT, "Map, Set, WeakMap or WeakSet"),
  WeakRef: type(is.isWeakRef, OBJECT),
  FinalizationRegistry: type(is.isFinalizationRegistry, OBJECT),
  globalThis: type(is.isGlobalThis, OBJECT),
  generator: type(is.isGenerator, OBJECT),
  asyncgenerator: type(is.isAsyncGenerator, OBJECT, "async generator"),

  // Errors
  "Error err": type(is.isError, OBJECT),
  EvalError: type(is.isEvalError, OBJECT),
  RangeError: type(is.isRangeError, OBJECT),
  ReferenceError: type(is.isReferenceError, OBJECT),
  SyntaxError: type(is.isSyntaxError, OBJECT),
  TypeError: type(is.isTypeError, OBJECT),
  URIError: type(is.isUriError, OBJECT),
  AggregateError: type(is.isAggregateError, OBJECT),

  // Binary data
  ArrayBuffer: type(is.isArrayBuffer, OBJECT),
  SharedArrayBuffer: type(is.isSharedArrayBuffer, OBJECT),
  DataView: type(is.isDataView, OBJECT),
  typedarray: type(is.isTypedArray, OBJECT, "typed array"),
  Int8Array: type(is.isInt8Array, OBJECT),
  Uint8Array: type(is.isUint8Array, OBJECT),
  Uint8ClampedArray: type(is.isUint8ClampedArray, OBJECT),
  Int16Array: type(is.isInt16Array, OBJECT),
  Uint16Array: type(is.isUint16Array, OBJECT),
  Int32Array: type(is.isInt32Array, OBJECT),
  Uint32Array: type(is.isUint32Array, OBJECT),
  Float16Array: type(is.isFloat16Array, OBJECT),
  Float32Array: type(is.isFloat32Array, OBJECT),
  Float64Array: type(is.isFloat64Array, OBJECT),
  BigInt64Array: type(is.isBigInt64Array, OBJECT),
  BigUint64Array: type(is.isBigUint64Array, OBJECT),
  Buffer: type(is.isBuffer, OBJECT),

  // Classes of the platform
  URL: type(is.isUrl, OBJECT, "URL object"),
  URLSearchParams: type(is.isUrlSearchParams, OBJECT),
  FormData: type(is.isFormData, OBJECT),
  Blob: type(is.isBlob, OBJECT),
  File: type(is.isFile, OBJECT),
  AbortSignal: type(is.isAbortSignal, OBJECT),
  HTMLElement: type(is.isHtmlElement, OBJECT),
  nodestream: type(is.isNodeStream, OBJECT, "Node.js stream"),
  observable: type(is.isObservable, OBJECT),
});

/** Whether `name`, in lower case, is one that `define` may not replace. The aliases of `number` are free. */
export const isBasicName = (name: string): boolean =>
  name === "number" || BASIC_ROWS.flatMap(namesIn).includes(name);
