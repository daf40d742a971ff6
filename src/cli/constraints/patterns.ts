// Regular expressions that the user wrote, as forms.
import { type Form, union, worded } from "../model/forms";
import type { Cause } from "./rules";

/** Nothing if it does not compile. A flag that keeps state is dropped. */
export function matching(source: string, given: string): Form | undefined {
  const flags = given.replace(/[dgy]/g, "");
  try {
    return { kind: "pattern", source, flags, words: `a string that matches ${new RegExp(source, flags)}` };
  } catch {
    return undefined;
  }
}

export function textPattern(part: string, isWanted: boolean): Form {
  const source = part.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  const words = `a string ${isWanted ? "with" : "without"} ${JSON.stringify(part)}`;
  return { kind: "pattern", source: isWanted ? source : `^(?![^]*${source})`, flags: "", words };
}

/** Marks around a pattern. Slashes and quotes count as such only beside an anchor, where they could never match. */
const DELIMITED =
  /^`+(?<inner>.+?)`+(?:\s.*)?$|^(?<mark>["'/])(?<anchored>\^.*|.*\$)\k<mark>(?<flags>[ims]*)[gu]*$/;

/** A wildcard that is counted, to which an emoji is one character or two. */
const COUNTED_WILDCARD = /(?:(?<!\\)\.|\[\^(?:\\.|[^\\\]])*\]|\\[DSW])(?![*+])|[\ud800-\udfff]/;

/** To tsoa a space ends the pattern, and a message follows. To the other tools it is part of the pattern. */
function withoutMessage(line: string): string | undefined {
  const [first = "", ...rest] = line.split(" ");
  if (rest.length === 0 || line.endsWith("$") || !matching(first, "")) return line;
  return first.endsWith("$") && !rest.join().includes("|") ? first : undefined;
}

/** The form of `@pattern line`. ajv compiles it with the `u` flag, and tsoa and ts-to-zod without. */
export function patternOfTag(line: string): Form | Cause {
  const { inner, anchored, flags = "" } = DELIMITED.exec(line)?.groups ?? {};
  const source = inner ?? anchored ?? withoutMessage(line);
  if (!source) return source === undefined ? "ambiguous" : "unreadable";
  const [plain, unicode] = [matching(source, flags), matching(source, `${flags}u`)];
  if (!plain || !unicode || /\\[pPu]\{/.test(source)) return unicode ?? plain ?? "unreadable";
  if (!COUNTED_WILDCARD.test(source.replace(/(?<!\\)\[(?!\^)(?:\\[^DSW]|[^\\\]\ud800-\udfff])*\]/g, "")))
    return plain;
  const both = [`${flags}u`, flags].map((each): Form => ({ kind: "pattern", source, flags: each }));
  return worded(`a string that matches /${source}/${flags}`, union(both), "string");
}
