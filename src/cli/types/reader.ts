import type { Program, Type } from "../compiler/api";
import { isGenericType, isLiteralType, membersOf, primitiveOf } from "../compiler/kinds";
import { originOf, placeOf, sourceTextOf, type Syntax } from "../compiler/syntax";
import { allOf, ANY, basic, type Definition, type Form, union } from "../model/forms";
import type { Note } from "../model/problems";
import { listed } from "../../text/english";
import { descriptionOf } from "../tags/descriptions";
import { Hints } from "../tags/hints";
import { Tags } from "../tags/registry";
import { readBranded } from "./brands";
import { erase } from "./generics";
import { newExcursion } from "./limits";
import { definitionName } from "./naming";
import { readObject } from "./objects";
import { patternOf } from "./templates";
import type { Excursion, Reader, Site } from "./context";
import { readByHint, readTagged } from "./tagged";
import { readUnion } from "./alternatives";

export interface ReaderOptions {
  isOwn: (file: string) => boolean;
  strictNullChecks: boolean;
  docs: boolean;
}

interface Expansion {
  definition: Definition;
  excursion: Excursion;
  /** The sites in the project that use it. */
  uses: Site[];
  /** What is to be noted at each of them, and what has been. */
  reasons: Set<string>;
  passedOn: Set<string>;
}

const UNRESOLVED = "has a type that does not resolve";

function unresolvedAt({ hint, at }: Site): string {
  const written = hint?.node ?? at.type;
  const text = written && sourceTextOf(written);
  return `is not checked in full: its type ${text && text.length <= 80 ? `${text} ` : ""}does not resolve`;
}

/** Turns the types of one program into forms. */
export class TypeReader implements Reader {
  readonly tags: Tags;
  readonly hints: Hints;
  private readonly notes: Note[] = [];
  /** By type, then by the tags that it was written with. */
  private readonly expansions = new Map<Type, Map<string, Expansion>>();
  private readonly waiting: (() => void)[] = [];

  constructor(
    readonly program: Program,
    private readonly options: ReaderOptions,
  ) {
    this.tags = new Tags(program, options.isOwn);
    this.hints = new Hints(program, this.tags);
  }

  isOwn(file: string): boolean {
    return this.options.isOwn(file);
  }

  describe(declaration: Syntax | undefined): string | undefined {
    const isWanted = this.options.docs && declaration && this.isOwn(declaration.getSourceFile().fileName);
    return isWanted ? descriptionOf(this.program, declaration) : undefined;
  }

  note(site: Site, reason: string): void {
    const { abroad, reasons, at, subject } = site;
    if (abroad) abroad.excursion.stops.add(`part of ${subject}`);
    else if (reasons) reasons.add(reason);
    else
      this.notes.push({
        place: placeOf(at),
        subject,
        reason: reason === UNRESOLVED ? unresolvedAt(site) : reason,
      });
  }

  read(type: Type, site: Site): Form {
    const form = this.readPart(type, site);
    // A definition has its own `null`, and a tag means just what it says.
    return form.kind === "shared" || form.kind === "tag" ? form : this.withNull(form);
  }

  readPart(type: Type, site: Site): Form {
    const { program } = this;
    const tagged = this.tags.exist && (readByHint(this, type, site) ?? this.readByAlias(type, site));
    if (tagged) return tagged;

    if (program.isType(type, "Any", "Unknown")) {
      if (program.isUnresolved(type)) this.note(site, UNRESOLVED);
      return ANY;
    }
    if (program.isType(type, "Never")) return basic("never");
    if (program.isType(type, "Null")) return basic("null");
    if (program.isType(type, "Undefined", "Void")) return basic("undefined");
    if (program.isType(type, "NonPrimitive")) return basic("object");
    if (program.isType(type, "Union", "Enum") || isLiteralType(program, type)) {
      return readUnion(this, membersOf(program, type), site, this.aliasName(type, site));
    }
    if (isGenericType(program, type)) return this.readGeneric(type, site);
    if (program.isType(type, "Intersection")) return this.readIntersection(type, site);
    if (program.isType(type, "Object")) {
      // `Readonly<T>` is an array if `T` is.
      return readObject(
        this,
        program.isObject(type, "Mapped") ? program.checker.getApparentType(type) : type,
        site,
      );
    }
    return this.readPrimitive(type, site);
  }

  share(form: Form, site: Site, name: string | undefined): Form {
    const definition = {
      form: this.withNull(form),
      name: name ?? site.name,
      isNamed: name !== undefined,
      origin: "",
    };
    return { kind: "shared", definition };
  }

  defer(type: Type, site: Site, expand: (site: Site, excursion: Excursion) => Form): Form {
    const variants = this.expansions.get(type) ?? new Map<string, Expansion>();
    const print = this.hints.fingerprint(site.hint);
    let expansion = variants.get(print);
    if (!expansion) {
      const definition = this.newDefinition(type, site);
      const excursion = site.abroad?.excursion ?? newExcursion();
      const reasons = new Set<string>();
      const inner = { ...site, reasons, name: definition.name, hint: print ? site.hint : undefined };
      this.waiting.push(() => (definition.form = this.withNull(expand(inner, excursion))));
      expansion = { definition, excursion, uses: [], reasons, passedOn: new Set() };
      this.expansions.set(type, variants.set(print, expansion));
    }
    if (!site.abroad) expansion.uses.push(site);
    return { kind: "shared", definition: expansion.definition };
  }

