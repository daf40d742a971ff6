import type { Program, Type } from "../compiler/api";
import type { SourceFile, Syntax } from "../compiler/syntax";
import { Constraints } from "../constraints/registry";
import type { Problem } from "../model/problems";
import { attachTags, declaresFunction, type Tag } from "./attach";
import { commentedNode } from "./descriptions";
import { declaredNames, definedNameFault, tagFault } from "./validate";

/** The `@spec` tags of one program. A file's tags are read and checked when one of its declarations is asked about. */
export class Tags {
  /** The faulty tags among those that were read. */
  readonly problems: Problem[] = [];
  /** Without any, the syntax of types need not be followed. */
  readonly exist: boolean;
  readonly constraints: Constraints;
  private readonly byFile = new Map<SourceFile, Map<Syntax, Tag>>();
  private names: Record<string, string> | undefined;

  constructor(
    private readonly program: Program,
    private readonly isOwn: (file: string) => boolean,
    private readonly readsConstraints: boolean,
    private readonly isCompiled: boolean,
  ) {
    this.constraints = new Constraints(program, isOwn);
    this.exist = readsConstraints || program.files.some((file) => /@spec\b/.test(program.textOf(file)));
  }

  /** The `@spec` tag of a declaration. Without one, and with `--constraints`, its constraints. */
  on(declaration: Syntax): Tag | undefined {
    const tag = this.specOn(declaration);
    const rules = this.readsConstraints && !tag ? this.constraints.on(declaration) : undefined;
    return rules ? { text: "", node: declaration, rules } : tag;
  }

  /** The tag that takes the place of a declaration's type. */
  specOn(declaration: Syntax): Tag | undefined {
    const tag = this.exist ? this.in(declaration.getSourceFile()).get(declaration) : undefined;
    return tag && !this.isOptOut(tag) ? tag : undefined;
  }

  /** Whether a function has `@spec false`. */
  optsOut(declaration: Syntax): boolean {
    const node = this.exist ? commentedNode(this.program, declaration) : undefined;
    const tag = node && this.in(node.getSourceFile()).get(node);
    return tag !== undefined && this.isOptOut(tag);
  }

  /** The names that a tag may use beside the built-in ones. */
  declaredNames(): Record<string, string> {
    return (this.names ??= declaredNames(this.program));
  }

  /** The type that a tag takes the place of. */
  typeUnder({ node }: Tag): Type {
    const { checker } = this.program;
    return node.type ? checker.getTypeFromTypeNode(node.type) : checker.getTypeAtLocation(node);
  }

  in(source: SourceFile): Map<Syntax, Tag> {
    let tags = this.byFile.get(source);
    if (!tags) {
      tags = source.text.includes("@spec") ? this.read(source) : new Map<Syntax, Tag>();
      this.byFile.set(source, tags);
    }
    return tags;
  }

  private isOptOut({ text, node }: Tag): boolean {
    return text === "false" && declaresFunction(this.program, node);
  }

  private read(source: SourceFile): Map<Syntax, Tag> {
    const { tags, problems } = attachTags(this.program, source);
    for (const [node, tag] of tags) {
      if (this.isOptOut(tag)) continue;
      const names = this.declaredNames();
      const message =
        tagFault(this.program, names, tag.text, this.typeUnder(tag)) ??
        (this.isCompiled ? definedNameFault(names, tag.text) : undefined);
      if (!message) continue;
      problems.push({ message, place: tag.place });
      tags.delete(node);
    }
    // Another package may mean something else by @spec, and the user cannot mend it.
    if (this.isOwn(source.fileName)) this.problems.push(...problems);
    return tags;
  }
}
