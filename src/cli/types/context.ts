import type { Named, Program, Type } from "../compiler/api";
import type { Syntax } from "../compiler/syntax";
import type { Definition, Form } from "../model/forms";
import type { Bindings, Annotation, Annotations } from "../tags/annotations";
import type { Tags } from "../tags/registry";

/** The generic types that are being expanded inside one another, and how many more repeats they may spend. */
export interface Lineage {
  families: readonly string[];
  spare: { repeats: number };
}

/** A walk into the types of packages, from one type that the project uses. */
export interface Excursion {
  spare: { members: number };
  /** What it has left unchecked. */
  stops: Set<string>;
}

/** Where a type is used. */
export interface Site {
  /** What a note calls the place, such as `Order.lines`. */
  subject: string;
  /** The declaration that a note points at. */
  at: Syntax;
  /** What to call a type that has no name of its own. */
  name: string;
  annotation: Annotation | undefined;
  lineage: Lineage | undefined;
  /** Set inside a type such as `T[]`, which has no declaration to point at. Its notes go to each place that uses it. */
  reasons: Set<string> | undefined;
  /** Set inside a package's types, with the number of objects entered there. */
  abroad: { excursion: Excursion; depth: number } | undefined;
  /** The definition that is being made. */
  holder?: Definition;
  /** The declarations whose constraints have been applied to the type here. */
  within?: readonly Syntax[] | undefined;
  /** Set in the key of an index signature. */
  isKey?: boolean;
  /** Set inside a field that class-validator does not look into. */
  skipsDecorators?: boolean;
  /** Set where `--exact` closes nothing, at any depth. */
  staysOpen?: "result" | "constraint" | "joined" | undefined;
}

/** The site inside what `--exact` leaves open. */
export const opened = (site: Site, cause: NonNullable<Site["staysOpen"]>): Site => ({
  ...site,
  staysOpen: site.staysOpen ?? cause,
});

export const siteAt = (
  at: Syntax,
  subject: string,
  name: string,
  annotation: Annotation | undefined,
): Site => ({
  subject,
  at,
  name,
  annotation,
  lineage: undefined,
  reasons: undefined,
  abroad: undefined,
});

/** An object type, with what is known of it before its members are read. */
export interface Owner {
  type: Type;
  /** The parts of an intersection, or the type alone. */
  parts: readonly Type[];
  name: string;
  properties: readonly Named[];
  bindings: Bindings;
  isCallable: boolean;
  /** Its members from the standard library are the same in every version. */
  isStable: boolean;
  /** It extends a built-in type, whose index signatures it has. */
  hasBuiltIn: boolean;
}

export interface ReaderOptions {
  isOwn: (file: string) => boolean;
  hasStrictNulls: boolean;
  /** The compiler sees to it that a constructor sets each field without a `!`. */
  hasStrictFields: boolean;
  docs: boolean;
  compile: boolean;
  constraints: boolean;
  exact: boolean;
}

/** What the readers of each kind of type share. They call each other through it. */
export interface Reader {
  readonly program: Program;
  readonly tags: Tags;
  readonly annotations: Annotations;
  readonly options: ReaderOptions;
  /** Whether a file belongs to the project, and not to a package that it uses. */
  isOwn(file: string): boolean;
  /** The form of a parameter, a property or an item. */
  read(type: Type, site: Site): Form;
  /** The same for a part of another type, which needs no `null` of its own where `strictNullChecks` is off. */
  readPart(type: Type, site: Site): Form;
  /** `form`, which takes `null` and `undefined` too where `strictNullChecks` is off. */
  withNull(form: Form): Form;
  /** A reference to the one definition of `type`. `expand` makes its form later, so that types can be cyclic. */
  defer(type: Type, site: Site, expand: (site: Site, excursion: Excursion) => Form): Form;
  /** A reference to a form that is known already. */
  share(form: Form, site: Site, name: string | undefined): Form;
  /** Records that less is checked at `site` than its type says. */
  note(site: Site, reason: string): void;
  /** Records why `--exact` leaves the type at `site` open. It is noted only if an argument leads there. */
  noteOpen(site: Site, reason: string): void;
  /** Records that a rule on one of the project's declarations is left out. */
  noteRule(declaration: Syntax, subject: string, reason: string): void;
  /** Records that a function takes `form`. */
  markArgument(form: Form): void;
  /** Notes what a declaration says beside its type that is not checked. */
  noteUnread(declaration: Syntax, site: Site): void;
  /** With `--docs`, what JSDoc says of a declaration. */
  describe(declaration: Syntax | undefined): string | undefined;
  /** Whether the text and the defaults of a declaration go into the module. */
  documents(declaration: Syntax): boolean;
  /** Runs `action` once every definition has its form. */
  afterwards(action: () => void): void;
}
