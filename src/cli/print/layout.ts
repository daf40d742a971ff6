// Code as a tree of brackets, which is put on one line where it fits. Text enters it only through `quoted`.

/** With `isDeferred`, its items do not run as the module loads. */
export type Code = string | { open: string; items: readonly Code[]; close: string; isDeferred?: true };

const WIDTH = 110;
const MAX_LABEL = 24;
/** A call with more arguments, such as a `oneOf` of all countries, has several on a line. */
const MAX_ROWS = 30;
const INDENT = "  ";

/** A string literal. What an editor would hide or take for a line break is escaped too. */
export const quoted = (text: string): string =>
  JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** A key of an object literal. Written plainly or in quotes, `__proto__` would set the prototype. */
export function keyCode(key: string): string {
  if (key === "__proto__") return `[${quoted(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quoted(key);
}

export const call = (callee: string, ...items: Code[]): Code => ({ open: `${callee}(`, items, close: ")" });
export const list = (items: readonly Code[]): Code => ({ open: "[", items, close: "]" });
export const object = (items: readonly Code[]): Code => ({ open: "{", items, close: "}" });

export const between = (before: string, code: Code, after = ""): Code =>
  typeof code === "string"
    ? before + code + after
    : { ...code, open: before + code.open, close: code.close + after };

export const property = (key: string, value: Code): Code => between(`${key}: `, value);

export function getter(key: string, value: Code): Code {
  const code = between(`get ${key}() { return `, value, "; }");
  return typeof code === "string" ? code : { ...code, isDeferred: true };
}

/** `code` on one line, or nothing if that takes more than `room`. */
function onOneLine(code: Code, room: number): string | undefined {
  if (typeof code === "string") return code.length <= room ? code : undefined;
  const padding = code.open.endsWith("{") && code.items.length > 0 ? " " : "";
  let line = code.open + padding;
  for (const [index, item] of code.items.entries()) {
    const text = onOneLine(item, room - line.length);
    if (text === undefined) return undefined;
    line += index > 0 ? `, ${text}` : text;
  }
  line += padding + code.close;
  return line.length <= room ? line : undefined;
}

/** `texts`, with as many on each line as have room. */
function filled(texts: readonly string[], room: number): string[] {
  const lines: string[] = [];
  for (const text of texts) {
    const longer = `${lines.at(-1)} ${text}`;
    if (lines.length > 0 && longer.length <= room) lines[lines.length - 1] = longer;
    else lines.push(text);
  }
  return lines;
}

export function layOut(code: Code, indent = ""): string {
  if (typeof code === "string") return code;
  const line = onOneLine(code, WIDTH - indent.length - ",".length);
  if (line !== undefined) return line;

  // `named("id", {` stays on one line.
  const [label, inner] = code.items.length === 1 ? [undefined, ...code.items] : code.items;
  const isShort = label === undefined || (typeof label === "string" && label.length <= MAX_LABEL);
  if (code.open.endsWith("(") && code.items.length <= 2 && isShort && typeof inner === "object") {
    return layOut(
      between(label === undefined ? code.open : `${code.open}${label}, `, inner, code.close),
      indent,
    );
  }
  const texts = code.items.map((item) => `${layOut(item, indent + INDENT)},`);
  const isLongList =
    code.open.endsWith("(") && texts.length > MAX_ROWS && !texts.some((text) => text.includes("\n"));
  const lines = (isLongList ? filled(texts, WIDTH - (indent + INDENT).length) : texts).map(
    (text) => `${indent}${INDENT}${text}\n`,
  );
  return `${code.open}\n${lines.join("")}${indent}${code.close}`;
}
