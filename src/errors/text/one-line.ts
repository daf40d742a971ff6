import { isBigInt, isObject, isString } from "../../is";

/** `text`, cut to `limit` characters. */
export const cut = (text: string, limit: number): string =>
  text.length > limit ? `${text.slice(0, limit - 1)}…` : text;

/** `text`, cut short and with nothing left that could start a new log line or steer a terminal. */
export function oneLine(text: string, limit: number): string {
  const short = cut(text, limit);
  if (!/[^ -~]/.test(short)) return short;
  // For a literal, an engine would load its Unicode tables with this file.
  return short.replace(
    RegExp("[\\p{Cc}\\p{Cs}\u2028-\u202e\u2066-\u2069]", "gu"),
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A primitive as it would be written in source, cut short. */
export function literalText(value: unknown): string {
  if (isObject(value)) return "the given object";
  if (isString(value)) return oneLine(JSON.stringify(cut(value, 40)), 250);
  return oneLine(isBigInt(value) ? `${value}n` : String(value), 250);
}

/** A key as it follows an expression: `.name`, `[0]` or `["odd key"]`. */
export const keyText = (key: PropertyKey): string =>
  isString(key) && /^[a-z_$][\w$]{0,39}$/i.test(key) ? `.${key}` : `[${literalText(key)}]`;
