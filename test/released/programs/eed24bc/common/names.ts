import { equal, ok } from "node:assert/strict";
import { File } from "node:buffer";
import { PassThrough } from "node:stream";
import { test } from "node:test";
import { type Infer, is, type Json, kindsOf } from "argward";
import * as tests from "argward/is";
import { type Identical, judges } from "../../support.js";

type Words<List> = List extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : List;
type EachInfers<Name, T> = Name extends unknown ? Identical<Infer<Name>, T> : never;

/** Tests a name and its aliases, with their function of `argward/is`. What it returns states their static type. */
function name<const List extends string>(
  list: List,
  holds: (value: unknown) => boolean,
  good: unknown[],
  bad: unknown[],
) {
  test(list, () => {
    judges(holds, good, bad);
    for (const word of list.split(" ")) {
      judges((value) => is(value, word), good, bad);
      judges((value) => is(value, word.toUpperCase()), good, bad);
      for (const value of good) ok(kindsOf(value).includes(word));
      for (const value of bad) equal(kindsOf(value).includes(word), false);
    }
  });
  return <T>(_proof: [EachInfers<Words<List>, T>] extends [true] ? true : never) => {};
}

/* eslint-disable @typescript-eslint/no-explicit-any -- the released types have it */
type Callback<Result = any> = (...args: any[]) => Result;
type Constructor = new (...args: any[]) => any;
/* eslint-enable @typescript-eslint/no-explicit-any */
type Assigned = NonNullable<unknown>;
type Collection = Map<unknown, unknown> | Set<unknown> | WeakMap<object, unknown> | WeakSet<object>;

const cycle: unknown[] = [];
cycle.push(cycle);
function argumentsOf(..._given: unknown[]) {
  // eslint-disable-next-line prefer-rest-params -- the very object is wanted
  return arguments;
}
function* counting() {}
async function* streaming() {}
const uuidOf = (version: number) => `0a1b2c3d-4e5f-${version}a7b-8c9d-0e1f2a3b4c5d`;

name("any unknown mixed", tests.isAny, [undefined, null, 1], [])<unknown>(true);
name("never", tests.isNever, [], [undefined, 0])<never>(true);
name("undefined undef void", tests.isUndefined, [undefined], [null])<undefined>(true);
name("null", tests.isNull, [null], [undefined])<null>(true);
name("nullish nil", tests.isNullish, [null, undefined], [0])<null | undefined>(true);
name("defined def", tests.isDefined, [null, 0], [undefined])<Assigned | null>(true);
name("assigned", tests.isAssigned, [0, ""], [null, undefined])<Assigned>(true);
name("boolean bool", tests.isBoolean, [true, false], [0, "true"])<boolean>(true);
name("true", tests.isTrue, [true], [false, 1])<true>(true);
name("false", tests.isFalse, [false], [true, 0])<false>(true);
name("truthy", tests.isTruthy, [1, []], [0, ""])<Assigned>(true);
name("falsy", tests.isFalsy, [0, "", NaN, null], [1, []])<false | "" | number | 0n | null | undefined>(true);
name("string str", tests.isString, ["", "a"], [1, Object("a")])<string>(true);
name("bigint", tests.isBigInt, [1n], [1])<bigint>(true);
name("symbol", tests.isSymbol, [Symbol()], ["a"])<symbol>(true);
name("object obj", tests.isObject, [{}, [], counting], [null, "a"])<object>(true);
name("function func fn", tests.isFunction, [() => {}, Map], [{}])<Callback>(true);
name("primitive", tests.isPrimitive, [null, 1], [{}])<tests.Scalar | null | undefined>(true);
name("scalar", tests.isScalar, [1, "a", 1n], [null, {}])<tests.Scalar>(true);
name("propertykey", tests.isPropertyKey, ["a", NaN, Symbol()], [1n])<PropertyKey>(true);
name("boxed", tests.isBoxed, [Object(1)], [1, {}])<object>(true);

