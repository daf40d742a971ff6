import type {
  isArray,
  isBuffer,
  isEmpty,
  isFalsy,
  isFunction,
  isJson,
  isMap,
  isSet,
  isTruthy,
  Json,
  Platform,
  Scalar,
  TypedArray,
  TypeGuard,
} from "../../is";
import type { Ean13, Email, HttpMethod, IsoDate, IsoDateTime, UrlString, Uuid } from "../../is/brands";
import type { Callback, Constructor, NodeBuffer, Primitive } from "../basics/values";

/** A row for each of the names in `List`, which has spaces between them. */
type Rows<List extends string, T> = Record<Split<List>, T>;
export type Split<List extends string, Found = never> = List extends `${infer Name} ${infer Rest}`
  ? Split<Rest, Found | Name>
  : (Found & string) | List;

/** Names that accept every value of their type. */
interface WholeTypes
  extends
    Rows<"any unknown mixed", unknown>,
    Rows<"undefined undef void", undefined>,
    Rows<"nullish nil", null | undefined>,
    Rows<"defined def", NonNullable<unknown> | null>,
    Rows<"boolean bool", boolean>,
    Rows<"string str", string>,
    Rows<"object obj", object>,
    Rows<"function func fn", Callback>,
    Rows<"array arr", unknown[]>,
    Rows<"arguments args", IArguments>,
    Rows<"regexp regex", RegExp>,
    Rows<"error err", Error> {
  never: never;
  null: null;
  assigned: NonNullable<unknown>;
  true: true;
  false: false;
  bigint: bigint;
  symbol: symbol;
  primitive: Primitive;
  scalar: Scalar;
  propertykey: PropertyKey;
  zero: 0;
  one: 1;
  booleanstring: "true" | "false";
  iterable: Iterable<unknown>;
  asynciterable: AsyncIterable<unknown>;
  map: Map<unknown, unknown>;
  set: Set<unknown>;
  weakmap: WeakMap<object, unknown>;
  weakset: WeakSet<object>;
  collection: Map<unknown, unknown> | Set<unknown> | WeakMap<object, unknown> | WeakSet<object>;
  weakref: WeakRef<object>;
  finalizationregistry: FinalizationRegistry<unknown>;
  promise: PromiseLike<unknown>;
  nativepromise: Promise<unknown>;
  generator: Generator;
  asyncgenerator: AsyncGenerator;
  aggregateerror: AggregateError;
  arraybuffer: ArrayBuffer;
  sharedarraybuffer: SharedArrayBuffer;
  dataview: DataView;
  typedarray: TypedArray;
  int8array: Int8Array;
  uint8array: Uint8Array;
  uint8clampedarray: Uint8ClampedArray;
  int16array: Int16Array;
  uint16array: Uint16Array;
  int32array: Int32Array;
  uint32array: Uint32Array;
  float32array: Float32Array;
  float64array: Float64Array;
  bigint64array: BigInt64Array;
  biguint64array: BigUint64Array;
  nodestream: { pipe: Callback; on: Callback };
}

/** Classes that a project's `lib` and `types` may not declare. */
interface PlatformTypes<Missing> {
  url: Platform<"URL", Missing>;
  urlsearchparams: Platform<"URLSearchParams", Missing>;
  formdata: Platform<"FormData", Missing>;
  blob: Platform<"Blob", Missing>;
  file: Platform<"File", Missing>;
  abortsignal: Platform<"AbortSignal", Missing>;
  htmlelement: Platform<"HTMLElement", Missing>;
  float16array: Platform<"Float16Array", Missing>;
}

/** The brand that a passed check of each format gives. */
export interface Formats extends Rows<"uuid uuidv1 uuidv3 uuidv4 uuidv5 uuidv6 uuidv7", Uuid> {
  ean13: Ean13;
  isodate: IsoDate;
  isodatetime: IsoDateTime;
  email: Email;
  urlstring: UrlString;
  httpmethod: HttpMethod;
}

/** The type of each built-in name. */
export interface Builtins
  extends
    WholeTypes,
    PlatformTypes<object>,
    Record<keyof Formats, string>,
    Rows<"number num finite float double integer int safeinteger nan infinite positive negative", number>,
    Rows<"+number +num +integer +int -number -num -integer -int even odd port", number>,
    Rows<"int8 byte uint8 octet int16 short uint16 ushort int32 long uint32 ulong", number>,
    Rows<"alphabetic alphanumeric numeric hex lower upper camel pascal snake screaming kebab slug", string>,
    Rows<"train identifier blank numericstring integerstring path absolute abs relative rel", string>,
    Rows<"boxed objectlike circular globalthis", object>,
    Rows<"json jsonable", Json>,
    Rows<"date future past", Date> {
  truthy: NonNullable<unknown>;
  falsy: false | "" | number | 0n | null | undefined;
  plain: Record<string, unknown>;
  arraylike: ArrayLike<unknown>;
  empty: "" | object;
  class: Constructor;
  asyncfunction: Callback<Promise<unknown>>;
  generatorfunction: Callback<Generator>;
  asyncgeneratorfunction: Callback<AsyncGenerator>;
  boundfunction: Callback;
  evalerror: EvalError;
  rangeerror: RangeError;
  referenceerror: ReferenceError;
  syntaxerror: SyntaxError;
  typeerror: TypeError;
  urierror: URIError;
  buffer: NodeBuffer;
  observable: { subscribe: Callback };
}

export type BuiltinName = keyof Builtins;

// The names that accept `undefined` and `null` are listed, since without `strictNullChecks` every type holds them.
type NullishName = Split<"any unknown mixed nullish nil primitive falsy">;
export type UndefinedName = NullishName | Split<"undefined undef void">;
export type NullName = NullishName | Split<"null defined def json jsonable">;

type SureOf<Guard> = Guard extends TypeGuard<unknown, infer Sure> ? Sure : never;

/** For each name that has one, a type of which every value passes. */
export interface SureTypes
  extends
    Omit<WholeTypes, "function" | "func" | "fn" | "array" | "arr" | "map" | "set">,
    Rows<"function func fn", SureOf<typeof isFunction>>,
    Rows<"array arr", SureOf<typeof isArray>>,
    Rows<"json jsonable", SureOf<typeof isJson>>,
    PlatformTypes<never>,
    Omit<Formats, `uuidv${number}`> {
  map: SureOf<typeof isMap>;
  set: SureOf<typeof isSet>;
  truthy: SureOf<typeof isTruthy>;
  falsy: SureOf<typeof isFalsy>;
  empty: SureOf<typeof isEmpty>;
  buffer: SureOf<typeof isBuffer>;
}
