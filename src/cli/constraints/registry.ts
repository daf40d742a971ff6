import type { Program } from "../compiler/api";
import { markOf, type SourceFile, type Syntax } from "../compiler/syntax";
import { DecoratorReader, isOfClassValidator } from "./class-validator";
import { mayHaveConstraintTags, rulesInComments } from "./jsdoc";
import { joinRules, NO_RULES, type Rules } from "./rules";

/** The constraints of one program, by the declarations that they stand on. */
export class Constraints {
  /** Whether the project's own files may have any. */
  readonly exist: boolean;
  private readonly decorators: DecoratorReader | undefined;
  private readonly known = new Map<Syntax, Rules | undefined>();
  private readonly hasTags = new Map<SourceFile, boolean>();

  constructor(
    private readonly program: Program,
    isOwn: (file: string) => boolean,
  ) {
    // An import that does not resolve loads no file, and its rules must still be named.
    const usesPackage = (file: string): boolean =>
      isOfClassValidator(file) || (isOwn(file) && /["'/]class-validator["']/.test(program.textOf(file)));
    this.decorators = program.files.some(usesPackage) ? new DecoratorReader(program) : undefined;
    this.exist =
      this.decorators !== undefined ||
      program.files.some((file) => isOwn(file) && mayHaveConstraintTags(program.textOf(file)));
  }

  on(declaration: Syntax): Rules | undefined {
    if (!this.known.has(declaration)) this.known.set(declaration, this.read(declaration));
    return this.known.get(declaration);
  }

  private read(declaration: Syntax): Rules | undefined {
    const { program } = this;
    const isField = program.isSyntax(declaration, "PropertyDeclaration", "PropertySignature", "Parameter");
    if (!isField && !program.isSyntax(declaration, "TypeAliasDeclaration", "InterfaceDeclaration"))
      return undefined;
    const source = declaration.getSourceFile();
    if (!this.hasTags.has(source)) this.hasTags.set(source, mayHaveConstraintTags(source.text));
    const rules = joinRules([
      this.hasTags.get(source) ? rulesInComments(program, declaration) : NO_RULES,
      this.decorators?.rulesOf(declaration) ?? NO_RULES,
    ]);
    if (rules.checked.length + rules.omitted.length === 0) return undefined;
    const hasDefault =
      declaration.initializer !== undefined || program.isSyntax(markOf(declaration), "QuestionToken");
    return hasDefault ? { ...rules, isOptional: true } : rules;
  }
}
