// Whether a function may be used before its definition has run, which a `const` would not allow.
import type { Program } from "../compiler/api";
import { isAmbient } from "../compiler/kinds";
import type { SourceFile, Syntax } from "../compiler/syntax";
import { fileBehind, importsOf } from "./bindings";
import { decoratorsOf } from "./existing";
import { declarationsIn, isFunctionLiteral, isStatic, referencesIn } from "./nodes";

/** Whether a declaration runs none of the code in it. */
function isInert(program: Program, node: Syntax): boolean {
  if (!program.isSyntax(node, "ClassDeclaration")) {
    return (
      program.isSyntax(node, "FunctionDeclaration", "InterfaceDeclaration", "TypeAliasDeclaration") ||
      program.isSyntax(node, "ImportDeclaration", "ExportDeclaration") ||
      isFunctionLiteral(program, node.initializer) ||
      isAmbient(program, node)
    );
  }
  const runs = (member: Syntax): boolean =>
    (isStatic(program, member) && !member.parameters) ||
    program.isSyntax(member.name, "ComputedPropertyName");
  const parts = [
    node,
    ...node.members!,
    ...node.members!.flatMap((member) => [...(member.parameters ?? [])]),
  ];
  return (
    !node.heritageClauses?.length &&
    !node.members!.some(runs) &&
    parts.every((part) => decoratorsOf(program, part).length === 0)
  );
}

export class LoadOrder {
  private readonly usedEarly = new Map<SourceFile, Set<Syntax>>();
  private readonly loaded = new Map<string, string[]>();
  private readonly cyclic = new Map<string, boolean>();

  constructor(
    private readonly program: Program,
    private readonly isOwn: (file: string) => boolean,
  ) {}

  /** Whether code above a function at the top of its file may reach it, directly or through other functions. */
  isUsedAbove(declaration: Syntax): boolean {
    const source = declaration.getSourceFile();
    if (!this.usedEarly.has(source)) this.usedEarly.set(source, this.reachedEarly(source));
    return this.usedEarly.get(source)!.has(declaration);
  }

  /** Whether a file that this one loads may load it in turn, and so run first. */
  isInCycle({ fileName }: SourceFile): boolean {
    if (!this.cyclic.has(fileName)) {
      const reached = new Set(this.filesLoadedBy(fileName));
      for (const file of reached) {
        if (reached.has(fileName)) break;
        for (const next of this.filesLoadedBy(file)) reached.add(next);
      }
      this.cyclic.set(fileName, reached.has(fileName));
    }
    return this.cyclic.get(fileName)!;
  }

  private reachedEarly(source: SourceFile): Set<Syntax> {
    const { program } = this;
    const declarations = declarationsIn(source);
    const reached = new Set<Syntax>();
    const early = new Set<Syntax>();
    for (const [index, root] of declarations.entries()) {
      if (isInert(program, root)) continue;
      const pending = [root];
      for (const node of pending) {
        const names = new Set(referencesIn(program, node).map(({ text }) => text));
        for (const [at, other] of declarations.entries()) {
          if (!other.name || !names.has(other.name.text) || reached.has(other)) continue;
          reached.add(other);
          pending.push(other);
          if (at > index) early.add(other);
        }
      }
    }
    return early;
  }

  private filesLoadedBy(file: string): string[] {
    const { program } = this;
    let files = this.loaded.get(file);
    if (!files) {
      const source = program.sourceOf(file);
      const specifiers = source && !source.isDeclarationFile ? importsOf(program, source).specifiers : [];
      files = specifiers.flatMap((specifier) => fileBehind(program, specifier) ?? []).filter(this.isOwn);
      this.loaded.set(file, files);
    }
    return files;
  }
}
