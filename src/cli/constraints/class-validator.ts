// The rules that class-validator's decorators give a field, with those that it inherits.
import type { Named, Program, Type } from "../compiler/api";
import { argumentsOf, classesIn, hasModifier, membersOf, resolved } from "../compiler/kinds";
import { descendantsOf, sourceTextOf, type Syntax } from "../compiler/syntax";
import { type Constant, constantOf, NOT_CONSTANT } from "./constants";
import { type Cause, NO_RULES, type Omission, type Rule, type Rules } from "./rules";
import { DECORATORS, MAY_TAKE_MISSING, type Reading } from "./table";

export const isOfClassValidator = (file: string): boolean =>
  /\/node_modules\/(?:@nestjs\/)?class-validator\//.test(file);

/** How far into a field's type to look for a class with rules. */
const MAX_NESTING = 4;

/** One decorator on a field. */
interface Use {
  /** As class-validator sorts them. A class's own hide those of the same group that it inherits. */
  group: "rule" | "defined" | "nested" | "none";
  rule?: Rule | undefined;
  omission?: Omission | undefined;
  /** It spares a missing value the rules, or may spare any value. */
  spares?: "missing" | "any" | undefined;
}

const CONDITIONS: Record<string, Use["spares"]> = {
  IsOptional: "missing",
  ValidateIf: "any",
  ValidatePromise: "any",
};

export class DecoratorReader {
  private readonly uses = new Map<Syntax, Use[]>();
  private readonly wrapped = new Map<Named, Set<string>>();

  constructor(private readonly program: Program) {}

  rulesOf(field: Syntax): Rules {
    if (
      !this.program.isSyntax(field, "PropertyDeclaration") ||
      hasModifier(this.program, field, "StaticKeyword")
    )
      return NO_RULES;
    const own = this.usesOn(field);
    const bases = this.redeclaredBy(field);
    const all = [...own, ...bases.fields.flatMap((base) => this.usesOn(base))];
    const uses = all.filter((use) => own.includes(use) || !own.some(({ group }) => group === use.group));
    const condition = all.find(({ spares }) => spares === "any");
    const isNested = !condition && uses.some(({ group, omission }) => group === "nested" && !omission);
    const skipsNested =
      !isNested &&
      this.isValidated(this.instanceOf(field.parent)) &&
      this.holdsValidated(this.program.checker.getTypeAtLocation(field), MAX_NESTING);
    if (condition) return { checked: [], omitted: [condition.omission!], isOptional: true, skipsNested };

    const isUnsaid = skipsNested && !uses.some(({ group }) => group === "nested");
    return {
      checked: uses.flatMap(({ rule }) => rule ?? []),
      omitted: [
        ...uses.flatMap(({ omission }) => omission ?? []),
        ...(isUnsaid ? [{ cause: "notNested" } as const] : []),
      ],
      isOptional: bases.isOptional || all.some(({ spares }) => spares),
      skipsNested,
    };
  }

  private instanceOf(holder: Syntax): Type {
    const { program } = this;
    const symbol = program.symbolOf(program.checker.getTypeAtLocation(holder));
    return symbol ? program.checker.getDeclaredTypeOfSymbol(symbol) : program.checker.getNeverType();
  }

  /** The fields of the same name in base classes. NestJS's `PartialType` makes one optional on the way. */
  private redeclaredBy(field: Syntax, seen = new Set([field])): { fields: Syntax[]; isOptional: boolean } {
    const { program } = this;
    const name = field.name?.text;
    if (!field.parent.heritageClauses || name === undefined) return { fields: [], isOptional: false };
    const properties = program.checker
      .getBaseTypes(this.instanceOf(field.parent))
      .flatMap((base) => program.checker.getPropertyOfType(base, name) ?? []);
    const fields = properties
      .flatMap((property) => program.declarationsOf(property))
      .filter((node) => program.isSyntax(node, "PropertyDeclaration") && !seen.has(node) && seen.add(node));
    const further = fields.map((base) => this.redeclaredBy(base, seen));
    return {
      fields: [...fields, ...further.flatMap((bases) => bases.fields)],
      isOptional:
        properties.some((property) => program.isNamed(property, "Optional")) ||
        further.some(({ isOptional }) => isOptional),
    };
  }

  /** Whether `type` is a class that has rules. */
  private isValidated(type: Type): boolean {
    const { program } = this;
    return classesIn(program, type).length > 0 && this.hasRules(type);
  }

  private hasRules(type: Type): boolean {
    const { program } = this;
    return program.checker
      .getPropertiesOfType(type)
      .some(
        (property) =>
          !program.isStandard(property) &&
          program.declarationsOf(property).some((node) => this.usesOn(node).length > 0),
      );
  }

  private holdsValidated(type: Type, depth: number): boolean {
    const { program } = this;
    return membersOf(program, type).some((member) => {
      if (depth === 0 || !program.isType(member, "Object", "Intersection")) return false;
      if (this.hasRules(member)) return true;
      const isOwn = (property: Named): boolean =>
        !program.fileOf(property)?.includes("/node_modules/") && !program.isStandard(property);
      return [
        ...argumentsOf(program, member),
        ...program.indexSignaturesOf(member).map(({ value }) => value),
        ...program.checker
          .getPropertiesOfType(member)
          .filter(isOwn)
          .map((property) => program.typeOf(property)),
      ].some((inner) => this.holdsValidated(inner, depth - 1));
    });
  }

