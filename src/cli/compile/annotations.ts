import type { Language } from "../model/forms";
import type { Wanted } from "./functions";
import { exportedName, type TypeName } from "./unit";

export const ENTRY = "argward/compiled";

/** How one language states types, and the types that it has had to import. */
export class Annotations {
  readonly used = new Set<TypeName>();

  constructor(private readonly language: Language) {}

  type(name: TypeName): string {
    if (this.language !== "typescript") return `import("${ENTRY}").${exportedName(name)}`;
    this.used.add(name);
    return name;
  }

  /** What stands before the value of a constant. */
  constant(keyword: string, name: string, type: string | undefined): string {
    if (!type) return `${keyword} ${name} = `;
    return this.language === "typescript"
      ? `${keyword} ${name}: ${type} = `
      : `/** @type {${type}} */\n${keyword} ${name} = `;
  }

  /**
   * A function that gives a verdict. `noImplicitReturns` wants its type stated, or a last `return`. An engine
   * takes longer to pass over an arrow.
   */
  expression(parameters: string, lines: string[], margin: string): string {
    if (!lines.length) return `(${parameters}) => undefined`;
    const isTyped = this.language === "typescript";
    const all = isTyped ? lines : [...lines, `${margin}  return undefined;`];
    return `function (${parameters})${isTyped ? `: ${this.type("Verdict")}` : ""} {\n${all.join("\n")}\n${margin}}`;
  }

  /** What stands before the body of a function. */
  head({ name, manner }: Wanted, parameter: string, usesAttempt: boolean): string {
    const parameters = [[parameter, this.type("Value")]];
    const mark = usesAttempt ? "" : "_";
    if (manner === "try")
      parameters.push([`${mark}depth`, "number"], [`${mark}attempt`, this.type("Attempt")]);
    const typed = parameters.map((pair) => pair.join(": ")).join(", ");
    const result = this.type(manner === "walk" ? "Steps" : "Verdict");
    const start = `function${manner === "walk" ? "*" : ""} ${name}`;
    return this.language === "typescript"
      ? `${start}(${typed}): ${result}`
      : `/** @type {(${typed}) => ${result}} */\n${start}(${parameters.map(([each]) => each).join(", ")})`;
  }
}
