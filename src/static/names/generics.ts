// The names that take `<...>`, each with the combinator that it stands for.

export interface GenericsOfOne {
  array: "array";
  readonlyarray: "array";
  arraylike: "arrayLike";
  set: "setOf";
  iterable: "iterable";
  promise: "promiseOf";
}

export interface GenericsOfTwo {
  map: "mapOf";
  record: "recordOf";
}

export type GenericName = keyof GenericsOfOne | keyof GenericsOfTwo;
