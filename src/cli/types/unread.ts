// What the source says of a value beside its type, and no spec checks: constraints without their flag, and schemas.
import type { Program, Type } from "../compiler/api";
import { descendantsOf, type Syntax } from "../compiler/syntax";
import type { Rules } from "../constraints/rules";
import { aliasAt } from "../tags/mappings";
import { type Reader, type Site, siteAt } from "./context";
import { subjectOf } from "./naming";

const SCHEMA_LIBRARY = /\/node_modules\/(zod|valibot|arktype)\//;

/** `@IsString()` on a string says no more than its type. */
const saysMore = ({ checked, omitted }: Rules): boolean =>
  omitted.length > 0 ||
  checked.some(({ name }) => !["@IsString()", "@IsBoolean()", "@IsArray()", "@IsObject()"].includes(name));

export class Unread {
  private readonly program: Program;
  private readonly hasSchemas: boolean;
  private readonly seen = new Set<Syntax>();

  constructor(private readonly reader: Reader) {
    this.program = reader.program;
    this.hasSchemas = this.program.files.some((file) => SCHEMA_LIBRARY.test(file));
  }

  /** Notes what stands on a declaration whose type is read, and on the aliases that it is written with. */
  noteAt(declaration: Syntax, site: Site): void {
    const { program, reader } = this;
    const { constraints } = reader.tags;
    const mayHaveRules = !reader.options.constraints && constraints.exist;
    if ((!mayHaveRules && !this.hasSchemas) || this.seen.has(declaration)) return;
    this.seen.add(declaration);
    if (!reader.isOwn(declaration.getSourceFile().fileName) || reader.tags.specOn(declaration)) return;
    const here = siteAt(declaration, subjectOf(program, declaration, site), "", undefined);
    const rules = mayHaveRules ? constraints.on(declaration) : undefined;
    if (rules && saysMore(rules)) reader.note(here, "has constraints that only --constraints checks");

    const bases = (declaration.heritageClauses ?? []).flatMap(({ types = [] }) => types);
    const written = [program.typeNodeOf(declaration) ?? [], bases]
      .flat()
      .flatMap((node) => this.partsOf(node));
    const library = this.hasSchemas ? written.map((node) => this.schemaAt(node)).find(Boolean) : undefined;
    if (library) reader.note(here, `is inferred from a schema of ${library}, and only its type is checked`);
    for (const node of written) {
      const alias = aliasAt(program, node);
      if (alias) this.noteAt(alias, site);
    }
  }

  /** The syntax of a type, but for its members and signatures, which are read by themselves or not at all. */
  private partsOf(root: Syntax): Syntax[] {
    const nodes = [root];
    for (const node of nodes)
      if (!node.members && !node.parameters) node.forEachChild((child) => void nodes.push(child));
    return nodes;
  }

  /** The library of the schema in `z.infer<typeof user>`, `typeof user.infer` or `extends createZodDto(user)`. */
  private schemaAt(node: Syntax): string | undefined {
    const { program } = this;
    const libraryAt = (name: Syntax): string | undefined =>
      this.libraryOf(program.checker.getTypeAtLocation(name));
    if (node.arguments) return node.arguments.map(libraryAt).find(Boolean);
    if (!program.isSyntax(node, "TypeQuery")) return undefined;
    const [own, ...holders] = descendantsOf(node)
      .filter((name) => name.parent === node || name.parent.left === name)
      .map(libraryAt);
    // Alone, `typeof user` is the schema itself.
    const isTakenApart = node.parent.typeArguments ?? node.parent.objectType;
    return own ? isTakenApart && own : holders.find(Boolean);
  }

  private libraryOf(type: Type): string | undefined {
    const { program } = this;
    return ["~standard", "_def", "_run", "infer"]
      .map((key) => program.checker.getPropertyOfType(type, key))
      .map((property) => SCHEMA_LIBRARY.exec((property && program.fileOf(property)) ?? "")?.[1])
      .find(Boolean);
  }
}
