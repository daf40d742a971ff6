import { hasBrand } from "./native";
import type { AsDeclared } from "../static/basics/as-declared";
import type { NodeBuffer, SureBuffer } from "../static/basics/values";
import type { TypeGuard } from "../static/narrow/narrow";

/** Any of the typed arrays. */
export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

// The built-in getter reads an internal slot, so a forged tag on the value is never consulted.
const typedArrayName = (value: unknown): unknown =>
  Reflect.get(Int8Array.prototype, Symbol.toStringTag, value);

/** An `ArrayBuffer`. */
export const isArrayBuffer = (value: unknown): value is ArrayBuffer =>
  hasBrand(value, "ArrayBuffer", "byteLength");
/** A `SharedArrayBuffer`. */
export const isSharedArrayBuffer = (value: unknown): value is SharedArrayBuffer =>
  hasBrand(value, "SharedArrayBuffer", "byteLength");
/** A `DataView`. */
export const isDataView = (value: unknown): value is DataView =>
  ArrayBuffer.isView(value) && !isTypedArray(value);
/** Any typed array. */
export const isTypedArray = (value: unknown): value is TypedArray => typedArrayName(value) !== undefined;
/** An `Int8Array`. */
export const isInt8Array = (value: unknown): value is Int8Array => typedArrayName(value) === "Int8Array";
/** A `Uint8Array`. */
export const isUint8Array = (value: unknown): value is Uint8Array => typedArrayName(value) === "Uint8Array";
/** A `Uint8ClampedArray`. */
export const isUint8ClampedArray = (value: unknown): value is Uint8ClampedArray =>
  typedArrayName(value) === "Uint8ClampedArray";
/** An `Int16Array`. */
export const isInt16Array = (value: unknown): value is Int16Array => typedArrayName(value) === "Int16Array";
/** A `Uint16Array`. */
export const isUint16Array = (value: unknown): value is Uint16Array =>
  typedArrayName(value) === "Uint16Array";
/** An `Int32Array`. */
export const isInt32Array = (value: unknown): value is Int32Array => typedArrayName(value) === "Int32Array";
/** A `Uint32Array`. */
export const isUint32Array = (value: unknown): value is Uint32Array =>
  typedArrayName(value) === "Uint32Array";
/** A `Float16Array`. */
export const isFloat16Array: TypeGuard<ArrayBufferView & ArrayLike<number>> = (
  value: unknown,
): value is AsDeclared => typedArrayName(value) === "Float16Array";
/** A `Float32Array`. */
export const isFloat32Array = (value: unknown): value is Float32Array =>
  typedArrayName(value) === "Float32Array";
/** A `Float64Array`. */
export const isFloat64Array = (value: unknown): value is Float64Array =>
  typedArrayName(value) === "Float64Array";
/** A `BigInt64Array`. */
export const isBigInt64Array = (value: unknown): value is BigInt64Array =>
  typedArrayName(value) === "BigInt64Array";
/** A `BigUint64Array`. */
export const isBigUint64Array = (value: unknown): value is BigUint64Array =>
  typedArrayName(value) === "BigUint64Array";

/** A Node.js `Buffer`. False where the platform has none. */
export const isBuffer: TypeGuard<NodeBuffer, SureBuffer> = (value: unknown): value is AsDeclared => {
  if (!isUint8Array(value)) return false;
  const { Buffer } = globalThis as { Buffer?: { isBuffer(value: unknown): boolean } };
  return Boolean(Buffer?.isBuffer(value));
};
