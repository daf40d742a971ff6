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
    if (token === "." && flags.includes("s")) return "[\\s\\S]";
    return isUnicode ? token : strictToken(token);
  });
  const pattern = flags.includes("y") ? `^(?:${body})` : body;
  return compiles(pattern) ? pattern : undefined;
}

export const escapeText = (text: string): string => text.replace(/[\^$\\.*+?()[\]{}|/]/g, "\\$&");
