import { is } from "argward";
import { isBuffer } from "argward/is";

export const hex = (value: unknown) => isBuffer(value) && value.toString("hex");
export const text = (value: string | Buffer): string => (isBuffer(value) ? value.toString() : value);
export const bySpec = (value: string | Buffer): string => (is(value, "buffer") ? value.toString() : value);
