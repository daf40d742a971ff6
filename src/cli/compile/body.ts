import {
  acceptsAll,
  type Builder,
  type CheckWriter,
  createCheckWriter,
  hidesContents,
  isOnlyNullish,
  isRange,
  must,
  union,
} from "../../core";
import { ARRAY } from "../../spec/tree/categories";
import { type Node, RECURSIVE, type Shape, type Test } from "../../spec/tree/node";
import { Scope } from "../print/names";
import type { Annotations } from "./annotations";
import { Conditions, isCondition, predicateFor } from "./conditions";
import { type Demands, presentBranches, rightKindsOf } from "./demands";
import type { Functions, Manner } from "./functions";
import { RESERVED, type Unit } from "./unit";

/** What the functions of one module share. */
export interface Module {
  unit: Unit;
  annotations: Annotations;
  demands: Demands;
  functions: Functions;
}

/** Where the value of a variable lies in that of the function. */
export interface Place {
  /** Each key as an expression. */
  path: string[];
  /** The variable that the value is missing from, if it is not there. */
  holder?: string | undefined;
  /** For the names of functions. */
  stem: string;
}

/** The statements for the structures, which stand in files of their own. */
export interface Structures {
  /** Those that check `value` in place, if `node` allows that. `fail` refuses the value as a whole. */
  inPlace(body: Body, node: Node, value: string, fail: () => string): string | undefined;
  /** The whole body of a function for any other node. */
  alone(body: Body, node: Node, value: string): string;
  key(body: Body, shape: Shape, node: Node, key: string, holder: string): string;
  unreadTest(body: Body, shape: Shape): [helper: string, outline: string];
}

const FEW_KEYS = 6;

const GLOBAL_FUNCTIONS = new Map<unknown, string>([
  [Number.isFinite, "Number.isFinite"],
  [Number.isInteger, "Number.isInteger"],
]);

/**
 * The back end of the code writer for one compiled function. Where code made at run time only says no, this returns the
 * first fault, so it gives each part of a value a statement of its own to fail with.
 */
export class Body {
  readonly writer: CheckWriter;
  readonly conditions: Conditions;
  /** It has handed on the `depth` and `attempt` of a `try` function. */
  isCallingItself = false;
  private readonly scope = Scope.ofModule([...RESERVED, "found", "depth", "attempt"]);
  private readonly places = new Map<string, Place>();
  /** The variables for the items of arrays. */
  private readonly items = new Set<string>();
  private readonly keyHolders = new Map<string, string>();
  /** The shapes whose keys the writer is at, the innermost last, with the keys that it has read and their variable. */
  private readonly shapes: { shape: Shape; read: PropertyKey[]; view?: string }[] = [];
  private counters = 0;
  private usesFound = false;

  constructor(
    readonly module: Module,
    private readonly structures: Structures,
    private readonly manner: Manner,
  ) {
    const builder = {
      bind: (value) => this.bind(value),
      fresh: (holder, key) => this.fresh(holder, key),
      field: (_value, key) => this.field(key),
      // The other attempt only helps the walker.
      either: ([attempt], fail) => attempt!(fail),
    } satisfies Partial<Builder> as Builder;
    this.writer = createCheckWriter(builder, {
      // To the writer, an empty text would mean that it is to go on.
      whole: (node, value) => this.check(node, value) || " ",
      separate: () => "",
    });
    this.conditions = new Conditions(module.unit, this.writer);
  }

  /** A new variable, called `wanted` if that is fit for one. */
  variable(wanted: unknown, fallback: string, place?: Place): string {
    const isFit = typeof wanted === "string" && /^(?!check|try|walk)[a-z][a-zA-Z\d_]{0,39}$/.test(wanted);
    const name = this.scope.take(isFit ? wanted : fallback);
    if (place) this.places.set(name, place);
    return name;
  }

  /** The place of a part of `parent`. `key` is an expression. */
  placeIn(parent: string, key: string, holder: string | undefined, word = "item"): Place {
    const { path, stem } = this.places.get(parent)!;
    return { path: [...path, key], holder, stem: `${stem}_${word}` };
  }