name("number num finite float double", tests.isNumber, [0, -1.5], [NaN, Infinity, "1", 1n])<number>(true);
name("integer int", tests.isInteger, [-1, 2 ** 53], [1.5])<number>(true);
name("safeinteger", tests.isSafeInteger, [2 ** 53 - 1], [2 ** 53])<number>(true);
name("nan", tests.isNan, [NaN], [0, "a"])<number>(true);
name("infinite", tests.isInfinite, [Infinity, -Infinity], [NaN, 1])<number>(true);
name("positive", tests.isPositive, [0.5], [0, Infinity])<number>(true);
name("negative", tests.isNegative, [-0.5], [-0])<number>(true);
name("+number +num", tests.isNonNegative, [0, 0.5], [-0.5])<number>(true);
name("+integer +int", tests.isNonNegativeInteger, [0, 1], [-1, 0.5])<number>(true);
name("-number -num", tests.isNonPositive, [0, -0.5], [0.5])<number>(true);
name("-integer -int", tests.isNonPositiveInteger, [0, -1], [1, -0.5])<number>(true);
name("zero", tests.isZero, [0, -0], [1, false])<0>(true);
name("one", tests.isOne, [1], [0, true])<1>(true);
name("even", tests.isEven, [0, -2], [1, 0.5])<number>(true);
name("odd", tests.isOdd, [1, -3], [2, 1.5])<number>(true);
name("int8 byte", tests.isInt8, [-128, 127], [-129, 128])<number>(true);
name("uint8 octet", tests.isUint8, [0, 255], [-1, 256])<number>(true);
name("int16 short", tests.isInt16, [-32768, 32767], [-32769, 32768])<number>(true);
name("uint16 ushort", tests.isUint16, [0, 65535], [-1, 65536])<number>(true);
name("int32 long", tests.isInt32, [-(2 ** 31), 2 ** 31 - 1], [2 ** 31])<number>(true);
name("uint32 ulong", tests.isUint32, [0, 2 ** 32 - 1], [-1, 2 ** 32])<number>(true);
name("port", tests.isPort, [0, 65535], [-1, 65536, "80"])<number>(true);

name("alphabetic", tests.isAlphabetic, ["aZ"], ["", "a1", "é"])<string>(true);
name("alphanumeric", tests.isAlphanumeric, ["a1"], ["a_1"])<string>(true);
name("numeric", tests.isNumeric, ["007"], ["-7", 7])<string>(true);
name("hex", tests.isHex, ["0aF"], ["0x0a"])<string>(true);
name("lower", tests.isLower, ["ab"], ["aB", "a1"])<string>(true);
name("upper", tests.isUpper, ["AB"], ["Ab", "A1"])<string>(true);
name("camel", tests.isCamel, ["redMug2"], ["RedMug"])<string>(true);
name("pascal", tests.isPascal, ["RedMug2"], ["redMug"])<string>(true);
name("snake", tests.isSnake, ["red_mug"], ["red__mug"])<string>(true);
name("screaming", tests.isScreaming, ["RED_MUG"], ["red_mug"])<string>(true);
name("kebab slug", tests.isKebab, ["2-mugs"], ["-mug"])<string>(true);
name("train", tests.isTrain, ["Red-Mug"], ["Red-mug"])<string>(true);
name("identifier", tests.isIdentifier, ["$_a1", "class"], ["1a"])<string>(true);

name("blank", tests.isBlank, ["", " \n"], ["a"])<string>(true);
name("numericstring", tests.isNumericString, ["-1.5e3", ".5"], ["0x1", " 1"])<string>(true);
name("integerstring", tests.isIntegerString, ["-12"], ["1.5"])<string>(true);
name("booleanstring", tests.isBooleanString, ["true", "false"], ["True", true])<"true" | "false">(true);
name("uuid", tests.isUuid, [uuidOf(8), uuidOf(4).toUpperCase()], [uuidOf(9), "a"])<string>(true);
name("uuidv1", tests.isUuidV1, [uuidOf(1)], [uuidOf(4)])<string>(true);
name("uuidv3", tests.isUuidV3, [uuidOf(3)], [uuidOf(4)])<string>(true);
name("uuidv4", tests.isUuidV4, [uuidOf(4)], [uuidOf(1)])<string>(true);
name("uuidv5", tests.isUuidV5, [uuidOf(5)], [uuidOf(4)])<string>(true);
name("uuidv6", tests.isUuidV6, [uuidOf(6)], [uuidOf(4)])<string>(true);
name("uuidv7", tests.isUuidV7, [uuidOf(7)], [uuidOf(4)])<string>(true);
name("ean13", tests.isEan13, ["0000000000017"], ["0000000000018"])<string>(true);
name("isodate", tests.isIsoDate, ["2024-02-29"], ["2023-02-29"])<string>(true);
name(
  "isodatetime",
  tests.isIsoDateTime,
  ["2024-02-29T10:20Z", "2024-02-29T10:20:30.5+01:00"],
  ["2024-02-29T10:20"],
)<string>(true);
name("email", tests.isEmail, ["a@localhost"], ["a@"])<string>(true);
name("urlstring", tests.isUrlString, ["https://example.com/"], ["/a"])<string>(true);
name("httpmethod", tests.isHttpMethod, ["GET", "patch"], ["FETCH"])<string>(true);
name("path", tests.isPath, ["../a"], ["", "a\0"])<string>(true);
name("absolute abs", tests.isAbsolutePath, ["/a", "C:\\a"], ["a"])<string>(true);
name("relative rel", tests.isRelativePath, ["a"], ["/a"])<string>(true);

