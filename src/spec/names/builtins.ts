import * as is from "../../is";
import { HOSTNAME, INTERNET_EMAIL, IPV4, IPV6, SEMVER, ULID } from "../../is/format-patterns";
import { withArticle } from "../../errors/text/english";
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

// A row's key is its spellings, with spaces between them. The first is the main one: it names the rule, a message shows it
// with an article unless the row has other words, and the compiler takes the row's type from the predicate of that name,
// as `isUuid` for `UUID`.

/** Every built-in name and alias, in lower case. Aliases share one node. */
export const builtins = new Map<string, Leaf>();

/** A value that fails `test` has the wrong type. */
const type = (test: Test, categories: number, expected = ""): Leaf => leaf(test, expected, categories);

/** A value that fails `test`, but is in one of `categories`, has the right type and a wrong value: the code `"value"`. */
const refinement = (test: Test, categories: number, expected = ""): Leaf =>
  leaf(test, expected, categories, true);

/** A refinement of strings that accepts just what `pattern` matches. */
const format = (test: Test, pattern: RegExp, expected = ""): Leaf => ({
  ...refinement(test, STRING, expected),
  pattern,
});

const namesIn = (row: string): string[] => row.toLowerCase().split(" ");

/** Adds the rows to `builtins`, and returns their keys, from which the compiler learns the names. */
function register<Row extends string>(rows: Record<Row, Leaf>): Row[] {
  const keys = Object.keys(rows) as Row[];
  for (const row of keys) {
    const node = rows[row];
    const main = row.split(" ")[0]!;
    node.expected ||= withArticle(main);
    node.rule = { name: main.toLowerCase() };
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
  "defined def": type(is.isDefined, EVERYTHING & ~UNDEFINED, "a defined value"),
  assigned: type(is.isAssigned, EVERYTHING & ~NULLISH, "a value other than null or undefined"),
  "boolean bool": refinement(is.isBoolean, BOOLEAN),
  true: refinement(is.isTrue, BOOLEAN, "true"),
  false: refinement(is.isFalse, BOOLEAN, "false"),
  truthy: refinement(is.isTruthy, EVERYTHING & ~NULLISH, "a truthy value"),
  falsy: refinement(is.isFalsy, PRIMITIVES & ~SYMBOL, "a falsy value"),
  "string str": type(is.isString, STRING),
  bigint: type(is.isBigInt, BIGINT),
  symbol: type(is.isSymbol, SYMBOL),
  "object obj": type(is.isObject, OBJECTS),
  "function func fn": type(is.isFunction, FUNCTION),
  primitive: type(is.isPrimitive, PRIMITIVES),
  scalar: type(is.isScalar, PRIMITIVES & ~NULLISH),
  propertykey: type(is.isPropertyKey, STRING | NUMBER | SYMBOL, "a property key"),
  boxed: type(is.isBoxed, OBJECT, "a boxed primitive"),
});

