// The changes to one input, with the imports that they need.
import type { Program } from "../compiler/api";
import { descendantsOf, isInJavaScript, type SourceFile, startOf, type Syntax } from "../compiler/syntax";
import { type Binding, importsOf, leadsTo, specifierOf } from "./bindings";
import { bindingsIn, directivesOf, statementOf } from "./nodes";
import { usesRequire } from "./specifier";
import { TextEditor } from "./text";

/** What speaks of the whole file, and so must stay above its imports. */
const FILE_COMMENT =
  /^#!|^\/\/\/|^\/\*!|@(?:ts-(?:no)?check|jsx|license|file|module|flow|\w+-environment)|eslint-disable(?!-)|copyright|SPDX/i;
const LINE_PRAGMA = /@ts-(?:ignore|expect-error)|disable-next-line|-ignore\b/;

function hasSemicolons(program: Program, source: SourceFile, nodes: readonly Syntax[]): boolean {
  const ends = nodes
    .filter((node) =>
      program.isSyntax(
        node,
        "ImportDeclaration",
        "VariableStatement",
        "ExpressionStatement",
        "ReturnStatement",
        "PropertyDeclaration",
      ),
    )
    .map(({ end }) => source.text[end - 1]);
  return ends.filter((end) => end === ";").length * 2 >= ends.length;
}

export class FileEditor extends TextEditor {
  /** Set where a function may run before its file does, and so before any import that is not first. */
  mustImportFirst = false;
  private readonly nodes: Syntax[];
  private readonly wanted = new Set<string>();
  private readonly added = new Map<"argward" | "specs", string>();
  private readonly reusable: [name: string, binding: Binding][];
  private readonly taken: Set<string | undefined>;
  private readonly isRequired: boolean;
  private specs: [name: string, binding?: Binding] | undefined;

  constructor(
    private readonly program: Program,
    source: SourceFile,
    private readonly output: string,
    private readonly specifier: string,
    /** Where the guards come from. */
    private readonly entry: string,
  ) {
    const nodes = descendantsOf(source);
    super(source, hasSemicolons(program, source, nodes));
    this.nodes = nodes;
    this.isRequired = usesRequire(program, source);
    const isProperty = (node: Syntax): boolean =>
      node.parent.name === node &&
      program.isSyntax(
        node.parent,
        "PropertyAccessExpression",
        "PropertyAssignment",
        "PropertySignature",
        "PropertyDeclaration",
        "MethodDeclaration",
      );
    this.taken = new Set(
      nodes
        .filter((node) => program.isSyntax(node, "Identifier") && !isProperty(node))
        .map(({ text }) => text),
    );
    const locals = bindingsIn(program, source);
    this.reusable = [...importsOf(program, source).bindings].filter(([name, { node }]) =>
      locals.every((local) => local.text !== name || local.parent === node),
    );
  }

  /** How the file spells one of argward's functions. The generator knows those by name, so none gets another. */
  argward(name: "guard" | "guardAll" | "guarded"): string {
    const ours = this.reusable.filter(([, { specifier }]) => specifier.text === this.entry);
    if (ours.some(([local, { exported }]) => local === name && exported === name)) return name;
    const whole = ours.find(([, { exported }]) => exported === undefined)?.[0];
    if (whole) return `${whole}.${name}`;
    if (this.taken.has(name) || (this.isRequired && !isInJavaScript(this.source)))
      return `${this.add("argward")}.${name}`;
    this.wanted.add(name);
    return name;
  }

  /** How the file spells an export of the generated module. */
  spec(name: string): string {
    this.specs ??= this.reusable.find(
      ([, { exported, specifier }]) =>
        exported === undefined && leadsTo(this.program, specifier, this.output),
    ) ?? [this.add("specs")];
    return `${this.specs[0]}.${name}`;
  }

