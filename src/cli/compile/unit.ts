import * as predicates from "../../is";
import { Scope } from "../print/names";
import { quoted } from "../print/layout";

/** What `compiled/format/version-1.ts` exports, each as `v1` and this name. */
const HELPERS = [
  "among",
  "constructing",
  "countCodePoints",
  "entriesOfMap",
  "fault",
  "flagsTest",
  "hidesContents",
  "hidesEntries",
  "indexesOf",
  "isDateObject",
  "isForm",
  "isRecord",
  "isShape",
  "isWhole",
  "itemsByIndex",
  "itemsOfIterable",
  "itemsOfSet",
  "keyOrPosition",
  "keysOf",
  "matching",
  "measure",
  "multipleTest",
  "noBranch",
  "notAll",
  "notJson",
  "numberIn",
  "numberOf",
  "orAbsent",
  "overloads",
  "ownView",
  "returning",
  "shifted",
  "signature",
  "sizeOf",
  "strayKey",
  "tail",
  "typeSpec",
  "unexpected",
  "walk",
  "within",
] as const;
const FORMAT_TYPES = ["Attempt", "Demand", "Steps", "Value", "Verdict"] as const;
const PUBLIC_TYPES = ["CompiledSpec", "CompiledTable", "CompiledType"] as const;
const GLOBALS = ["Array", "BigInt", "Infinity", "NaN", "Number", "Object", "Symbol"];

export type Helper = (typeof HELPERS)[number] | "guard";
export type TypeName = (typeof FORMAT_TYPES)[number] | (typeof PUBLIC_TYPES)[number];

/** The names that a function may need, and so none of its variables may have. */
export const RESERVED = [
  ...HELPERS,
  "guard",
  ...FORMAT_TYPES,
  ...PUBLIC_TYPES,
  ...GLOBALS,
  ...Object.keys(predicates),
];

export const PURE = "/* @__PURE__ */ ";

const MAX_NAME = 36;

/** `words` as the name of a constant. No variable starts with a capital. */
function constantName(words: string): string {
  const name = words
    .toUpperCase()
    .replace(/[^A-Z\d]+/g, "_")
    .replace(/^_|_$/g, "");
  const short = name.length > MAX_NAME ? name.slice(0, MAX_NAME + 1).replace(/_[^_]*$/, "") : name;
  return /^[A-Z]/.test(short) ? short : `ONLY_${short}`;
}

/** Data that JSON could hold, as an expression. */
export function dataCode(data: unknown): string {
  if (typeof data === "string") return quoted(data);
  if (Array.isArray(data)) return `[${data.map(dataCode).join(", ")}]`;
  if (typeof data !== "object" || data === null) return String(data);
  return `{ ${Object.entries(data)
    .map(([key, value]) => `${key}: ${dataCode(value)}`)
    .join(", ")} }`;
}

export interface Constant {
  name: string;
  type: TypeName | undefined;
  items: string[];
  /** What stands around the items. */
  open: string;
  close: string;
}

/** What one compiled module has at its top: the imports and constants that its functions have asked for. */
export class Unit {
  readonly scope = Scope.ofModule(RESERVED);
  readonly helpers = new Set<Helper>();
  readonly predicates = new Set<string>();
  readonly constants = new Map<string, Constant>();
  private readonly texts: string[] = [];

  helper(name: Helper): string {
    this.helpers.add(name);
    return name;
  }

  predicate(name: string): string {
    this.predicates.add(name);
    return name;
  }

  /** The name of a constant, which is made once however often it is asked for. */
  constant(words: string, type: TypeName | undefined, open: string, items: string[], close: string): string {
    const key = [open, ...items].join();
    if (!this.constants.has(key))
      this.constants.set(key, { name: this.scope.take(constantName(words)), type, open, items, close });
    return this.constants.get(key)!.name;
  }

  /** The name of a constant that holds what a helper returns. */
  made(words: string, helper: Helper, ...items: string[]): string {
    return this.constant(words, undefined, `${PURE}${this.helper(helper)}(`, items, ")");
  }

  /** A primitive as an expression. */
  literal(value: unknown): string {
    if (typeof value === "symbol") return value.description!;
    // A literal would need a target of ES2020.
    if (typeof value === "bigint")
      return this.constant(`bigint ${value}`, "Value", `${PURE}BigInt(`, [`"${value}"`], ")");
    return dataCode(value);
  }

  /** A mark that stands for `text` until the code around it is laid out. So no text of a user's is ever parsed. */
  mark(text: string): string {
    return `@${this.texts.push(text) - 1}`;
  }

  textAt(mark: string): string {
    return this.texts[Number(mark.slice(1))]!;
  }
}

export const exportedName = (name: Helper | TypeName): string => {
  if (["guard", ...PUBLIC_TYPES].includes(name)) return name;
  return /^[A-Z]/.test(name) ? `V1${name}` : `v1${name[0]!.toUpperCase()}${name.slice(1)}`;
};
