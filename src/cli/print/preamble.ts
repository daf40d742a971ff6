// The head of the generated module: the imports and the helpers that the rest turned out to need.
import type { BuiltIn } from "../model/forms";
import { compareTexts } from "../model/words";
import { between, call, layOut, object, quoted } from "./layout";
import type { Scope } from "./names";

const VALUES = [
  "allOf",
  "annotate",
  "anyOf",
  "createGuards",
  "enumOf",
  "extend",
  "lazy",
  "mapOf",
  "named",
  "not",
  "nullable",
  "oneOf",
  "optional",
  "OTHERS",
  "predicate",
  "promiseOf",
  "recordOf",
  "rest",
  "setOf",
  "tuple",
] as const;
const TYPES = ["GuardOptions", "Predicate", "Spec", "Table"] as const;

type Import = (typeof VALUES)[number] | (typeof TYPES)[number];
type Helper = "builtIn" | "worded" | "holding";

const HELPERS: Record<Helper, { needs: (Import | Helper)[]; code: string }> = {
  builtIn: {
    needs: ["createGuards"],
    code: `// The built-in names, whatever the program gives to define().
const builtIn = createGuards();`,
  },
  worded: {
    needs: ["createGuards", "Predicate", "Spec"],
    code: `// A spec with the words that errors use for it.
function worded<T = unknown>(words: string, spec: Spec): Predicate<T> {
  const guards = createGuards();
  guards.define("it", spec, words);
  return guards.predicate("it" as string) as Predicate<T>;
}`,
  },
  holding: {
    needs: ["createGuards", "lazy", "predicate", "Spec"],
    code: `// A spec string in which "item" and "key" stand for other specs.
function holding(spec: string, item: Spec, key: Spec = "never"): Spec {
  const types = { item: predicate(lazy(() => item)), key: predicate(lazy(() => key)) };
  return createGuards({ types }).predicate(spec);
}`,
  },
};

export const RESERVED: readonly string[] = [...VALUES, ...TYPES, ...Object.keys(HELPERS)];

export class Preamble {
  private readonly used = new Set<Import | Helper>();
  private readonly constants = new Map<string, { name: string; code: string }>();

  constructor(private readonly scope: Scope) {}

  /** `name`, which the module now imports or declares. */
  use(name: Import | Helper): string {
    this.used.add(name);
    if (name in HELPERS) for (const need of HELPERS[name as Helper].needs) this.use(need);
    return name;
  }

  /** The name of the constant for a built-in type. */
  nameOf({ name: wanted, spec, words, type, comment }: BuiltIn): string {
    let constant = this.constants.get(spec + words);
    if (!constant) {
      const name = this.scope.take(wanted);
      const value = words
        ? call(`${this.use("worded")}${type ? `<${type}>` : ""}`, quoted(words), quoted(spec))
        : call(`${this.use("builtIn")}.predicate`, quoted(spec));
      const code = layOut(between(`const ${name} = `, value, ";"));
      constant = { name, code: comment ? `// ${comment}\n${code}` : code };
      this.constants.set(spec + words, constant);
    }
    return constant.name;
  }

  /** The paragraphs to put before the rest. */
  paragraphs(): string[] {
    const importOf = (keyword: string, all: readonly Import[]): string[] => {
      const names = all.filter((name) => this.used.has(name));
      return names.length > 0 ? [layOut(between(`${keyword} `, object(names), ' from "argward";'))] : [];
    };
    const constants = [...this.constants.values()].sort((a, b) => compareTexts(a.name, b.name));
    return [
      [...importOf("import", VALUES), ...importOf("import type", TYPES)].join("\n"),
      ...Object.entries(HELPERS).flatMap(([name, { code }]) => (this.used.has(name as Helper) ? code : [])),
      constants.map(({ code }) => code).join("\n"),
    ].filter(Boolean);
  }
}
