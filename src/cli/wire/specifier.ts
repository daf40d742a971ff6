// How an input imports the generated module, and whether it can.
import { createRequire } from "node:module";
import { dirname, join, posix } from "node:path";
import type { Config, Program } from "../compiler/api";
import { hasModifier, moduleAssignmentIn } from "../compiler/kinds";
import { isInJavaScript, type SourceFile } from "../compiler/syntax";
import { readText, realPath, statOf } from "../paths";
import { importsOf } from "./bindings";

/** The values of the option `module`, from `node16` to `nodenext`. */
const isNodeModule = (module = 0): boolean => module >= 100 && module < 200;

function isInModulePackage(file: string): boolean {
  const folder = dirname(file);
  const manifest = join(folder, "package.json");
  if (statOf(manifest)) return /"type"\s*:\s*"module"/.test(readText(manifest));
  return folder !== file && isInModulePackage(folder);
}

/** Whether Node takes a file for an ES module. */
const isEsModule = (file: string): boolean =>
  /\.m[jt]s$/.test(file) || (!/\.c[jt]s$/.test(file) && isInModulePackage(file));

/** Whether a file loads others by `require`, as in CommonJS and TypeScript's `import x = require()`. */
export function usesRequire(program: Program, source: SourceFile): boolean {
  const statements = [...source.statements!];
  if (
    statements.some(
      (node) =>
        program.isSyntax(node, "ImportDeclaration") &&
        !/^\s*import\s+type\b/.test(source.text.slice(node.pos, node.end)),
    )
  )
    return false;
  if (!isInJavaScript(source)) return moduleAssignmentIn(program, source) !== undefined;
  const isModular = statements.some(
    (node) =>
      program.isSyntax(node, "ExportDeclaration", "ExportAssignment") ||
      hasModifier(program, node, "ExportKeyword"),
  );
  return !isModular;
}

export function canImportArgward(file: string): boolean {
  const { resolve } = createRequire(file);
  // Node remembers a package that it has missed, which would outlast an install during `--watch`.
  if (!process.versions.pnp)
    return resolve.paths("argward")!.some((folder) => statOf(join(folder, "argward")));
  try {
    return Boolean(resolve("argward/package.json"));
  } catch {
    return false;
  }
}

type Ending = "none" | "emitted" | "written";

/** How the relative imports of a file end, by its first that tells. */
function endingIn(program: Program, source: SourceFile): Ending | undefined {
  const paths = [...source.statements!].flatMap((node) => node.moduleSpecifier?.text ?? []);
  const all = [...paths, ...importsOf(program, source).specifiers.map(({ text }) => text!)];
  const path = all.find(
    (text) => text.startsWith(".") && !/\.(?:json|s?css|less|svg|png|vue|svelte|[cm][jt]s)$|\?/.test(text),
  );
  if (path === undefined) return undefined;
  return /\.tsx?$/.test(path) ? "written" : /\.jsx?$/.test(path) ? "emitted" : "none";
}

export class Specifiers {
  private usual: [Ending | undefined] | undefined;

  constructor(
    private readonly program: Program,
    private readonly config: Config,
    private readonly ownFiles: readonly string[],
    private readonly output: string,
  ) {}

  /** The path by which `source` imports the module. It ends as those of the file do, or else those of the project. */
  from(source: SourceFile): string {
    const { program, output } = this;
    const file = realPath(source.fileName);
    const path = posix.relative(posix.dirname(file), output).replace(/^(?!\.\.\/)/, "./");
    const isModule = isEsModule(file);
    const ending = endingIn(program, source) ?? this.usualEnding() ?? (isModule ? "emitted" : "none");
    if (ending === "written") return path;
    const isRequired = /\.[cm][jt]s$/.test(path) || (isModule && isNodeModule(program.options.module));
    return ending === "none" && !isRequired ? path.replace(/\.[jt]s$/, "") : path.replace(/ts$/, "js");
  }

  /** Why `source` cannot import the module. */
  obstacleFor(source: SourceFile): string | undefined {
    const { program, config, output } = this;
    const { rootDir, composite, allowJs, module } = config.options;
    const isListed = config.files.some(
      (file) => posix.basename(file) === posix.basename(output) && realPath(file) === output,
    );
    const isOutside =
      (rootDir !== undefined && !output.startsWith(`${realPath(rootDir)}/`)) || (composite && !isListed);
    if (isOutside && config.references.length === 0)
      return "is in a project that does not compile the module. Choose an --out inside it";

    const isTypeScript = (file: string): boolean => /(?<!\.d)\.[cm]?tsx?$/.test(file);
    const isCompiled = allowJs && this.ownFiles.some(isTypeScript);
    if (isInJavaScript(source) && isTypeScript(output) && !isCompiled)
      return "is JavaScript, which cannot import a TypeScript module. Choose an --out that ends in .js, .mjs or .cjs";
    if (!isInJavaScript(source) && !isTypeScript(output) && !allowJs)
      return "is TypeScript, which imports JavaScript only with allowJs. Choose an --out that ends in .ts";
    const isCommon = isInJavaScript(source)
      ? usesRequire(program, source)
      : isNodeModule(module) && !isEsModule(realPath(source.fileName));
    return isCommon && isEsModule(output)
      ? "is CommonJS, and the module is an ES module. Choose an --out that ends in .cts or .cjs"
      : undefined;
  }

  private usualEnding(): Ending | undefined {
    if (!this.usual) {
      const endings = this.ownFiles
        .filter((file) => /["']\.\.?\//.test(this.program.textOf(file)) && !/\.d\.[cm]?ts$/.test(file))
        .slice(0, 20)
        .flatMap((file) => endingIn(this.program, this.program.sourceOf(file)!) ?? []);
      const count = (ending: Ending): number => endings.filter((other) => other === ending).length;
      this.usual = [endings.toSorted((a, b) => count(b) - count(a))[0]];
    }
    return this.usual[0];
  }
}
