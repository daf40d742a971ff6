import { isString } from "../../is";
import { bounded, nonEmpty } from "../tree/bounds";
import {
  intern,
  intersection,
  literals,
  negation,
  optional,
  phrase,
  restNotLast,
  shape,
  spread,
  tuple,
  union,
} from "../tree/build";
import { arrayOf, generics } from "../names/generics";
import { knownNames, lookup, type Names } from "../names/lookup";
import type { Field, IndexSignature, Node } from "../tree/node";
import { scan, type Token } from "./scan";
import { excerpt, invalid, SpecError } from "../../errors/spec-error";
import { withAdjective, withArticle } from "../../errors/text/english";
import { literalText } from "../../errors/text/one-line";
import { suggest } from "../../errors/text/suggest";

const MAX_LENGTH = 65536;
export const MAX_LEVELS = 100;
const BOUNDS_ADVICE = " Bounds look like {3}, {1,5}, {1,} or {>0,<1}.";

/** Parses a `param` of the string language. Each function below is one rule of the grammar. */
export function parse(spec: string, names: Names): Node {
  if (spec.length > MAX_LENGTH) invalid(`A spec string may be ${MAX_LENGTH} characters long.`);
  const tokens = scan(spec);
  let position = 0;
  let level = 0;
  // The token that the caret points at if the current step fails.
  let blamed = tokens[0]!;

  const peek = (ahead = 0): Token => tokens[position + ahead] ?? tokens.at(-1)!;
  const take = (): Token => (blamed = tokens[position++]!);
  const isNamed = (): boolean => peek(peek(1).text === "?" ? 2 : 1).text === ":";

  function takeIf(condition: boolean): boolean {
    if (condition) take();
    return condition;
  }

  const accept = (mark: string): boolean => takeIf(peek().text === mark);
  const acceptReadonly = (): boolean => takeIf(/^readonly$/i.test(peek().text) && !isNamed());

  function expect(mark: string): void {
    if (!accept(mark)) unexpected(`"${mark}"`);
  }

  function unexpected(wanted: string, advice = ""): never {
    blamed = peek();
    return invalid(
      `Expected ${wanted} but found ${blamed.text ? literalText(blamed.text) : "the end"}.${advice}`,
    );
  }

  function descend(): void {
    if (++level > MAX_LEVELS) invalid(`A spec may be ${MAX_LEVELS} levels deep.`);
  }

  function sequence<T>(close: string, parseItem: () => T): T[] {
    const items: T[] = [];
    descend();
    while (!accept(close)) {
      items.push(parseItem());
      const hasSeparator = accept(",") || (close === "}" && accept(";"));
      if (!hasSeparator && peek().text !== close) unexpected(`"," or "${close}"`);
    }
    level--;
    return items;
  }

  function parseAnnotation(): Node {
    const mayBeAbsent = accept("?");
    expect(":");
    return mayBeAbsent ? optional(parseUnion()) : parseUnion();
  }

  function parseParam(): Node {
    const dots = peek().text === "..." ? take() : undefined;
    const label = peek().kind === "word" && isNamed() ? take().text : "";
    const node = label ? { ...parseAnnotation(), label } : parseUnion();
    if (!dots) return node;
    blamed = dots;
    return peek().text === "," && peek(1).text !== "]" ? restNotLast() : spread(node);
  }

  function parseJoined(mark: string, parsePart: () => Node, join: (parts: Node[]) => Node): Node {
    const parts = [parsePart()];
    while (accept(mark)) parts.push(parsePart());
    return parts.length > 1 ? join(parts) : parts[0]!;
  }

  function parseUnion(): Node {
    accept("|");
    return parseJoined("|", () => parseJoined("&", parseUnary, intersection), union);
  }

  function parseUnary(): Node {
    const outerLevel = level;
    const isNegated = accept("!");
    if (isNegated) descend();
    const node = isNegated ? negation(parseUnary()) : parsePostfix();
    level = outerLevel;
    return node;
  }

  function parsePostfix(): Node {
    for (let node = parsePrimary(); ;) {
      if (accept("?")) {
        node = optional(node);
      } else if (accept("[")) {
        if (!accept("]")) unexpected('"]"', " For a length, write string[]{3}.");
        descend();
        node = arrayOf(node);
      } else if (accept("+")) {
        node = nonEmpty(node);
      } else if (accept("{")) {
        node = parseBounds(node);
      } else {
        return node;
      }
    }
  }

  function parseLimit(isRequired: boolean): number | bigint | undefined {
    const { text, value } = peek();
    if (isString(value)) return isRequired ? unexpected("a number") : undefined;
    take();
    // A double would round a long integer, and let through a bigint just outside the bounds.
    return /^-?\d{16,}$/.test(text) ? BigInt(text) : value;
  }

  function parseBounds(node: Node): Node {
    const brace = blamed;
    const minOpen = accept(">");
    const min = parseLimit(minOpen);
    let maxOpen = false;
    let max = min;
    if (min === undefined || minOpen || peek().text !== "}") {
      if (!accept(",")) unexpected(min === undefined ? "a number" : '","', BOUNDS_ADVICE);
      maxOpen = accept("<");
      max = parseLimit(maxOpen || min === undefined);
      if (max !== undefined) accept(",");
    }
    expect("}");
    blamed = brace;
    return bounded(node, { min: min ?? -Infinity, max: max ?? Infinity, minOpen, maxOpen });
  }

  function parsePrimary(): Node {
    while (acceptReadonly());
    if (peek().kind === "word") return parsePhrase();
    if (peek().kind === "literal") return literals([take().value]);
    if (accept("[")) return tuple(sequence("]", parseParam));
    if (accept("{")) return parseObject();
    if (!accept("(")) unexpected("a type");
    if (peek().text === ")" || isNamed()) unexpected("a type", ' For a function, write "function".');
    descend();
    const node = parseUnion();
    expect(")");
    level--;
    return node;
  }

  function parsePhrase(): Node {
    const parts: Node[] = [];
    const words: string[] = [];
    while (peek().kind === "word") {
      if (acceptReadonly()) continue;
      const word = take().text.toLowerCase();
      if (peek().text === "<") return phrase([...parts, parseGeneric(word)]);
      parts.push(parseWord(word));
      words.push(word);
    }
    if (parts.length === 1) return parts[0]!;
    // The earlier words read as adjectives to the last: "positive integer".
    const noun = words.pop()!;
    return {
      ...phrase(parts),
      expected: withAdjective(words.join(" "), parts.at(-1)!.expected || withArticle(noun)),
    };
  }

  function parseWord(word: string): Node {
    const known = lookup(names, word);
    if (known) return known;
    const name = word.replace(/^non-/, "");
    const negated = lookup(names, name);
    if (negated) return { ...negation(negated), expected: `a ${word} value` };
    const hint = generics.has(name)
      ? " It needs type arguments in <>."
      : suggest(name, knownNames(names)) || " Quote a literal text, and pass a class as itself.";
    return invalid(`Unknown type ${literalText(blamed.text)}.${hint}`);
  }

  function parseGeneric(name: string): Node {
    const head = blamed;
    const build =
      generics.get(name) ??
      invalid(
        `${literalText(head.text)} takes no type arguments.${suggest(name, generics.keys()) || ` These do: ${[...generics.keys()].join(", ")}.`}`,
      );
    take();
    const given = sequence(">", parseUnion);
    blamed = head;
    if (given.length !== build.length) {
      invalid(`${head.text} takes ${build.length > 1 ? "2 type arguments" : "1 type argument"}.`);
    }
    return build(given[0]!, given[1]!);
  }

  function parseObject(): Node {
    const fields = new Map<string, Field[1]>();
    const others: IndexSignature[] = [];
    sequence("}", () => {
      acceptReadonly();
      const isIndex = accept("[");
      if (peek().kind === "mark" || peek().kind === "end") unexpected("a key");
      if (!isNamed()) {
        take();
        invalid('Expected "key: type". For any keys, write Record<string, T>.');
      }
      const key = intern(`${take().value}`);
      if (isIndex) {
        expect(":");
        const keys = parseUnion();
        expect("]");
        expect(":");
        others.push([keys, parseUnion()]);
      } else {
        if (fields.has(key)) invalid(`The key ${literalText(key)} stands twice.`);
        fields.set(key, parseAnnotation());
      }
    });
    return shape([...fields], others.length ? others : undefined);
  }

  try {
    const node = parseParam();
    return peek().kind === "end"
      ? node
      : unexpected("the end", peek().text === "," ? " Give each argument its own spec." : "");
  } catch (error) {
    // A name that is defined on demand fails with the excerpt of its own spec.
    if (!(error instanceof SpecError) || error.message.includes("\n")) throw error;
    return invalid(error.message + excerpt(spec, blamed.offset));
  }
}
