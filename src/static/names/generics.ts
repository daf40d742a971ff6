// The names that take `<...>`, each with the combinator that it stands for.

export interface GenericsOfOne {
  array: "array";
  readonlyarray: "array";
  arraylike: "arrayLike";
  set: "setOf";
  readonlyset: "setOf";
  iterable: "iterable";
  promise: "promiseOf";
  promiselike: "promiseOf";
  numeral: "numeral";
}

export interface GenericsOfTwo {
  map: "mapOf";
  readonlymap: "mapOf";
  record: "recordOf";
}

export type GenericName = keyof GenericsOfOne | keyof GenericsOfTwo;
