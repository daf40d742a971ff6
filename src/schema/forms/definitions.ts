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
    const reference = { $ref: below };
    entry.uses.push([reference, below]);
    return reference;
  }

  /** A copy of another library's schema, whose references point at our definitions. */
  adopt(root: JsonSchema): JsonSchema {
    const { $schema: _dialect, $defs, definitions, components, ...body } = root;
    const { schemas } = (components ?? {}) as JsonSchema;
    const held = { ...(schemas as object), ...(definitions as object), ...($defs as object) } as JsonSchema;
    const follow = (address: string): JsonSchema => {
      const [, step = "", below] = /^#(?:\/(?:\$defs|definitions|components\/schemas)\/([^/]+))?(.*)$/.exec(
        address,
      )!;
      const name = decodeURIComponent(step).replaceAll("~1", "/").replaceAll("~0", "~");
      const target = name ? (held[name] as JsonSchema) : body;
      // zod counts those that have no name, so that two schemas would have the same.
      return this.refer(target, name.replace(/^__schema\d+$/, ""), () => copy(target) as JsonSchema, below);
    };
    const usesIds = /"\$ref":"[^#]/.test(JSON.stringify(root));
    const copy = (part: unknown): unknown => {
      if (!isObjectLike(part)) return part;
      if (isArray(part)) return part.map(copy);
      const { $ref, ...beside } = part as JsonSchema;
      const isLocal = isString($ref) && $ref.startsWith("#");
      // An id may stand only once, and would change what the references below it point at.
      const entries = Object.entries(isLocal ? beside : part).flatMap(([key, value]) =>
        key === "$id" && isString(value) && !usesIds ? [] : [[key, copy(value)]],
      );
      const copied = Object.fromEntries(entries) as JsonSchema;
      return isLocal ? Object.assign(follow($ref), copied) : copied;
    };
    return copy(body) as JsonSchema;
  }

  /** One of each group of definitions that have the same name and say the same, with the uses of all. */
  private distinct(): Entry[] {
    const entries = [...this.entries.values()];
    // At first all are taken to be the same. Each round parts those that differ, if only in what they refer to.
    for (let count = 1; ;) {
      const groups = new Map<string, Entry>();
      for (const { name, schema, uses } of entries) {
        const text = JSON.stringify([name, schema]);
        groups.set(text, { name, schema, uses: [...(groups.get(text)?.uses ?? []), ...uses] });
      }
      const found = [...groups.values()];
      found.forEach(({ uses }, at) => uses.forEach(([reference, below]) => (reference.$ref = at + below)));
      if (found.length <= count) return found;
      count = found.length;
    }
  }

  /** Names the definitions, and returns the keyword that holds them. */
  finish(): JsonSchema {
    const entries = this.distinct();
    if (!entries.length) return {};
    const home = HOMES[this.dialect];
    // One without a name is called after the content, so those of several schemas can share one document.
    const unnamed = `Recursive-${hashOf(JSON.stringify(entries.map(({ schema }) => schema)))}`;
    const named = new Map<string, JsonSchema>();
    for (const { name: wanted, schema, uses } of entries) {
      const stem =
        wanted.replace(/[^\w.-]/gu, (letter) => `.${letter.codePointAt(0)!.toString(16)}`) || unnamed;
      let name = stem;
      for (let count = 2; named.has(name); count++) name = `${stem}.${count}`;
      named.set(name, schema);
      for (const [reference, below] of uses) reference.$ref = `#/${home.join("/")}/${name}${below}`;
    }
    return home.reduceRight((inner: JsonSchema, key) => ({ [key]: inner }), Object.fromEntries(named));
  }
}
