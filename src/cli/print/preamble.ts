// The head of the generated module: the imports and the constants that the rest turned out to need.
import type { BuiltIn } from "../model/forms";
import { compareTexts } from "../model/words";
import type { Dialect } from "./dialects";
import { call, type Code, object, property, quoted } from "./layout";
import type { Scope } from "./names";

const VALUES = [
  "allOf",
  "annotate",
  "anyOf",
  "builtIn",
  "enumOf",
  "exact",
  "extend",
  "guard",
  "lazy",
  "mapOf",
  "multipleOf",
  "named",
  "not",
  "nullable",
  "oneOf",
  "optional",
  "OTHERS",
  "promiseOf",
  "recordOf",
  "rest",
  "setOf",
  "tuple",
] as const;
const TYPES = ["GuardOptions", "Spec", "Table"] as const;

type Import = (typeof VALUES)[number] | (typeof TYPES)[number];

export const RESERVED: readonly string[] = [...VALUES, ...TYPES];

interface BuiltInParts {
  words?: string | undefined;
  type?: string | undefined;
  types?: Code[];
}

export class Preamble {
  private readonly used = new Set<Import>();
  private readonly constants = new Map<string, { name: string; code: string }>();

  constructor(
    private readonly scope: Scope,
    readonly dialect: Dialect,
  ) {}

  /** `name`, which the module now imports. */
  use(name: Import): string {
    this.used.add(name);
    return name;
  }

  type(name: (typeof TYPES)[number]): string {
    return this.dialect.typeName(this.use(name));
  }

  /** A spec that no `define` changes, but for the tags in `types`. Errors call it `words`. */
  builtIn(spec: Code, { words, type, types }: BuiltInParts = {}): Code {
    const options = [
      ...(words ? [property("expected", quoted(words))] : []),
      ...(types ? [property("types", object(types))] : []),
    ];
    const callee = this.use("builtIn");
    const items = options.length > 0 ? [spec, object(options)] : [spec];
    return type ? this.dialect.typedCall(callee, type, ...items) : call(callee, ...items);
  }

  /** The name of the constant for a built-in type. One that has no name stands in place. */
  nameOf({ name: wanted, spec, words, type, comment }: BuiltIn): Code {
    if (wanted === undefined) return this.builtIn(quoted(spec));
    let constant = this.constants.get(spec + words);
    if (!constant) {
      const name = this.scope.take(wanted);
      const code = this.dialect.constant(name, undefined, this.builtIn(quoted(spec), { words, type }));
      constant = { name, code: comment ? `// ${comment}\n${code}` : code };
      this.constants.set(spec + words, constant);
    }
    return constant.name;
  }

  /** The paragraphs to put before the rest. */
  paragraphs(): string[] {
    const usedOf = (all: readonly Import[]): Import[] => all.filter((name) => this.used.has(name));
    const constants = [...this.constants.values()].sort((a, b) => compareTexts(a.name, b.name));
    return [
      this.dialect.imports(usedOf(VALUES), usedOf(TYPES)).join("\n"),
      constants.map(({ code }) => code).join("\n"),
    ].filter(Boolean);
  }
}