  private usesOn(field: Syntax): Use[] {
    const decorators = (field.modifiers ?? []).filter((node) => this.program.isSyntax(node, "Decorator"));
    if (decorators.length > 0 && !this.uses.has(field))
      this.uses.set(
        field,
        decorators.flatMap(({ expression }) => this.useOf(expression!) ?? []),
      );
    return this.uses.get(field) ?? [];
  }

  private symbolAt(node: Syntax): Named | undefined {
    const found = this.program.checker.getSymbolAtLocation(node);
    return found && resolved(this.program, found);
  }

  private useOf(expression: Syntax): Use | undefined {
    const { program } = this;
    const callee = expression.arguments ? expression.expression! : expression;
    const symbol = this.symbolAt(callee);
    const file = symbol && program.fileOf(symbol);
    const name = `@${(callee.name ?? callee).text ?? sourceTextOf(callee)}()`;
    const foreign = (cause: Cause, spares: Use["spares"]): Use => ({
      group: "rule",
      omission: { name, cause: spares === "any" ? "conditional" : cause },
      spares,
    });
    if (!symbol || !file) return foreign("unresolved", "missing");
    if (isOfClassValidator(file)) return this.builtInUse(symbol, name, expression.arguments ?? []);

    // A package's decorator has no body to read, and may well be its own `@IsOptional()`.
    const home = program.declarationsOf(symbol)[0]?.getSourceFile();
    if (home?.isDeclarationFile)
      return home.text.includes("class-validator") ? foreign("custom", "missing") : undefined;
    const inside = [...this.wrappedBy(symbol)];
    const spares = inside.map((used) => CONDITIONS[used]);
    return inside.length > 0
      ? foreign("custom", spares.includes("any") ? "any" : spares.find(Boolean))
      : undefined;
  }

  /** The functions of class-validator that one of the project's own decorators is made from. */
  private wrappedBy(decorator: Named): Set<string> {
    const { program } = this;
    const known = this.wrapped.get(decorator);
    if (known) return known;
    const names = new Set<string>();
    const reached = new Set([decorator]);
    for (const symbol of reached) {
      const file = program.fileOf(symbol) ?? "";
      if (isOfClassValidator(file)) names.add(symbol.name);
      if (isOfClassValidator(file) || /\.d\.[cm]?ts$/.test(file)) continue;
      for (const node of program.declarationsOf(symbol).flatMap(descendantsOf)) {
        const used = program.isSyntax(node, "Identifier") ? this.symbolAt(node) : undefined;
        if (used && program.isNamed(used, "Function", "Variable")) reached.add(used);
      }
    }
    this.wrapped.set(decorator, names);
    return names;
  }

  /** The validation options are the last parameter. `Matches` may have them one place earlier. */
  private argumentsTo(decorator: Named, nodes: readonly Syntax[]): { given: Constant[]; options: Constant } {
    const { program } = this;
    const all = nodes.map((node) =>
      program.isSyntax(node, "SpreadElement") ? NOT_CONSTANT : constantOf(program, node),
    );
    const lengths = program.declarationsOf(decorator).map(({ parameters }) => parameters?.length ?? 1);
    const at =
      (typeof all[1] === "string" || all.length > 2 ? Math.max(...lengths) : Math.min(...lengths)) - 1;
    const isSpread = nodes.some((node) => program.isSyntax(node, "SpreadElement"));
    return { given: all.slice(0, at), options: isSpread ? NOT_CONSTANT : all[at] };
  }

  private builtInUse(decorator: Named, name: string, nodes: readonly Syntax[]): Use {
    const key = decorator.name;
    const spares = CONDITIONS[key];
    if (spares)
      return {
        group: "none",
        spares,
        omission: spares === "any" ? { name, cause: "conditional" } : undefined,
      };
    if (key === "Allow") return { group: "none" };
    const group = key === "ValidateNested" ? "nested" : key === "IsDefined" ? "defined" : "rule";
    const leftOut = (cause: Cause): Use => ({ group, omission: { name, cause } });
    if (key === "Validate" || key === "ValidateBy") return leftOut("custom");

    const { given, options = new Map<string, Constant>() } = this.argumentsTo(decorator, nodes);
    if (!(options instanceof Map) || options.get("each") === NOT_CONSTANT) return leftOut("notConstant");
    if (options.get("groups") !== undefined || options.has("validateIf")) return leftOut("groups");
    if (group === "nested") return { group };

    const row = Object.hasOwn(DECORATORS, key) ? DECORATORS[key] : undefined;
    const reading: Reading = !row ? "unknown" : given.includes(NOT_CONSTANT) ? "notConstant" : row(...given);
    const about = { name, source: "decorator", reach: options.get("each") ? "either" : "value" } as const;
    if (typeof reading !== "string")
      return {
        group,
        rule: { ...reading, ...about },
        omission: reading.partly && { name, cause: reading.partly },
      };
    const rule = MAY_TAKE_MISSING.includes(key) ? undefined : { ...about, never: [null, undefined] };
    return { ...leftOut(reading), rule };
  }
}
