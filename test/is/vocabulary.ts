/** Each built-in name with its aliases, by group. */
export const GROUPS = {
  basic: `any/unknown/mixed never undefined/undef/void null nullish/nil defined/def assigned boolean/bool true
    false truthy falsy string/str bigint symbol object/obj function/func/fn primitive scalar propertykey boxed`,
  numbers: `number/num/finite/float/double anynumber integer/int safeinteger nan infinite positive negative +number/+num
    +integer/+int -number/-num -integer/-int zero one even odd int8/byte uint8/octet int16/short uint16/ushort
    int32/long uint32/ulong port`,
  letters: `alphabetic alphanumeric numeric hex lower upper camel pascal snake screaming kebab/slug train
    identifier`,
  formats: `blank numericstring integerstring booleanstring uuid uuidv1 uuidv3 uuidv4 uuidv5 uuidv6 uuidv7 guid
    ean13 isodate isodatetime datetimestring email urlstring httpmethod path absolute/abs relative/rel
    ulid semver base64 base64url internetemail ip ipv4 ipv6 hostname httpurl`,
  data: `codepoints plain objectlike array/arr arraylike arguments/args iterable asynciterable empty circular json/jsonable
    date future past regexp/regex map set weakmap weakset collection weakref finalizationregistry globalthis`,
  control: `promise nativepromise class asyncfunction generatorfunction asyncgeneratorfunction boundfunction
    generator asyncgenerator error/err evalerror rangeerror referenceerror syntaxerror typeerror urierror
    aggregateerror`,
  binary: `arraybuffer sharedarraybuffer dataview typedarray int8array uint8array uint8clampedarray int16array
    uint16array int32array uint32array float16array float32array float64array bigint64array biguint64array buffer`,
  platform: `url urlsearchparams formdata blob file abortsignal htmlelement nodestream observable`,
};

export const words = (text) => text.split(/\s+/).filter(Boolean);

/** For each built-in, its name and then its aliases. */
export const SPELLINGS = words(Object.values(GROUPS).join(" ")).map((entry) => entry.split("/"));
