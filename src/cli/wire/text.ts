// Changes to the text of one file, in the style that it has.
import { skipTrivia, type SourceFile, startOf, type Syntax } from "../compiler/syntax";

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** What would carry on the statement of the line above. */
const CONTINUES = /^(?:[([`+\-*/<]|(?:in|instanceof|as|satisfies)\b)/;
/** The rest of a line that has no more code. */
const LINE_END = /(?:[ \t]|\/\*.*?\*\/)*(?:\/\/.*)?(?=[\r\n]|$)/y;

/** Where the further lines of `code` start. It gives none if indenting them could change a template. */
export const lineStartsIn = (code: string): number[] =>
  code.includes("`")
    ? []
    : [...code.matchAll(/(?<!\\\r?)(?:\r\n?|\n)(?=[ \t]*\S)/g)].map((end) => end.index + end[0].length);

export class TextEditor {
  readonly edits: Edit[] = [];
  readonly newline: string;
  readonly text: string;

  constructor(
    readonly source: SourceFile,
    private readonly hasSemicolons: boolean,
  ) {
    this.text = source.text;
    this.newline = /\r\n?|\n/.exec(this.text)?.[0] ?? "\n";
  }

  insert(position: number, text: string): void {
    this.edits.push({ start: position, end: position, text });
  }

  remove(start: number, end: number): void {
    this.edits.push({ start, end, text: "" });
  }

  replace(node: Syntax, text: string): void {
    this.edits.push({ start: startOf(node), end: node.end, text });
  }

  /** The semicolon for a statement that ends at `position`, unless the file does without and can there. */
  semicolonAt(position: number): string {
    return this.hasSemicolons || this.needsSemicolon(position) ? ";" : "";
  }

  needsSemicolon(position: number): boolean {
    const next = skipTrivia(this.text, position);
    const token = this.text.slice(next, next + 12);
    return /[\r\n]/.test(this.text.slice(position, next)) ? CONTINUES.test(token) : /^[^};]/.test(token);
  }

  /** The white space that starts the line of `position`. */
  indentAt(position: number): string {
    let start = position;
    while (start > 0 && !/[\r\n]/.test(this.text[start - 1]!)) start--;
    return /^[ \t]*/.exec(this.text.slice(start, position))![0];
  }

  /** One level of indentation. */
  get step(): string {
    return /[{(][ \t]*[\r\n]+([ \t]+)[^\s*]/.exec(this.text)?.[1] ?? "  ";
  }

  /** Where the line of `position` ends, if only comments follow on it. */
  lineEndAt(position: number): number | undefined {
    LINE_END.lastIndex = position;
    return LINE_END.test(this.text) ? LINE_END.lastIndex : undefined;
  }

  /** Adds statements, which lack their semicolons, after `statement` and any comment that ends its line. */
  addAfter(statement: Syntax, added: readonly string[], gap = ""): void {
    const end = this.lineEndAt(statement.end) ?? statement.end;
    const lineStart = this.newline + this.indentAt(startOf(statement));
    const lines = added.map((line) => lineStart + line).join(this.hasSemicolons ? ";" : "");
    this.insert(end, gap + lines + this.semicolonAt(end));
  }

  /** Adds statements at the top of a block, whose brace ends at `position`. The last one gets `ending`. */
  addFirst(position: number, first: Syntax | undefined, added: readonly string[], ending: string): void {
    const end = this.lineEndAt(position);
    if (end === undefined) {
      const space = /\s/.test(this.text[position]!) ? "" : " ";
      return this.insert(position, ` ${added.join("; ")}${ending}${space}`);
    }
    const indent = first ? this.indentAt(startOf(first)) : this.indentAt(position) + this.step;
    const lines = added.map((line) => this.newline + indent + line);
    this.insert(end, lines.join(this.hasSemicolons ? ";" : "") + ending);
  }

  get result(): string {
    let result = "";
    let from = 0;
    for (const { start, end, text } of this.edits.toSorted((a, b) => a.start - b.start)) {
      result += this.text.slice(from, start) + text;
      from = end;
    }
    return result + this.text.slice(from);
  }
}
