// JSON Schema has no flags, and validators compile a pattern under `u`. Without `u`, JavaScript allows spellings that
// are errors with it, or mean something else.

const ESCAPE = String.raw`\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[^])`;
const TOKEN = new RegExp(String.raw`\[(?:\\[^]|[^\]\\])*\]|\{\d+(?:,\d*)?\}|${ESCAPE}|[^]`, "g");
const CLASS_MEMBER = new RegExp(`(${ESCAPE}|[^])(?:-(${ESCAPE}|[^]))?`, "g");
/** The escapes that mean the same under `u`, or that fail to compile there. Any other stands for its own character. */
const KEPT_ESCAPE = /^\\(?:[\^$\\.*+?()[\]{}|/bBdDsSwWfnrtvck\d]|..+)$/s;
const SET_ESCAPE = /^\\[dDsSwW]$/;
/** Without `u`, a quantifier or a class takes half of a surrogate pair. */
const SURROGATE = /[\ud800-\udfff]|\\u[dD][89a-fA-F]/;
/** Without a letter after it, `\c` is a backslash and a "c", but for some places in a class. */
const LONE_CONTROL = /(?<!\\)(?:\\\\)*\\c(?![a-zA-Z])/;

/** `[^]` is JavaScript's alone. */
const ANY_CHARACTER = "[\\w\\W]";
/** What `\s` means in JavaScript. No escape for the later ones is known to all engines. */
export const SPACES = "\\t-\\r \\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";

const plain = (token: string): string =>
  token.startsWith("\\") && !KEPT_ESCAPE.test(token) ? token.slice(1) : token;

function strictClass(token: string): string {
  const opening = token.startsWith("[^") ? "[^" : "[";
  const member = (text: string): string => (plain(text) === "-" ? "\\-" : plain(text));
  const members = token.slice(opening.length, -1).replace(CLASS_MEMBER, (_, from: string, to?: string) => {
    if (to === undefined) return member(from);
    // `[\w-.]` is no range.
    return member(from) + (SET_ESCAPE.test(from) || SET_ESCAPE.test(to) ? "\\-" : "-") + member(to);
  });
  return `${opening}${members}]`;
}

function strictToken(token: string): string {
  if (token.startsWith("[")) return strictClass(token);
  return /^[{}\]]$/.test(token) ? `\\${token}` : plain(token);
}

function compiles(pattern: string): boolean {
  try {
    return !!new RegExp(pattern, "u");
  } catch {
    return false;
  }
}

/** The pattern that matches what a regular expression does, if there is one. */
export function patternOf(source: string, flags: string): string | undefined {
  const isUnicode = flags.includes("u");
  if (/[^dgsuy]/.test(flags) || LONE_CONTROL.test(source) || (!isUnicode && SURROGATE.test(source))) return;
  const body = source.replace(TOKEN, (token) => {
    if (token === "[^]" || (token === "." && flags.includes("s"))) return ANY_CHARACTER;
    return isUnicode ? token : strictToken(token);
  });
  const pattern = flags.includes("y") ? `^(?:${body})` : body;
  return compiles(pattern) ? pattern : undefined;
}

/** Whether a pattern means something else without `u`, even for a string that has no surrogates. */
export const needsUnicode = (pattern: string): boolean =>
  /\\[pP]|\\u\{/.test(pattern.replaceAll("\\\\", "")) || SURROGATE.test(pattern);

/** A pattern of ours without `\d` and `\s`, which take other characters in other languages. */
export const spelledOut = (pattern: string): string =>
  pattern.replace(TOKEN, (token) => {
    if (token === "\\s") return `[${SPACES}]`;
    if (token === "\\d") return "[0-9]";
    return token.startsWith("[\\d") ? `[0-9${token.slice(3)}` : token;
  });

/**
 * The source for a template literal type, without the lookarounds, backreferences and Unicode properties that the
 * generator writes. It knows only the cases of ASCII letters.
 */
export const plainTemplate = (source: string): string =>
  source
    .replace(/\(\?=\(\[\^\]\*\?((?:\\[^]|[^\\)])*)\)\)\\\d+/g, (_, text: string) =>
      // A class keeps a validator that backtracks linear.
      /^\\?[^]$/.test(text) ? `[^${text}]*${text}` : text && `[^]*?${text}`,
    )
    .replace(/\(\?!\(\?=\[\\0-\\uffff\]\)\\p(\{CW.\})\)\[\^\]\*/g, "(?:\\P$1[^]*)?")
    .replaceAll("\\P{CWU}", "[^a-z]")
    .replaceAll("\\P{CWL}", "[^A-Z]");

export const escapeText = (text: string): string => text.replace(/[\^$\\.*+?()[\]{}|/]/g, "\\$&");
