import { GuardError } from "argward";
import { isString } from "argward/is";

export const describe = (value: unknown): string =>
  isString(value) ? value : value instanceof GuardError ? value.kind : "";
