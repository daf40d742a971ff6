import { isString } from "./basic";
import type { Refined } from "./brands";

type Text = Refined<string>;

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
export const isAlphabetic = (value: unknown): value is Text => isString(value) && ALPHABETIC.test(value);
/** ASCII letters and digits. */
export const isAlphanumeric = (value: unknown): value is Text => isString(value) && ALPHANUMERIC.test(value);
/** ASCII digits. */
export const isNumeric = (value: unknown): value is Text => isString(value) && NUMERIC.test(value);
/** Hexadecimal digits in either case, with no prefix. */
export const isHex = (value: unknown): value is Text => isString(value) && HEX.test(value);
/** Lower-case ASCII letters. */
export const isLower = (value: unknown): value is Text => isString(value) && LOWER.test(value);
/** Upper-case ASCII letters. */
export const isUpper = (value: unknown): value is Text => isString(value) && UPPER.test(value);
/** `camelCase`. */
export const isCamel = (value: unknown): value is Text => isString(value) && CAMEL.test(value);
/** `PascalCase`. */
export const isPascal = (value: unknown): value is Text => isString(value) && PASCAL.test(value);
/** `snake_case`. */
export const isSnake = (value: unknown): value is Text => isString(value) && SNAKE.test(value);
/** `SCREAMING_SNAKE_CASE`. */
export const isScreaming = (value: unknown): value is Text => isString(value) && SCREAMING.test(value);
/** `kebab-case`, which may start with a digit. */
export const isKebab = (value: unknown): value is Text => isString(value) && KEBAB.test(value);
/** `Train-Case`. */
export const isTrain = (value: unknown): value is Text => isString(value) && TRAIN.test(value);
/** An ASCII JavaScript identifier. Reserved words pass. */
export const isIdentifier = (value: unknown): value is Text => isString(value) && IDENTIFIER.test(value);