  /** A variable that stands apart from the value, so that the fault of its function has no path. */
  detached(wanted: string, parent: string): string {
    return this.variable(wanted, wanted, { path: [], stem: `${this.places.get(parent)!.stem}_${wanted}` });
  }

  literal(value: unknown): string {
    const { unit } = this.module;
    return unit.mark(unit.literal(value));
  }

  /** An expression for `value`, or for a view of it while one of `keys` could be read from Object.prototype. */
  viewOf(value: string, keys: PropertyKey[]): string {
    const tests = keys.map((key) => `${this.literal(key)} in Object.prototype`);
    return `${tests.join("||")}?${this.module.unit.helper("ownView")}(${value}):${value}`;
  }

  /** What follows an expression to read `key` of it. */
  access(key: PropertyKey): string {
    return typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key)
      ? `.${this.module.unit.mark(key)}`
      : `[${this.literal(key)}]`;
  }

  /** The statements that return the first fault of the variable `value`, if it has one. */
  check(node: Node, value: string): string {
    const holder = this.keyHolders.get(value);
    if (holder) return this.structures.key(this, this.shapes.at(-1)!.shape, node, value, holder);
    return (
      (this.isCalled(node, value) ? undefined : this.inPlace(node, value, node)) ?? this.called(node, value)
    );
  }

  /** The writer's checks of the keys of `value`, but for `checkedKey`. */
  keys(shape: Shape, value: string, fail: string, checkedKey?: unknown): string {
    this.shapes.push({ shape, read: [] });
    const checks = this.writer.shapeBody(shape, value, fail, checkedKey);
    const { read, view } = this.shapes.pop()!;
    return view ? `const ${view}=${this.viewOf(value, read)};${checks}` : checks;
  }

  /** `const` and the check for a part of a value. */
  held(node: Node, expression: string, wanted: string, place: Place): string {
    if (acceptsAll(node)) return "";
    const name = this.variable(wanted, wanted, place);
    return `const ${name}=${expression};${this.check(node, name)}`;
  }

  /** The statements of the function for `node`. */
  whole(node: Node, value: string): string {
    if (node.flags & RECURSIVE && this.manner === "check") return `return ${this.verdict(node, value)};`;
    return this.inPlace(node, value, node) ?? this.structures.alone(this, node, value);
  }

  /** `statements`, with what they need before them. */
  finish(statements: string): string {
    return this.usesFound ? `let found;${statements}` : statements;
  }

  /** The expression for the verdict of the function for `node`. */
  verdict(node: Node, value: string, stem = this.places.get(value)!.stem): string {
    const { functions, unit } = this.module;
    const { manner } = this;
    if (!(node.flags & RECURSIVE)) return `${functions.nameOf(node, stem)}(${value})`;
    if (manner === "check")
      return `${unit.helper("walk")}(${functions.nameOf(node, stem, "try")},${functions.nameOf(node, stem, "walk")},${value})`;
    const isRef = node.kind === "ref";
    const name = functions.nameOf(isRef ? node.resolve() : node, stem, manner);
    if (manner === "walk") return isRef ? `yield[${name},${value}]` : `yield* ${name}(${value})`;
    this.isCallingItself = true;
    return isRef
      ? `attempt.giveUp(${value},depth)||${name}(${value},depth+1,attempt)`
      : `${name}(${value},depth,attempt)`;
  }

  /** An expression that holds if the expression `value` fits. `near` is a variable to name a function after. */
  passes(node: Node, value: string, near = value): string {
    return isCondition(node)
      ? this.conditions.of(node, value)
      : `!(${this.verdict(node, value, this.places.get(near)!.stem)})`;
  }

  pathOf(value: string, ...more: string[]): string {
    return [...this.places.get(value)!.path, ...more].join();
  }

  /** The statement that refuses `value` as a whole. */
  refusal(demand: string, value: string): string {
    return `return ${this.module.unit.helper("fault")}(${demand},${value}${this.whereIs(value)})`;
  }

  /** The statements that return the fault that `verdict` gives for `value`, as `change` has it. */
  passOn(verdict: string, value: string, change = (found: string): string => found): string {
    this.usesFound = true;
    const where = this.whereIs(value);
    return `if((found=${verdict}))return ${where ? `${this.module.unit.helper("within")}(${change("found")}${where})` : change("found")};`;
  }

  private field(key: PropertyKey): string {
    const current = this.shapes.at(-1)!;
    current.read.push(key);
    return (current.view ??= this.variable("own", "own")) + this.access(key);
  }

  /**
   * An optimiser inlines only short functions, so a shape within a shape gets its own. But a call that may fail keeps
   * it from moving work out of a loop, so a flat shape is checked in place there.
   */
  private isCalled(node: Node, value: string): boolean {
    if (isCondition(node)) return false;
    const isNamed = !!this.module.functions.typeNameOf(node);
    if (node.kind !== "shape") return isNamed;
    const isFlat =
      node.fields.length <= FEW_KEYS && !node.others && node.fields.every(([, field]) => isCondition(field));
    return this.items.has(value) && isFlat ? false : isNamed || this.shapes.length > 0;
  }

  private whereIs(value: string): string {
    const { path, holder } = this.places.get(value)!;
    return path.length ? `,${holder ?? "null"},${this.pathOf(value)}` : "";
  }

  private called(node: Node, value: string): string {
    return this.passOn(this.verdict(node, value), value);
  }

  /** `speaker` is the node whose words tell of a value that is refused as a whole. */
  private inPlace(node: Node, value: string, speaker: Node): string | undefined {
    const fail = (): string => this.refusal(this.module.demands.of(speaker, value), value);
    if (acceptsAll(node)) return "";
    if (isCondition(node) && rightKindsOf(node) !== undefined)
      return must(this.conditions.of(node, value), fail());
    if (node.kind === "union")
      return node.branches.some(isOnlyNullish) ? this.optional(node, value) : undefined;
    const [list, ...limits] = node.kind === "all" ? node.parts : [];
    if (list?.kind === "list" && list.categories === ARRAY && limits.every(isRange)) {
      const fits = limits.map((limit) => this.conditions.of(limit, value));
      return (
        must([`Array.isArray(${value})`, ...fits].join("&&"), fail()) +
        this.structures.inPlace(this, list, value, () => "")
      );
    }
    return this.structures.inPlace(this, node, value, fail);
  }

  private optional(node: Node & { kind: "union" }, value: string): string {
    const { demands, functions, unit } = this.module;
    const branches = presentBranches(node);
    const inner = union(branches);
    const isAbsent = node.branches.filter(isOnlyNullish).map((branch) => this.conditions.of(branch, value));
    const instead = (found: string): string =>
      `${unit.helper("orAbsent")}(${found},${demands.of(node, value, 0)}${branches.length > 1 || node.expected ? ",true" : ""})`;
    const checks =
      (functions.typeNameOf(inner) ? undefined : this.inPlace(inner, value, node)) ??
      this.passOn(this.verdict(inner, value), value, instead);
    return `if(!(${isAbsent.join("||")})){${checks}}`;
  }

  private bind(value: unknown): string {
    const { unit } = this.module;
    const shape = this.shapes.at(-1)?.shape;
    if (shape && (value === hidesContents || value === shape))
      return this.structures.unreadTest(this, shape)[Number(value === shape)]!;
    if (typeof value === "function")
      return GLOBAL_FUNCTIONS.get(value) ?? unit.predicate(predicateFor(value as Test)!);
    return this.literal(value);
  }

  private fresh(holder?: string, key?: PropertyKey | [string]): string {
    // The writer asks for the index of a loop, and then for its end.
    if (holder === undefined) return this.variable(this.counters++ % 2 ? "end" : "at", "at");
    if (key === undefined) {
      const name = this.variable("key", "key", this.places.get(holder));
      this.keyHolders.set(name, holder);
      return name;
    }
    if (Array.isArray(key)) {
      const name = this.variable("item", "item", this.placeIn(holder, key[0], holder));
      if (!this.keyHolders.has(key[0])) this.items.add(name);
      return name;
    }
    const word = typeof key === "string" && /^\w{1,40}$/.test(key) ? key : "part";
    return this.variable(key, "part", this.placeIn(holder, this.literal(key), holder, word));
  }
}
