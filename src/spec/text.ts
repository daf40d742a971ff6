import { isBigInt, isObject, isString } from "../is";

/** `text`, cut to `limit` characters. */
export const cut = (text: string, limit: number): string =>
  text.length > limit ? `${text.slice(0, limit - 1)}…` : text;

/** `text`, cut short and with nothing left that could start a new log line or steer a terminal. */
export function oneLine(text: string, limit: number): string {
  const short = cut(text, limit);
  if (!/[^ -~]/.test(short)) return short;
  return short.replace(
    /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A primitive as it would be written in source, cut short. */
export const literalText = (value: unknown): string =>
  isObject(value)
    ? "the given object"
    : oneLine(
        isString(value) ? JSON.stringify(cut(value, 40)) : String(value) + (isBigInt(value) ? "n" : ""),
        250,
      );

/** A key as it follows an expression: `.name`, `[0]` or `["odd key"]`. */
export const keyText = (key: PropertyKey): string =>
  isString(key) && /^[a-z_$][\w$]{0,39}$/i.test(key) ? `.${key}` : `[${literalText(key)}]`;

function editDistance(from: string, to: string): number {
  let row = [...Array(to.length + 1).keys()];
  for (const char of from) {
    let left = 0;
    row = row.map(
      (above, at) =>
        (left = at ? Math.min(above + 1, left + 1, row[at - 1]! + +(char !== to[at - 1])) : above + 1),
    );
  }
  return row[to.length]!;
}

/** A sentence that offers the candidate nearest to `word`, or nothing if none is near. */
export function suggest(word: string, candidates: Iterable<string>): string {
  let hint = "";
  let least = 2.1 + word.length / 6;
  const letters = (text: string): string => [...text].sort().join();
  for (const candidate of candidates) {
    // The gap in length is a floor for the distance, and it keeps very long words cheap.
    if (word.length > 60 || Math.abs(word.length - candidate.length) >= least) continue;
    const distance = editDistance(word, candidate) + +(word[0] !== candidate[0]) / 2;
    // Two edits turn one short word into any other, unless they only swap its letters.
    if (word.length < 5 && distance >= 2 && letters(word) !== letters(candidate)) continue;
    if (distance < least) [hint, least] = [` Did you mean "${candidate}"?`, distance];
  }
  return hint;
}
