// Comments are read from the text: the compiler attaches none inside a one-line type, and its versions differ.
import type { FlagTests } from "../compiler/api";
import { descendantsOf, type SourceFile, startOf, type Syntax } from "../compiler/syntax";

export interface Comment {
  start: number;
  text: string;
}

/** One `@name text` of a comment. `offset` counts from the start of the comment. */
export interface BlockTag {
  name: string;
  text: string;
  /** The first line of its text. */
  line: string;
  offset: number;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

export const isDocComment = ({ text }: Comment): boolean => text.startsWith("/**");

function commentsBetween(text: string, from: number, to: number): Comment[] {
  return [...text.slice(from, to).matchAll(COMMENT)].map((match) => ({
    start: from + match.index,
    text: match[0],
  }));
}

/** The comments before a declaration, and those between its decorators and its name. */
export function commentsBefore(node: Syntax): Comment[] {
  const { text } = node.getSourceFile();
  const starts = [node, ...(node.modifiers ?? []), ...(node.name ? [node.name] : [])];
  return starts
    .filter((part) => part === node || part.pos !== node.pos)
    .flatMap((part) => commentsBetween(text, part.pos, startOf(part)));
}

/** Whether the comment ends the line of an earlier member, which it then seems to be about. */
export function isTrailing(text: string, { start, text: own }: Comment): boolean {
  const before = text
    .slice(Math.max(0, start - 200), start)
    .replace(/^[^]*[\r\n]/, "")
    .trim();
  return (
    /[,;]$/.test(before) && /^[ \t]*[\r\n]/.test(text.slice(start + own.length, start + own.length + 200))
  );
}

/** Every comment of a file. What looks like one inside a string or a regular expression is passed over. */
export function commentsIn(tests: FlagTests, source: SourceFile): Comment[] {
  const literals = descendantsOf(source)
    .filter((node) =>
      tests.isSyntax(
        node,
        "StringLiteral",
        "NoSubstitutionTemplateLiteral",
        "TemplateHead",
        "TemplateMiddle",
        "TemplateTail",
        "RegularExpressionLiteral",
        "JsxText",
      ),
    )
    .sort((a, b) => a.pos - b.pos);
  const comments: Comment[] = [];
  let from = 0;
  for (const node of literals) {
    const start = tests.isSyntax(node, "JsxText") ? node.pos : startOf(node);
    comments.push(...commentsBetween(source.text, from, start));
    from = node.end;
  }
  return [...comments, ...commentsBetween(source.text, from, source.text.length)];
}

/** The comment with its delimiters and margin blanked out, so that offsets stay as they are. */
const bodyOf = (comment: Comment): string =>
  comment.text.replace(/^\/\*+|^\/\/+|\*+\/$|(?<=[\r\n][ \t]*)\*(?!\/)/g, (mark) => " ".repeat(mark.length));

/** A paragraph on one line. */
const unwrapped = (text: string): string => text.trim().replace(/\s*[\r\n]\s*/g, " ");

const paragraphsOf = (text: string): string[] =>
  text
    .replace(/\r\n?/g, "\n")
    .split(/\n[ \t]*\n/)
    .map(unwrapped);

/** A comment's prose and its tags. A tag runs to the next tag or empty line. */
export function parseComment(comment: Comment): { prose: string; tags: BlockTag[] } {
  const body = bodyOf(comment);
  const starts: { name: string; offset: number }[] = [];
  // An @ in backticks starts no tag, nor does one in a quoted literal of a spec.
  const scanner = /`[^`]*`|(?<=^|\s)@([a-zA-Z]+)(?![\w/-])|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"/g;
  for (let match; (match = scanner.exec(body));) {
    if (match[1]) starts.push({ name: match[1], offset: match.index });
    else if (!match[0].startsWith("`") && starts.at(-1)?.name !== "spec") scanner.lastIndex = match.index + 1;
  }
  const tags = starts.map(({ name, offset }, index) => {
    const rest = body.slice(offset + name.length + 1, starts[index + 1]?.offset);
    const text = paragraphsOf(rest)[0]!;
    return { name, offset, text, line: text && /\S.*/.exec(rest)![0].trimEnd() };
  });
  return { prose: paragraphsOf(body.slice(0, starts[0]?.offset)).filter(Boolean).join("\n\n"), tags };
}
