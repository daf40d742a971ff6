// A name and its predicate are a promise for every later release. Add to this list with care, and never take away.

/** Each built-in name, in the letter case of its predicate, with its aliases. */
const WRITTEN = {
  basic: `Any/unknown/mixed Never Undefined/undef/void Null Nullish/nil Defined/def Assigned Boolean/bool True
    False Truthy Falsy String/str BigInt Symbol Object/obj Function/func/fn Primitive Scalar PropertyKey Boxed`,
  numbers: `Number/num/finite/float/double AnyNumber Integer/int SafeInteger Nan Infinite Positive Negative +number/+num
    +integer/+int -number/-num -integer/-int Zero One Even Odd Int8/byte Uint8/octet Int16/short Uint16/ushort
    Int32/long Uint32/ulong Port`,
  letters: `Alphabetic Alphanumeric Numeric Hex Lower Upper Camel Pascal Snake Screaming Kebab/slug Train
    Identifier`,
  formats: `Blank NumericString IntegerString BooleanString Uuid UuidV1 UuidV3 UuidV4 UuidV5 UuidV6 UuidV7 Guid
    Ean13 IsoDate IsoDateTime DateTimeString Email UrlString HttpMethod Path absolute/abs relative/rel
    Ulid Semver Base64 Base64Url InternetEmail Ip Ipv4 Ipv6 Hostname HttpUrl`,
  data: `CodePoints plain ObjectLike Array/arr ArrayLike Arguments/args Iterable AsyncIterable Empty Circular Json/jsonable
    Date Future Past RegExp/regex Map Set WeakMap WeakSet Collection WeakRef FinalizationRegistry GlobalThis`,
  control: `Promise NativePromise Class AsyncFunction GeneratorFunction AsyncGeneratorFunction BoundFunction
    Generator AsyncGenerator Error/err EvalError RangeError ReferenceError SyntaxError TypeError UriError
    AggregateError`,
  binary: `ArrayBuffer SharedArrayBuffer DataView TypedArray Int8Array Uint8Array Uint8ClampedArray Int16Array
    Uint16Array Int32Array Uint32Array Float16Array Float32Array Float64Array BigInt64Array BigUint64Array Buffer`,
  platform: `Url UrlSearchParams FormData Blob File AbortSignal HtmlElement NodeStream Observable`,
};

/** The predicates that are not "is" and the name. */
const EXPORTED_AS = {
  "+number": "isNonNegative",
  "-number": "isNonPositive",
  "+integer": "isNonNegativeInteger",
  "-integer": "isNonPositiveInteger",
  absolute: "isAbsolutePath",
  relative: "isRelativePath",
  plain: "isPlainObject",
};

export const words = (text) => text.split(/\s+/).filter(Boolean);

export const GROUPS = Object.fromEntries(
  Object.entries(WRITTEN).map(([group, text]) => [group, text.toLowerCase()]),
);

const spellingsIn = (groups) => words(Object.values(groups).join(" ")).map((entry) => entry.split("/"));

/** For each built-in, its name and then its aliases. */
export const SPELLINGS = spellingsIn(GROUPS);

/** What `argward/is` calls the predicate of each name. */
export const PREDICATES = new Map(
  spellingsIn(WRITTEN).map(([name]) => [name.toLowerCase(), EXPORTED_AS[name] ?? `is${name}`]),
);