  /** The new text of the file. */
  finish(): string {
    const { program, source } = this;
    const directives = directivesOf(program, source);
    const statements = [...source.statements!].slice(directives.length);
    const isImport = (node: Syntax): boolean =>
      !program.isSyntax(node, "ExportDeclaration") &&
      specifierOf(program, node.declarationList?.declarations![0] ?? node) !== undefined;
    const leading = statements.slice(
      0,
      Math.max(
        0,
        statements.findIndex((node) => !isImport(node)),
      ),
    );

    const isFirst = this.mustImportFirst && !this.isRequired;
    if (isFirst) this.liftSpecsImport(leading);
    const lines = this.importLines();
    if (lines.length === 0) return this.result;
    if (leading.length > 0 && !isFirst) this.addAfter(leading.at(-1)!, lines);
    else if (leading.length === 0 && directives.length > 0)
      this.addAfter(directives.at(-1)!, lines, this.newline);
    else this.addAbove(statements[0]!, lines, leading.length > 0);
    return this.result;
  }

  private add(wanted: "argward" | "specs"): string {
    let name: string = wanted;
    for (let count = 2; this.taken.has(name); count++) name = `${wanted}${count}`;
    this.added.set(wanted, name);
    return name;
  }

  /** Takes out an import of the module that stands behind others, to add it again. */
  private liftSpecsImport(leading: readonly Syntax[]): void {
    const [name, binding] = this.specs!;
    const statement = binding && statementOf(binding.specifier);
    if (!statement || leading[0] === statement) return;
    this.remove(this.text.slice(0, startOf(statement)).search(/(?:\r\n?|\n)?[ \t]*$/), statement.end);
    this.added.set("specs", name);
  }

  private importLines(): string[] {
    const { program, source, isRequired } = this;
    const literal = this.nodes
      .filter(
        (node) => program.isSyntax(node, "StringLiteral") && !program.isSyntax(node.parent, "JsxAttribute"),
      )
      .sort((a, b) => a.pos - b.pos)[0];
    const quote = literal ? this.text[literal.end - 1]! : '"';
    const line = (target: string, isWhole: boolean, path: string): string => {
      const from = quote + path.replace(/["'\\]/g, "\\$&") + quote;
      if (isRequired) return `${isInJavaScript(source) ? "const" : "import"} ${target} = require(${from})`;
      return `import ${isWhole ? "* as " : ""}${target} from ${from}`;
    };

    const names = [...this.wanted].sort().join(", ");
    const named = [...importsOf(program, source).bindings.values()].findLast(
      ({ specifier, node }) => specifier.text === this.entry && node.parent.elements,
    );
    if (names && named) this.insert(named.node.end, `, ${names}`);
    const space = /^(?:import|const) \{\w/m.test(this.text) ? "" : " ";
    const [argward, specs] = [this.added.get("argward"), this.added.get("specs")];
    return [
      ...(names && !named ? [line(`{${space}${names}${space}}`, false, this.entry)] : []),
      ...(argward ? [line(argward, true, this.entry)] : []),
      ...(specs ? [line(specs, true, this.specifier)] : []),
    ];
  }

  /** Adds lines above the first statement and the comments that are about it. */
  private addAbove(first: Syntax, lines: readonly string[], isImport: boolean): void {
    const { text, newline } = this;
    let start = startOf(first);
    const comments = [...text.slice(first.pos, start).matchAll(/^#!.*|\/\/.*|\/\*[^]*?\*\//g)];
    for (const [count, { 0: comment, index }] of comments.reverse().entries()) {
      const between = text.slice(first.pos + index + comment.length, start);
      const isApart = /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(between);
      const isAttached = isImport
        ? LINE_PRAGMA.test(comment)
        : !isApart || (count === 0 && comment.startsWith("/**"));
      if (!isAttached || FILE_COMMENT.test(comment)) break;
      start = first.pos + index;
    }
    const lineEnd = `${this.semicolonAt(text.length)}${newline}`;
    const block =
      lines.join(lineEnd) +
      (this.needsSemicolon(first.pos) && /^[([`]/.test(text[startOf(first)]!) ? `;${newline}` : lineEnd);
    this.edits.unshift({ start, end: start, text: isImport ? block : block + newline });
  }
}