  /** Expands what was deferred, nearest first so that limits cut the farthest, and returns all notes. */
  finish(onStep: () => void): Note[] {
    for (const expand of this.waiting) {
      expand();
      onStep();
    }
    const expansions = [...this.expansions.values()].flatMap((variants) => [...variants.values()]);
    for (const { excursion, reasons } of expansions) {
      if (excursion.stops.size > 0) reasons.add(`is checked without ${listed([...excursion.stops], 3)}`);
    }
    // A reason travels outwards, through `T[][]` and its like, until it comes to a declaration.
    for (let isNews = true; isNews;) {
      isNews = false;
      for (const { reasons, passedOn, uses } of expansions.toReversed()) {
        for (const reason of reasons) {
          if (passedOn.has(reason)) continue;
          passedOn.add(reason);
          isNews = true;
          for (const site of uses) this.note(site, reason);
        }
      }
    }
    return this.notes;
  }

  withNull(form: Form): Form {
    return this.options.strictNullChecks ? form : union([form, basic("nullish")]);
  }

  private newDefinition(type: Type, site: Site): Definition {
    const { program } = this;
    const name = definitionName(program, type);
    const symbol = program.aliasOf(type) ?? program.symbolOf(type);
    const [declaration] = name && !program.isStandard(symbol!) ? program.declarationsOf(symbol!) : [];
    return {
      form: basic("never"),
      name: name ?? site.name,
      isNamed: name !== undefined,
      origin: declaration ? originOf(declaration) : (name ?? ""),
    };
  }

  /** The compiler forgets the alias of a template literal, and that of a union to which `?` has added. */
  private aliasName(type: Type, { hint, at }: Site): string | undefined {
    const { program } = this;
    const alias = program.aliasOf(type);
    if (alias) return program.isStandard(alias) ? undefined : alias.name;
    const isOwnType =
      hint !== undefined && program.isSyntax(at, "TypeAliasDeclaration") && at.type === hint.node;
    const name = isOwnType ? at.name?.text : hint?.node.typeArguments ? undefined : hint?.node.typeName?.text;
    if (!hint || name === undefined) return undefined;
    const written = membersOf(program, program.checker.getTypeFromTypeNode(hint.node));
    const members = membersOf(program, type);
    return written.every((member) => members.includes(member)) ? name : undefined;
  }

  /** The compiler remembers the alias of an object or a union, even where no type was written. */
  private readByAlias(type: Type, site: Site): Form | undefined {
    const alias = this.program.aliasOf(type);
    const [declaration] = alias && !this.program.isStandard(alias) ? this.program.declarationsOf(alias) : [];
    const tag = declaration && this.tags.on(declaration);
    return tag && readTagged(this, tag, type, site);
  }

  private readGeneric(type: Type, site: Site): Form {
    const { types, looseness } = erase(this.program, type);
    if (looseness) this.note(site, looseness);
    return types ? readUnion(this, types, site) : ANY;
  }

  private readIntersection(type: Type, site: Site): Form {
    const { program } = this;
    const parts = program.partsOf(type);
    if (parts.some((part) => isGenericType(program, part))) {
      const hasCondition = parts.some((part) => program.isType(part, "Conditional"));
      const constraint = hasCondition ? undefined : program.checker.getBaseConstraintOfType(type);
      if (constraint && constraint !== type) return this.readPart(constraint, site);
      return allOf(parts.map((part) => this.readPart(part, { ...site, hint: undefined })));
    }
    const primitives = parts.filter((part) => primitiveOf(program, part));
    if (primitives.length > 0) {
      const base = allOf(primitives.map((part) => this.readPart(part, { ...site, hint: undefined })));
      return readBranded(this, type, base, site);
    }
    // `{ kind: "a" } & { kind: "b" }` stays in a union, though no value is both.
    if (program.checker.isTypeAssignableTo(type, program.checker.getNeverType())) return basic("never");
    return readObject(this, type, site);
  }

  private readPrimitive(type: Type, site: Site): Form {
    const { program } = this;
    if (program.isType(type, "TemplateLiteral", "StringMapping")) {
      const { form, isLoose } = patternOf(program, type);
      if (isLoose) this.note(site, "has a placeholder that is checked only in part");
      return this.share(form, site, this.aliasName(type, site));
    }
    if (program.isType(type, "UniqueESSymbol")) this.note(site, "takes any symbol");
    const primitive = primitiveOf(program, type);
    if (!primitive)
      this.note(site, `is not checked: ${program.show(type)} is of a kind that the generator does not know`);
    return primitive ? basic(primitive) : ANY;
  }
}
