import { isString } from "./basic";
import type { Branded } from "./brands";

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
export const isAlphabetic = (value: unknown): value is Branded<string, "alphabetic"> =>
  isString(value) && ALPHABETIC.test(value);
/** ASCII letters and digits. */
export const isAlphanumeric = (value: unknown): value is Branded<string, "alphanumeric"> =>
  isString(value) && ALPHANUMERIC.test(value);
/** ASCII digits. */
export const isNumeric = (value: unknown): value is Branded<string, "numeric"> =>
  isString(value) && NUMERIC.test(value);
/** Hexadecimal digits in either case, with no prefix. */
export const isHex = (value: unknown): value is Branded<string, "hex"> => isString(value) && HEX.test(value);
/** Lower-case ASCII letters. */
export const isLower = (value: unknown): value is Branded<string, "lower"> =>
  isString(value) && LOWER.test(value);
/** Upper-case ASCII letters. */
export const isUpper = (value: unknown): value is Branded<string, "upper"> =>
  isString(value) && UPPER.test(value);
/** `camelCase`. */
export const isCamel = (value: unknown): value is Branded<string, "camel"> =>
  isString(value) && CAMEL.test(value);
/** `PascalCase`. */
export const isPascal = (value: unknown): value is Branded<string, "pascal"> =>
  isString(value) && PASCAL.test(value);
/** `snake_case`. */
export const isSnake = (value: unknown): value is Branded<string, "snake"> =>
  isString(value) && SNAKE.test(value);
/** `SCREAMING_SNAKE_CASE`. */
export const isScreaming = (value: unknown): value is Branded<string, "screaming"> =>
  isString(value) && SCREAMING.test(value);
/** `kebab-case`, which may start with a digit. */
export const isKebab = (value: unknown): value is Branded<string, "kebab"> =>
  isString(value) && KEBAB.test(value);
/** `Train-Case`. */
export const isTrain = (value: unknown): value is Branded<string, "train"> =>
  isString(value) && TRAIN.test(value);
/** An ASCII JavaScript identifier. Reserved words pass. */
export const isIdentifier = (value: unknown): value is Branded<string, "identifier"> =>
  isString(value) && IDENTIFIER.test(value);
