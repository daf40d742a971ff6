import type { Program, Type } from "../compiler/api";
import { isGenericType, isLiteralType, membersOf, primitiveOf } from "../compiler/kinds";
import { originOf, placeOf, sourceTextOf, type Syntax } from "../compiler/syntax";
import { allOf, ANY, basic, type Definition, type Form, targetsOf, union } from "../model/forms";
import type { Note } from "../model/problems";
import { listed } from "../../errors/text/english";
import { descriptionOf } from "../tags/descriptions";
import { Annotations } from "../tags/annotations";
import { Tags } from "../tags/registry";
import { readBranded } from "./brands";
import { erase } from "./generics";
import { newExcursion } from "./limits";
import { aliasesAt, aliasName, definitionName } from "./naming";
import { readObject } from "./objects";
import { isPattern, patternOf } from "./templates";
import { type Excursion, opened, type Reader, type ReaderOptions, type Site } from "./context";
import { Unread } from "./unread";
import { readByAnnotation, readTagged } from "./tagged";
import { readUnion } from "./alternatives";

/** A type that is read once, however many places use it. */
interface Reading {
  form: Form;
  excursion: Excursion | undefined;
  /** The sites in the project that use it. */
  uses: Site[];
  /** What is to be noted at each of them, and what has been. */
  reasons: Set<string>;
  passedOn: Set<string>;
}

const UNRESOLVED = "has a type that does not resolve";

function unresolvedAt({ annotation, at }: Site): string {
  const written = annotation?.node ?? at.type;
  const text = written && sourceTextOf(written);
  return `is not checked in full: its type ${text && text.length <= 80 ? `${text} ` : ""}does not resolve`;
}

/** Turns the types of one program into forms. */
export class TypeReader implements Reader {
  readonly tags: Tags;
  readonly annotations: Annotations;
  private readonly notes: Note[] = [];
  /** By type, then by how it was written. */
  private readonly readings = new Map<Type, Map<string, Reading>>();
  private readonly waiting: (() => void)[] = [];
  private readonly lastActions: (() => void)[] = [];
  private readonly unread: Unread;
  private readonly argumentForms: Form[] = [];
  private readonly openTypes = new Map<Definition | undefined, Note>();

  constructor(
    readonly program: Program,
    readonly options: ReaderOptions,
  ) {
    this.tags = new Tags(program, options.isOwn, options.constraints, options.compile);
    this.annotations = new Annotations(program, this.tags);
    this.unread = new Unread(this);
  }

  isOwn(file: string): boolean {
    return this.options.isOwn(file);
  }

  documents(declaration: Syntax): boolean {
    return this.options.docs && this.isOwn(declaration.getSourceFile().fileName);
  }

  describe(declaration: Syntax | undefined): string | undefined {
    return declaration && descriptionOf(this.program, declaration, (node) => this.documents(node));
  }

  afterwards(action: () => void): void {
    this.lastActions.push(action);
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

  noteOpen({ holder, at, subject }: Site, reason: string): void {
    this.openTypes.set(holder, { place: placeOf(at), subject, reason, isListed: true });
  }

  noteRule(declaration: Syntax, subject: string, reason: string): void {
    this.notes.push({ place: placeOf(declaration), subject, reason, isListed: true });
  }

  markArgument(form: Form): void {
    this.argumentForms.push(form);
  }

  noteUnread(declaration: Syntax, site: Site): void {
    this.unread.noteAt(declaration, site);
  }

  read(type: Type, site: Site): Form {
    const form = this.readPart(type, site);
    // A definition has its own `null`, and a tag means just what it says.
    return form.kind === "shared" || form.kind === "tag" ? form : this.withNull(form);
  }

  readPart(type: Type, site: Site): Form {
    if (!this.program.isType(type, "Union") || site.abroad) return this.readAnew(type, site);
    // Each member of a large union may mention it.
    const aliases = [...aliasesAt(this.program, site), ...(site.within ?? [])].map(originOf);
    return this.once(
      type,
      `${this.annotations.fingerprint(site.annotation)} ${aliases.join()}`,
      site,
      (inner) => ({
        form: this.readAnew(type, inner),
        excursion: undefined,
      }),
    );
  }

  private readAnew(type: Type, site: Site): Form {
    const { program } = this;
    const tagged = this.tags.exist && (readByAnnotation(this, type, site) ?? this.readByAlias(type, site));
    if (tagged) return tagged;

    if (program.isType(type, "Any", "Unknown")) {
      if (program.isUnresolved(type) || this.annotations.joinsUnresolved(site.annotation))
        this.note(site, UNRESOLVED);
      return ANY;
    }
    if (program.isType(type, "Never")) return basic("never");
    if (program.isType(type, "Null")) return basic("null");
    if (program.isType(type, "Undefined", "Void")) return basic("undefined");
    if (program.isType(type, "NonPrimitive")) return basic("object");
    if (program.isType(type, "Union", "Enum") || isLiteralType(program, type)) {
      return readUnion(this, membersOf(program, type), site, aliasName(program, type, site));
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
      suffix: this.suffixAt(site),
    };
    return { kind: "shared", definition };
  }

  defer(type: Type, site: Site, expand: (site: Site, excursion: Excursion) => Form): Form {
    const print = this.annotations.fingerprint(site.annotation);
    return this.once(type, print, site, (given) => {
      const definition = this.newDefinition(type, site);
      const excursion = site.abroad?.excursion ?? newExcursion();
      const annotation = print ? site.annotation : undefined;
      const inner = { ...given, name: definition.name, annotation, holder: definition, within: undefined };
      this.waiting.push(() => (definition.form = this.withNull(expand(inner, excursion))));
      return { form: { kind: "shared", definition }, excursion };
    });
  }

  /** Expands what was deferred, nearest first so that limits cut the farthest, and returns all notes. */
  finish(onStep: () => void): Note[] {
    for (const expand of this.waiting) {
      expand();
      onStep();
    }
    for (const action of this.lastActions) action();
    const readings = [...this.readings.values()].flatMap((variants) => [...variants.values()]);
    const causes = new Map<string, string>();
    for (const { excursion, reasons } of readings) {
      if (!excursion?.stops.size) continue;
      const reason = `is checked without ${listed([...excursion.stops], 3)}`;
      reasons.add(reason);
      causes.set(reason, "have a type from a package, which is checked only in part");
    }
    // A reason travels outwards, through `T[][]` and its like, until it comes to a declaration.
    for (let isNews = true; isNews;) {
      isNews = false;
      for (const { reasons, passedOn, uses } of readings.toReversed()) {
        for (const reason of reasons) {
          if (passedOn.has(reason)) continue;
          passedOn.add(reason);
          isNews = true;
          for (const site of uses) this.note(site, reason);
        }
      }
    }
    const reached = new Set(this.openTypes.size > 0 ? this.argumentForms.flatMap(targetsOf) : []);
    for (const { form } of reached) for (const target of targetsOf(form)) reached.add(target);
    const open = [...reached].flatMap((definition) => this.openTypes.get(definition) ?? []);
    return [...this.notes, ...open].map((note) => ({ ...note, cause: causes.get(note.reason) }));
  }

  /** Tells apart the ways in which flags have one type read. */
  private suffixAt({ staysOpen, skipsDecorators }: Site): string {
    return (staysOpen && this.options.exact ? "_open" : "") + (skipsDecorators ? "_withoutRules" : "");
  }

  withNull(form: Form): Form {
    return this.options.hasStrictNulls ? form : union([form, basic("nullish")]);
  }

  /** What `read` makes of `type` when it is first met. Its notes go to every site that asks. */
  private once(
    type: Type,
    written: string,
    site: Site,
    read: (site: Site) => Pick<Reading, "form" | "excursion">,
  ): Form {
    const { constraints, exact } = this.options;
    const variant = [written, exact && site.staysOpen, !!site.skipsDecorators, constraints && !!site.isKey]
      .map((part) => part || "")
      .join();
    const variants = this.readings.get(type) ?? new Map<string, Reading>();
    this.readings.set(type, variants);
    let reading = variants.get(variant);
    if (!reading) {
      const reasons = new Set<string>();
      reading = { ...read({ ...site, reasons }), uses: [], reasons, passedOn: new Set() };
      variants.set(variant, reading);
    }
    if (!site.abroad) reading.uses.push(site);
    return reading.form;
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
      suffix: this.suffixAt(site),
    };
  }

