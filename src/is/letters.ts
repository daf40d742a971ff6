import { isString } from "./basic";
import {
  ALPHABETIC,
  ALPHANUMERIC,
  CAMEL,
  HEX,
  IDENTIFIER,
  LOWER,
  NUMERIC,
  PASCAL,
  UPPER,
} from "./format-patterns";
import type { AsDeclared } from "../static/basics/as-declared";
import type { TypeGuard } from "../static/narrow/narrow";

// Lookarounds stand in for repeated groups, whose backtracking stack would grow with the input.
const SNAKE = /^(?!.*__)[a-z][a-z\d_]*(?<!_)$/;
const SCREAMING = /^(?!.*__)[A-Z][A-Z\d_]*(?<!_)$/;
const KEBAB = /^(?!.*--)[a-z\d][a-z\d-]*(?<!-)$/;
const TRAIN = /^(?!.*-[a-z-])[A-Z][a-zA-Z\d-]*(?<!-)$/;

/** ASCII letters. */
export const isAlphabetic: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && ALPHABETIC.test(value);
/** ASCII letters and digits. */
export const isAlphanumeric: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && ALPHANUMERIC.test(value);
/** ASCII digits. */
export const isNumeric: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && NUMERIC.test(value);
/** Hexadecimal digits in either case, with no prefix. */
export const isHex: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && HEX.test(value);
/** Lower-case ASCII letters. */
export const isLower: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && LOWER.test(value);
/** Upper-case ASCII letters. */
export const isUpper: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && UPPER.test(value);
/** `camelCase`. */
export const isCamel: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && CAMEL.test(value);
/** `PascalCase`. */
export const isPascal: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && PASCAL.test(value);
/** `snake_case`. */
export const isSnake: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && SNAKE.test(value);
/** `SCREAMING_SNAKE_CASE`. */
export const isScreaming: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && SCREAMING.test(value);
/** `kebab-case`, which may start with a digit. */
export const isKebab: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && KEBAB.test(value);
/** `Train-Case`. */
export const isTrain: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && TRAIN.test(value);
/** An ASCII JavaScript identifier. Reserved words pass. */
export const isIdentifier: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && IDENTIFIER.test(value);