name("plain", tests.isPlainObject, [{}, Object.create(null)], [[], new Map()])<Record<string, unknown>>(true);
name("objectlike", tests.isObjectLike, [{}, []], [null, counting])<object>(true);
name("array arr", tests.isArray, [[]], [{ length: 0 }])<unknown[]>(true);
name("arraylike", tests.isArrayLike, ["a", { length: 0 }], [{ length: -1 }])<ArrayLike<unknown>>(true);
name("arguments args", tests.isArguments, [argumentsOf(1)], [[1]])<IArguments>(true);
name("iterable", tests.isIterable, ["a", new Set()], [{}])<Iterable<unknown>>(true);
name("asynciterable", tests.isAsyncIterable, [streaming()], [[]])<AsyncIterable<unknown>>(true);
name("empty", tests.isEmpty, ["", [], {}, new Map()], [" ", [0], 0])<"" | object>(true);
name("circular", tests.isCircular, [cycle], [[[]]])<object>(true);
name("json jsonable", tests.isJson, [null, { a: [1] }], [undefined, [NaN], cycle])<Json>(true);
name("date", tests.isDate, [new Date(0)], [new Date(NaN), 0])<Date>(true);
name("future", tests.isFuture, [new Date(8e15)], [new Date(0)])<Date>(true);
name("past", tests.isPast, [new Date(0)], [new Date(8e15)])<Date>(true);
name("regexp regex", tests.isRegExp, [/a/], ["/a/"])<RegExp>(true);
name(
  "map",
  tests.isMap,
  [new Map()],
  [new WeakMap(), { [Symbol.toStringTag]: "Map" }],
)<Map<unknown, unknown>>(true);
name("set", tests.isSet, [new Set()], [[]])<Set<unknown>>(true);
name("weakmap", tests.isWeakMap, [new WeakMap()], [new Map()])<WeakMap<object, unknown>>(true);
name("weakset", tests.isWeakSet, [new WeakSet()], [new Set()])<WeakSet<object>>(true);
name("collection", tests.isCollection, [new Map(), new WeakSet()], [[]])<Collection>(true);
name("weakref", tests.isWeakRef, [new WeakRef(cycle)], [{}])<WeakRef<object>>(true);
name(
  "finalizationregistry",
  tests.isFinalizationRegistry,
  [new FinalizationRegistry(() => {})],
  [{}],
)<FinalizationRegistry<unknown>>(true);
name("globalthis", tests.isGlobalThis, [globalThis], [{}])<object>(true);

name("promise", tests.isPromise, [Promise.resolve(), { then() {} }], [{}])<PromiseLike<unknown>>(true);
name("nativepromise", tests.isNativePromise, [Promise.resolve()], [{ then() {} }])<Promise<unknown>>(true);
name("class", tests.isClass, [class {}, Map], [argumentsOf])<Constructor>(true);
name("asyncfunction", tests.isAsyncFunction, [async () => {}], [() => {}])<Callback<Promise<unknown>>>(true);
name("generatorfunction", tests.isGeneratorFunction, [counting], [streaming])<Callback<Generator>>(true);
name(
  "asyncgeneratorfunction",
  tests.isAsyncGeneratorFunction,
  [streaming],
  [counting],
)<Callback<AsyncGenerator>>(true);
name("boundfunction", tests.isBoundFunction, [argumentsOf.bind(null)], [argumentsOf])<Callback>(true);
name("generator", tests.isGenerator, [counting()], [[].values()])<Generator>(true);
name("asyncgenerator", tests.isAsyncGenerator, [streaming()], [counting()])<AsyncGenerator>(true);
name("error err", tests.isError, [new RangeError(), new DOMException()], [{ message: "" }])<Error>(true);
name("evalerror", tests.isEvalError, [new EvalError()], [new Error()])<EvalError>(true);
name("rangeerror", tests.isRangeError, [new RangeError()], [new Error()])<RangeError>(true);
name("referenceerror", tests.isReferenceError, [new ReferenceError()], [new Error()])<ReferenceError>(true);
name("syntaxerror", tests.isSyntaxError, [new SyntaxError()], [new Error()])<SyntaxError>(true);
name("typeerror", tests.isTypeError, [new TypeError()], [new Error()])<TypeError>(true);
name("urierror", tests.isUriError, [new URIError()], [new Error()])<URIError>(true);
name("aggregateerror", tests.isAggregateError, [new AggregateError([])], [new Error()])<AggregateError>(true);