export const OTHER_ROWS = register({
  // Numbers
  "number num finite float double": refinement(is.isNumber, NUMBER, "a number"),
  anynumber: type(is.isAnyNumber, NUMBER, "a number"),
  "integer int": refinement(is.isInteger, NUMBER),
  safeinteger: refinement(is.isSafeInteger, NUMBER, "a safe integer"),
  NaN: refinement(is.isNan, NUMBER, "NaN"),
  infinite: refinement(is.isInfinite, NUMBER, "infinite"),
  positive: refinement(is.isPositive, NUMBER, "a positive number"),
  negative: refinement(is.isNegative, NUMBER, "a negative number"),
  "+number +num": refinement(is.isNonNegative, NUMBER, "a number of at least 0"),
  "+integer +int": refinement(is.isNonNegativeInteger, NUMBER, "an integer of at least 0"),
  "-number -num": refinement(is.isNonPositive, NUMBER, "a number of at most 0"),
  "-integer -int": refinement(is.isNonPositiveInteger, NUMBER, "an integer of at most 0"),
  zero: refinement(is.isZero, NUMBER, "zero"),
  one: refinement(is.isOne, NUMBER, "one"),
  even: refinement(is.isEven, NUMBER, "an even integer"),
  odd: refinement(is.isOdd, NUMBER, "an odd integer"),
  "int8 byte": refinement(is.isInt8, NUMBER, "an integer from -128 to 127"),
  "uint8 octet": refinement(is.isUint8, NUMBER, "an integer from 0 to 255"),
  "int16 short": refinement(is.isInt16, NUMBER, "an integer from -32768 to 32767"),
  "uint16 ushort": refinement(is.isUint16, NUMBER, "an integer from 0 to 65535"),
  "int32 long": refinement(is.isInt32, NUMBER, "a 32-bit integer"),
  "uint32 ulong": refinement(is.isUint32, NUMBER, "an unsigned 32-bit integer"),
  port: refinement(is.isPort, NUMBER, "an integer from 0 to 65535"),

  // Strings
  codepoints: type(is.isCodePoints, STRING, "a string"),
  alphabetic: refinement(is.isAlphabetic, STRING, "a string of letters"),
  alphanumeric: refinement(is.isAlphanumeric, STRING, "a string of letters and digits"),
  numeric: refinement(is.isNumeric, STRING, "a string of digits"),
  hex: refinement(is.isHex, STRING, "a string of hex digits"),
  lower: refinement(is.isLower, STRING, "a string of lower-case letters"),
  upper: refinement(is.isUpper, STRING, "a string of upper-case letters"),
  camel: refinement(is.isCamel, STRING, "a camelCase string"),
  pascal: refinement(is.isPascal, STRING, "a PascalCase string"),
  snake: refinement(is.isSnake, STRING, "a snake_case string"),
  screaming: refinement(is.isScreaming, STRING, "a SCREAMING_CASE string"),
  "kebab slug": refinement(is.isKebab, STRING, "a kebab-case string"),
  train: refinement(is.isTrain, STRING, "a Train-Case string"),
  identifier: refinement(is.isIdentifier, STRING),
  blank: refinement(is.isBlank, STRING, "a blank string"),
  numericstring: refinement(is.isNumericString, STRING, "a numeric string"),
  integerstring: refinement(is.isIntegerString, STRING, "an integer string"),
  booleanstring: refinement(is.isBooleanString, STRING, '"true" or "false"'),
  UUID: refinement(is.isUuid, STRING),
  UUIDv1: refinement(is.isUuidV1, STRING),
  UUIDv3: refinement(is.isUuidV3, STRING),
  UUIDv4: refinement(is.isUuidV4, STRING),
  UUIDv5: refinement(is.isUuidV5, STRING),
  UUIDv6: refinement(is.isUuidV6, STRING),
  UUIDv7: refinement(is.isUuidV7, STRING),
  GUID: refinement(is.isGuid, STRING),
  ULID: format(is.isUlid, ULID),
  semver: format(is.isSemver, SEMVER, "a semantic version"),
  base64: refinement(is.isBase64, STRING, "a base64 string"),
  base64url: refinement(is.isBase64Url, STRING, "a base64url string"),
  ean13: refinement(is.isEan13, STRING, "an EAN-13 barcode"),
  isodate: refinement(is.isIsoDate, STRING, "an ISO date of the form YYYY-MM-DD"),
  isodatetime: refinement(is.isIsoDateTime, STRING, "an ISO timestamp with Z or an offset"),
  datetimestring: refinement(is.isDateTimeString, STRING, "a date-and-time string"),
  email: refinement(is.isEmail, STRING, "an email address"),
  internetemail: format(is.isInternetEmail, INTERNET_EMAIL, "an email address"),
  ip: refinement(is.isIp, STRING, "an IP address"),
  ipv4: format(is.isIpv4, IPV4, "an IPv4 address"),
  ipv6: format(is.isIpv6, IPV6, "an IPv6 address"),
  hostname: format(is.isHostname, HOSTNAME, "a host name"),
  httpurl: refinement(is.isHttpUrl, STRING, "an HTTP(S) URL"),
  urlstring: refinement(is.isUrlString, STRING, "a URL string"),
  httpmethod: refinement(is.isHttpMethod, STRING, "an HTTP method"),
  path: refinement(is.isPath, STRING),
  "absolute abs": refinement(is.isAbsolutePath, STRING, "an absolute path"),
  "relative rel": refinement(is.isRelativePath, STRING, "a relative path"),

  // Data
  objectlike: type(is.isObjectLike, OBJECTS & ~FUNCTION, "a non-function object"),
  "array arr": type(is.isArray, ARRAY),
  arraylike: type(is.isArrayLike, STRING | ARRAY | OBJECT, "an array-like value"),
  iterable: type(is.isIterable, STRING | ARRAY | OBJECT),
  empty: refinement(is.isEmpty, STRING | ARRAY | OBJECT, "empty"),
  circular: refinement(is.isCircular, ARRAY | OBJECT, "circular"),
  "json jsonable": refinement(is.isJson, NULL | BOOLEAN | NUMBER | STRING | ARRAY | OBJECT, "a JSON value"),
  date: refinement(is.isDate, DATE, "a valid Date"),
  future: refinement(is.isFuture, DATE, "a future Date"),
  past: refinement(is.isPast, DATE, "a past Date"),

  // Promises and functions
  promise: type(is.isPromise, PROMISE),
  nativepromise: type(is.isNativePromise, PROMISE, "a native Promise"),
  class: type(is.isClass, FUNCTION),
  asyncfunction: type(is.isAsyncFunction, FUNCTION, "an async function"),
  generatorfunction: type(is.isGeneratorFunction, FUNCTION, "a generator function"),
  asyncgeneratorfunction: type(is.isAsyncGeneratorFunction, FUNCTION, "an async generator function"),
  boundfunction: type(is.isBoundFunction, FUNCTION, "a bound function"),

  // Other objects
  plain: type(is.isPlainObject, OBJECT, "a plain object"),
  "arguments args": type(is.isArguments, OBJECT, "an arguments object"),
  asynciterable: type(is.isAsyncIterable, OBJECT, "an async iterable"),
  "RegExp regex": type(is.isRegExp, OBJECT),
  Map: type(is.isMap, OBJECT),
  Set: type(is.isSet, OBJECT),
  WeakMap: type(is.isWeakMap, OBJECT),
  WeakSet: type(is.isWeakSet, OBJECT),
  collection: type(is.isCollection, OBJECT, "a Map, Set, WeakMap or WeakSet"),
  WeakRef: type(is.isWeakRef, OBJECT),
  FinalizationRegistry: type(is.isFinalizationRegistry, OBJECT, "a FinalizationRegistry object"),
  globalThis: type(is.isGlobalThis, OBJECT, "globalThis"),
  generator: type(is.isGenerator, OBJECT),
  asyncgenerator: type(is.isAsyncGenerator, OBJECT, "an async generator"),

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
  typedarray: type(is.isTypedArray, OBJECT, "a typed array"),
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
  URL: type(is.isUrl, OBJECT, "a URL object"),
  URLSearchParams: type(is.isUrlSearchParams, OBJECT, "a URLSearchParams object"),
  FormData: type(is.isFormData, OBJECT, "a FormData object"),
  Blob: type(is.isBlob, OBJECT),
  File: type(is.isFile, OBJECT),
  AbortSignal: type(is.isAbortSignal, OBJECT),
  HTMLElement: type(is.isHtmlElement, OBJECT),
  nodestream: type(is.isNodeStream, OBJECT, "a Node.js stream"),
  observable: type(is.isObservable, OBJECT),
});

/** Whether `name`, in lower case, is one that `define` may not replace. The aliases of `number` are free. */
export const isBasicName = (name: string): boolean =>
  name === "number" || BASIC_ROWS.flatMap(namesIn).includes(name);
