import { invalid } from "../../errors/spec-error";
import { literalText } from "../../errors/text/one-line";
import { suggest } from "../../errors/text/suggest";
import { isAny, isBoolean, isPlainObject, isString } from "../../is";

/** What an option takes, and the same in words that follow "must be". */
export type OptionRule = [test: (value: unknown) => boolean, expected: string];

export const FLAG: OptionRule = [isBoolean, "true or false"];
export const TEXT: OptionRule = [isString, "a string"];
/** For an option that is checked where it is used. */
export const ANY_OPTION: OptionRule = [isAny, ""];

/**
 * The options that are set in `given`, each checked by its rule. `advice` is for a key that has none.
 * The result has no prototype, so a polluted one cannot switch a guard off.
 */
export function readOptions<T>(given: unknown, rules: Record<string, OptionRule>, advice = ""): Partial<T> {
  if (!isPlainObject(given))
    invalid(`Options must be a plain object, such as { ${Object.keys(rules).at(-1)} }.`);
  const options = Object.create(null) as Record<string, unknown>;
  for (const key of Object.keys(given)) {
    const value = given[key];
    if (!Object.hasOwn(rules, key))
      invalid(`Unknown option ${literalText(key)}.${suggest(key, Object.keys(rules)) || advice}`);
    if (value === undefined) continue;
    if (!rules[key]![0](value)) invalid(`The option "${key}" must be ${rules[key]![1]}.`);
    options[key] = value;
  }
  return options as Partial<T>;
}
