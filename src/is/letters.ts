import { isString } from "./basic";
import type { TypeGuard } from "../static/narrow/narrow";

// Lookarounds stand in for repeated groups, whose backtracking stack would grow with the input.
const ALPHABETIC = /^[a-z]+$/i;
const ALPHANUMERIC = /^[a-z\d]+$/i;
const NUMERIC = /^\d+$/;
const HEX = /^[\da-f]+$/i;
const LOWER = /^[a-z]+$/;
const UPPER = /^[A-Z]+$/;
const CAMEL = /^[a-z][a-zA-Z\d]*$/;
const PASCAL = /^[A-Z][a-zA-Z\d]*$/;
const SNAKE = /^(?!.*__)[a-z][a-z\d_]*(?<!_)$/;
const SCREAMING = /^(?!.*__)[A-Z][A-Z\d_]*(?<!_)$/;
const KEBAB = /^(?!.*--)[a-z\d][a-z\d-]*(?<!-)$/;
const TRAIN = /^(?!.*-[a-z-])[A-Z][a-zA-Z\d-]*(?<!-)$/;
const IDENTIFIER = /^[a-z_$][\w$]*$/i;

/** ASCII letters. */
export const isAlphabetic = ((value: unknown): boolean =>
  isString(value) && ALPHABETIC.test(value)) as TypeGuard<string>;
/** ASCII letters and digits. */
export const isAlphanumeric = ((value: unknown): boolean =>
  isString(value) && ALPHANUMERIC.test(value)) as TypeGuard<string>;
/** ASCII digits. */
export const isNumeric = ((value: unknown): boolean =>
  isString(value) && NUMERIC.test(value)) as TypeGuard<string>;
/** Hexadecimal digits in either case, with no prefix. */
export const isHex = ((value: unknown): boolean => isString(value) && HEX.test(value)) as TypeGuard<string>;
/** Lower-case ASCII letters. */
export const isLower = ((value: unknown): boolean =>
  isString(value) && LOWER.test(value)) as TypeGuard<string>;
/** Upper-case ASCII letters. */
export const isUpper = ((value: unknown): boolean =>
  isString(value) && UPPER.test(value)) as TypeGuard<string>;
/** `camelCase`. */
export const isCamel = ((value: unknown): boolean =>
  isString(value) && CAMEL.test(value)) as TypeGuard<string>;
/** `PascalCase`. */
export const isPascal = ((value: unknown): boolean =>
  isString(value) && PASCAL.test(value)) as TypeGuard<string>;
/** `snake_case`. */
export const isSnake = ((value: unknown): boolean =>
  isString(value) && SNAKE.test(value)) as TypeGuard<string>;
/** `SCREAMING_SNAKE_CASE`. */
export const isScreaming = ((value: unknown): boolean =>
  isString(value) && SCREAMING.test(value)) as TypeGuard<string>;
/** `kebab-case`, which may start with a digit. */
export const isKebab = ((value: unknown): boolean =>
  isString(value) && KEBAB.test(value)) as TypeGuard<string>;
/** `Train-Case`. */
export const isTrain = ((value: unknown): boolean =>
  isString(value) && TRAIN.test(value)) as TypeGuard<string>;
/** An ASCII JavaScript identifier. Reserved words pass. */
export const isIdentifier = ((value: unknown): boolean =>
  isString(value) && IDENTIFIER.test(value)) as TypeGuard<string>;