  /** The compiler remembers the alias of an object or a union, even where no type was written. */
  private readByAlias(type: Type, site: Site): Form | undefined {
    const alias = this.program.aliasOf(type);
    const [declaration] = alias && !this.program.isStandard(alias) ? this.program.declarationsOf(alias) : [];
    const tag = declaration && this.tags.on(declaration);
    if (!tag || site.within?.includes(tag.node)) return undefined;
    return readTagged(this, tag, type, { ...site, annotation: tag.rules && site.annotation });
  }

  private readGeneric(type: Type, site: Site): Form {
    const { types, looseness } = erase(this.program, type);
    if (looseness) this.note(site, looseness);
    return types ? readUnion(this, types, opened(site, "constraint")) : ANY;
  }

  private readIntersection(type: Type, site: Site): Form {
    const { program } = this;
    const parts = program.partsOf(type);
    if (parts.some((part) => isGenericType(program, part))) {
      const hasCondition = parts.some((part) => program.isType(part, "Conditional"));
      const constraint = hasCondition ? undefined : program.checker.getBaseConstraintOfType(type);
      const open = opened(site, "constraint");
      if (constraint && constraint !== type) return this.readPart(constraint, open);
      return allOf(parts.map((part) => this.readPart(part, { ...open, annotation: undefined })));
    }
    const primitives = parts.filter((part) => primitiveOf(program, part));
    if (primitives.length > 0) {
      const name = primitives.length === 1 ? aliasName(program, type, site) : undefined;
      const base = allOf(
        primitives.map((part) =>
          isPattern(program, part)
            ? this.readPattern(part, site, name)
            : this.readPart(part, { ...site, annotation: undefined }),
        ),
      );
      return readBranded(this, type, base, site);
    }
    // `{ kind: "a" } & { kind: "b" }` stays in a union, though no value is both.
    if (program.checker.isTypeAssignableTo(type, program.checker.getNeverType())) return basic("never");
    return readObject(this, type, site);
  }

  /** Without an alias it is named for its text, which outlasts the place that happens to use it first. */
  private readPattern(type: Type, site: Site, name: string | undefined): Form {
    const { form, shown, isLoose } = patternOf(this.program, type);
    if (isLoose) this.note(site, "has a placeholder that is checked only in part");
    const words = shown.match(/[\p{L}\d]+/gu) ?? [];
    return this.share(form, { ...site, name: ["pattern", ...words.slice(0, 4)].join("_") }, name);
  }

  private readPrimitive(type: Type, site: Site): Form {
    const { program } = this;
    if (isPattern(program, type)) return this.readPattern(type, site, aliasName(program, type, site));
    if (program.isType(type, "UniqueESSymbol")) this.note(site, "takes any symbol");
    const primitive = primitiveOf(program, type);
    if (!primitive)
      this.note(site, `is not checked: ${program.show(type)} is of a kind that the generator does not know`);
    return primitive ? basic(primitive) : ANY;
  }
}
