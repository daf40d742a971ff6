// Forms in the string language, which is shorter and plainer than combinators where it can be used.
import { type Form, isBasic, type Literal } from "../model/forms";

/** The compiler infers nothing from a much longer string, and the parser has a limit too. */
const MAX_LENGTH = 1500;

/** Who reads the string: the program's guards, which know the tags' names, or guards that know only built-in ones. */
export type Audience = "program" | "builtIn";

/** Opens a reference to a definition that has no constant. */
export type Open = (form: Form) => Form;

function literalText(value: Literal): string {
  if (typeof value === "string") return `'${value.replace(/['\\]/g, "\\$&")}'`;
  return typeof value === "bigint" ? `${value}n` : `${value}`;
}

/** `text`, safe to put before a suffix or beside `&`. */
const grouped = (text: string): string => (/^(?:[\w-]+|'[^'\\]*')(?:\[\])*$/.test(text) ? text : `(${text})`);

/** The branches of a union, with those of the unions that are opened inside it. */
export function openBranches(given: Form, open: Open): Form[] {
  const form = open(given);
  return form.kind === "union" ? form.parts.flatMap((part) => openBranches(part, open)) : [form];
}

export function stringOf(given: Form, open: Open, audience: Audience = "program"): string | undefined {
  const textsOf = (forms: readonly Form[]): string[] | undefined => {
    const texts = forms.map((part) => stringOf(part, open, audience));
    return texts.every((text) => text !== undefined) ? texts : undefined;
  };
  const bounded = (text: string | undefined): string | undefined =>
    text && text.length <= MAX_LENGTH ? text : undefined;

  const form = open(given);
  switch (form.kind) {
    case "basic":
      if (form.name !== "number") return form.name;
      return audience === "builtIn" ? "anynumber" : undefined;
    case "tag":
      return audience === "program" ? form.text : undefined;
    case "literal":
      return typeof form.value === "string" ? bounded(literalText(form.value)) : literalText(form.value);
    case "union": {
      const parts = openBranches(form, open);
      const texts = textsOf(parts)?.map((text) => text.replace(/^\|\s*/, ""));
      const isOptional =
        texts?.length === 2 && isBasic(parts[1]!, "undefined") && grouped(texts[0]!) === texts[0];
      return bounded(isOptional ? `${texts[0]}?` : texts && [...new Set(texts)].join(" | "));
    }
    case "all":
      return bounded(textsOf(form.parts)?.map(grouped).join(" & "));
    case "array":
      return bounded(textsOf([form.item])?.map((text) => `${grouped(text)}[]`)[0]);
    case "tuple": {
      const [items, rest] = [textsOf(form.items), textsOf(form.rest ? [form.rest] : [])];
      return items && rest && bounded(`[${[...items, ...rest.map((text) => `...${text}`)].join(", ")}]`);
    }
    default:
      return undefined;
  }
}
