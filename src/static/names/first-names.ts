import type { Split } from "./builtins";

/**
 * The built-in names of the first release. Never add to this list.
 *
 * The compiler cannot see whether a name in `Types` went to the top-level `define` or to that of an instance, nor what
 * is in `types` that are typed as a mere record. There, released programs rely on these names being built in, and
 * on every other name being their own.
 */
export type FirstName =
  | Split<"any unknown mixed never undefined undef void null nullish nil defined def assigned boolean bool">
  | Split<"true false truthy falsy string str bigint symbol object obj function func fn primitive scalar">
  | Split<"propertykey boxed number num finite float double integer int safeinteger nan infinite positive">
  | Split<"negative +number +num +integer +int -number -num -integer -int zero one even odd int8 byte uint8">
  | Split<"octet int16 short uint16 ushort int32 long uint32 ulong port alphabetic alphanumeric numeric hex">
  | Split<"lower upper camel pascal snake screaming kebab slug train identifier blank numericstring">
  | Split<"integerstring booleanstring uuid uuidv1 uuidv3 uuidv4 uuidv5 uuidv6 uuidv7 ean13 isodate">
  | Split<"isodatetime email urlstring httpmethod path absolute abs relative rel plain objectlike array arr">
  | Split<"arraylike arguments args iterable asynciterable empty circular json jsonable date future past">
  | Split<"regexp regex map set weakmap weakset collection weakref finalizationregistry globalthis promise">
  | Split<"nativepromise class asyncfunction generatorfunction asyncgeneratorfunction boundfunction">
  | Split<"generator asyncgenerator error err evalerror rangeerror referenceerror syntaxerror typeerror">
  | Split<"urierror aggregateerror arraybuffer sharedarraybuffer dataview typedarray int8array uint8array">
  | Split<"uint8clampedarray int16array uint16array int32array uint32array float16array float32array">
  | Split<"float64array bigint64array biguint64array buffer url urlsearchparams formdata blob file">
  | Split<"abortsignal htmlelement nodestream observable">;