name("arraybuffer", tests.isArrayBuffer, [new ArrayBuffer(1)], [new SharedArrayBuffer(1)])<ArrayBuffer>(true);
name(
  "sharedarraybuffer",
  tests.isSharedArrayBuffer,
  [new SharedArrayBuffer(1)],
  [new ArrayBuffer(1)],
)<SharedArrayBuffer>(true);
name("dataview", tests.isDataView, [new DataView(new ArrayBuffer(1))], [new Int8Array()])<DataView>(true);
name(
  "typedarray",
  tests.isTypedArray,
  [new Int8Array()],
  [[], new DataView(new ArrayBuffer(1))],
)<tests.TypedArray>(true);
name("int8array", tests.isInt8Array, [new Int8Array()], [new Uint8Array()])<Int8Array>(true);
name("uint8array", tests.isUint8Array, [new Uint8Array()], [new Int8Array()])<Uint8Array>(true);
name(
  "uint8clampedarray",
  tests.isUint8ClampedArray,
  [new Uint8ClampedArray()],
  [new Int8Array()],
)<Uint8ClampedArray>(true);
name("int16array", tests.isInt16Array, [new Int16Array()], [new Int8Array()])<Int16Array>(true);
name("uint16array", tests.isUint16Array, [new Uint16Array()], [new Int8Array()])<Uint16Array>(true);
name("int32array", tests.isInt32Array, [new Int32Array()], [new Int8Array()])<Int32Array>(true);
name("uint32array", tests.isUint32Array, [new Uint32Array()], [new Int8Array()])<Uint32Array>(true);
name("float32array", tests.isFloat32Array, [new Float32Array()], [new Int8Array()])<Float32Array>(true);
name("float64array", tests.isFloat64Array, [new Float64Array()], [new Int8Array()])<Float64Array>(true);
name("bigint64array", tests.isBigInt64Array, [new BigInt64Array()], [new Int8Array()])<BigInt64Array>(true);
name(
  "biguint64array",
  tests.isBigUint64Array,
  [new BigUint64Array()],
  [new Int8Array()],
)<BigUint64Array>(true);
name("buffer", tests.isBuffer, [Buffer.from("a")], [new Uint8Array()])<Buffer>(true);

name("url", tests.isUrl, [new URL("https://example.com/")], ["https://example.com/"])<URL>(true);
name("urlsearchparams", tests.isUrlSearchParams, [new URLSearchParams()], [new Map()])<URLSearchParams>(true);
name("formdata", tests.isFormData, [new FormData()], [{}])<FormData>(true);
name("blob", tests.isBlob, [new Blob([]), new File([], "a")], [{}])<Blob>(true);
name("file", tests.isFile, [new File([], "a")], [new Blob([])])<globalThis.File>(true);
name("abortsignal", tests.isAbortSignal, [AbortSignal.abort()], [{ aborted: true }])<AbortSignal>(true);
name(
  "nodestream",
  tests.isNodeStream,
  [new PassThrough()],
  [{ pipe() {} }],
)<{ pipe: Callback; on: Callback }>(true);
name(
  "observable",
  tests.isObservable,
  [{ subscribe() {}, "@@observable"() {} }],
  [{ subscribe() {} }],
)<{ subscribe: Callback }>(true);

// Node.js 20 has neither of these classes.
name(
  "float16array",
  tests.isFloat16Array,
  [],
  [new Float32Array()],
)<tests.Platform<"Float16Array", object>>(true);
name("htmlelement", tests.isHtmlElement, [], [{ nodeType: 1 }])<HTMLElement>(true);
