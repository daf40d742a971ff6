// Template literal types, and `Uppercase<string>` with its like, as regular expressions.
import type { Program, Type } from "../compiler/api";
import { isGenericType, isLiteralType, membersOf } from "../compiler/kinds";
import type { Form } from "../model/forms";

const ANYTHING = "[^]*";
const PREFIXED = "0[xX][\\da-fA-F]+|0[bB][01]+|0[oO][0-7]+";
const DECIMAL = "[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?";
// The compiler takes any text that `Number` finds finite, spaces included. At run time `${n}` may spell the rest.
const NUMBER = `(?:\\s*(?:${DECIMAL}|${PREFIXED})\\s*|\\s+|NaN|-?Infinity)`;
const BIGINT = `-?(?:\\d+|${PREFIXED})`;

// To capitalize changes only the first code unit, so it leaves a letter of two units as it is.
const CASES: Record<string, string> = {
  Uppercase: "\\P{CWU}*",
  Lowercase: "\\P{CWL}*",
  Capitalize: "(?!(?=[\\0-\\uffff])\\p{CWU})[^]*",
  Uncapitalize: "(?!(?=[\\0-\\uffff])\\p{CWL})[^]*",
};

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

interface Placeholder {
  source: string;
  shown: string;
  /** It takes more than its type does. */
  isLoose?: boolean;
  hasCase?: boolean;
}

function placeholderOf(program: Program, given: Type): Placeholder {
  const type = isGenericType(program, given)
    ? (program.checker.getBaseConstraintOfType(given) ?? given)
    : given;
  if (program.isType(type, "Number")) return { source: NUMBER, shown: "number" };
  if (program.isType(type, "BigInt")) return { source: BIGINT, shown: "bigint" };
  const mapping = program.isType(type, "StringMapping") ? program.symbolOf(type)?.name : undefined;
  if (mapping) {
    const isLoose = program.show(type) !== `${mapping}<string>`;
    return { source: CASES[mapping] ?? ANYTHING, shown: `${mapping}<string>`, isLoose, hasCase: true };
  }
  const members = membersOf(program, type);
  if (members.every((member) => isLiteralType(program, member))) {
    const texts = members.map((member) => String(program.literalOf(member))).sort();
    return { source: `(?:${texts.map(escaped).join("|")})`, shown: texts.join(" | ") };
  }
  const base =
    program.isType(type, "Intersection") &&
    program.partsOf(type).find((part) => !program.isType(part, "Object"));
  if (base) return placeholderOf(program, base);
  return { source: ANYTHING, shown: "string", isLoose: !program.isType(type, "String", "Any") };
}

export const isPattern = (program: Program, type: Type): boolean =>
  program.isType(type, "TemplateLiteral", "StringMapping");

export function patternOf(program: Program, type: Type): { form: Form; shown: string; isLoose: boolean } {
  const isTemplate = program.isType(type, "TemplateLiteral");
  const [head = "", ...tails] = isTemplate ? type.texts! : ["", ""];
  const placeholders = (isTemplate ? program.partsOf(type) : [type]).map((part) =>
    placeholderOf(program, part),
  );

  let groups = 0;
  const pieces = placeholders.map(({ source }, index) => {
    const tail = escaped(tails[index]!);
    // Between two free parts the first match is as good as any. Not to try the others keeps the time linear.
    const isSettled = source === ANYTHING && placeholders[index + 1]?.source === ANYTHING;
    return isSettled ? `(?=([^]*?${tail}))\\${++groups}` : source + tail;
  });
  const body = placeholders.map((placeholder, index) => `\${${placeholder.shown}}${tails[index]}`).join("");
  const shown = isTemplate ? `\`${head}${body}\`` : placeholders[0]!.shown;
  return {
    form: {
      kind: "pattern",
      source: `^${escaped(head)}${pieces.join("")}$`,
      flags: placeholders.some(({ hasCase }) => hasCase) ? "u" : "",
      words: `a string of the form ${shown}`,
    },
    shown,
    isLoose: placeholders.some(({ isLoose }) => isLoose),
  };
}
