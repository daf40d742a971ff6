import { isArray, isObjectLike, isString } from "../../is";
import type { Dialect } from "../options";

// The schemas that references point at. A reference is never `#`, which would mean something else once the schema is
// put into another document.

export type JsonSchema = Record<string, unknown>;

const HOMES: Record<Dialect, string[]> = {
  "draft-2020-12": ["$defs"],
  "draft-07": ["definitions"],
  "openapi-3.0": ["components", "schemas"],
};

/** FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

interface Entry {
  name: string;
  schema: JsonSchema;
  /** Each reference, and the pointer below the definition that it ends in. */
  uses: [reference: JsonSchema, below: string][];
}

export class Definitions {
  private readonly entries = new Map<object, Entry>();

  constructor(private readonly dialect: Dialect) {}

  /** A reference to the definition for `key`, which `write` gives the first time. `finish` fills in its address. */
  refer(key: object, name: string, write: () => JsonSchema, below = ""): JsonSchema {
    let entry = this.entries.get(key);
    if (!entry) {
      this.entries.set(key, (entry = { name, schema: {}, uses: [] }));
      entry.schema = write();
    }
    const reference = { $ref: `${[...this.entries.keys()].indexOf(key)}${below}` };
    entry.uses.push([reference, below]);
    return reference;
  }

  /** A copy of another library's schema, whose references point at our definitions. */
  adopt(root: JsonSchema): JsonSchema {
    const { $schema: _dialect, $defs, definitions, ...body } = root;
    const held = { ...(definitions as object), ...($defs as object) } as Record<string, JsonSchema>;
    const follow = (address: string): JsonSchema => {
      const [, name, below] = /^#(?:\/(?:\$defs|definitions)\/([^/]+))?(.*)$/.exec(address)!;
      const target = name
        ? held[decodeURIComponent(name).replaceAll("~1", "/").replaceAll("~0", "~")]!
        : root;
      return this.refer(target, "", () => copy(name ? target : body) as JsonSchema, below);
    };
    const copy = (part: unknown): unknown => {
      if (!isObjectLike(part)) return part;
      if (isArray(part)) return part.map(copy);
      const { $ref, ...beside } = part as JsonSchema;
      const isLocal = isString($ref) && $ref.startsWith("#");
      const entries = Object.entries(isLocal ? beside : part).map(([key, value]) => [key, copy(value)]);
      const copied = Object.fromEntries(entries) as JsonSchema;
      return isLocal ? Object.assign(follow($ref), copied) : copied;
    };
    return copy(body) as JsonSchema;
  }

  /** Names the definitions, and returns the keyword that holds them. */
  finish(): JsonSchema {
    const entries = [...this.entries.values()];
    if (!entries.length) return {};
    const home = HOMES[this.dialect];
    // One without a name is called after the content, so those of several schemas can share one document.
    const unnamed = `Recursive-${hashOf(JSON.stringify(entries.map(({ schema }) => schema)))}`;
    const named = new Map<string, JsonSchema>();
    for (const { name: wanted, schema, uses } of entries) {
      const stem =
        wanted.replace(/[^\w-]/gu, (letter) => `.${letter.codePointAt(0)!.toString(16)}`) || unnamed;
      let name = stem;
      for (let count = 2; named.has(name); count++) name = `${stem}.${count}`;
      named.set(name, schema);
      for (const [reference, below] of uses) reference.$ref = `#/${home.join("/")}/${name}${below}`;
    }
    return home.reduceRight((inner: JsonSchema, key) => ({ [key]: inner }), Object.fromEntries(named));
  }
}
