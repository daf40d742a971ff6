import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { asTyped, realPath, withSlashes } from "../paths";
import type { Request } from "../generate";

export const USAGE = `Usage: argward generate <files or globs> --out <file> [options]

Writes one module of specs from your TypeScript types: a table for each exported class,
a spec for each exported function, and a value spec for each exported type.

Options:
  -o, --out <file>       the module to write: a .ts, .mts or .cts file, or .js, .mjs or .cjs
  -p, --project <path>   the tsconfig.json to use (default: the one that owns each file)
      --wire             put the guards into the input files
      --constraints      check JSDoc tags such as @minimum, and class-validator's rules
      --exact            refuse keys that a type of plain data does not name
      --compile          write plain checks for argward/compiled, in place of specs
      --returns          check results too
      --docs             carry JSDoc text into descriptions
      --check            write nothing, and exit with 1 if the module is stale,
                         or with --wire if a function is not guarded
  -w, --watch            write it again whenever a type changes
  -h, --help             show this text
  -v, --version          show the version

Globs take *, **, ? and {a,b}, and one that starts with ! takes files out. Put them in quotes.

Exit codes: 0 done, 1 a failed --check or a fault in the input, 2 bad usage.

Example:
  argward generate "src/**/*.service.ts" --out src/specs.gen.ts --wire
`;

const OPTIONS = {
  out: { type: "string", short: "o" },
  project: { type: "string", short: "p" },
  wire: { type: "boolean" },
  constraints: { type: "boolean" },
  exact: { type: "boolean" },
  compile: { type: "boolean" },
  returns: { type: "boolean" },
  docs: { type: "boolean" },
  check: { type: "boolean" },
  watch: { type: "boolean", short: "w" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export type Command =
  | { kind: "help" | "version" }
  | { kind: "misuse"; message: string }
  | { kind: "write" | "check" | "watch"; request: Request };

const misuse = (message: string): Command => ({ kind: "misuse", message });

export function parseCommand(args: readonly string[], cwd: string): Command {
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options: OPTIONS,
    strict: false,
    allowPositionals: true,
    tokens: true,
  });
  const seen = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(OPTIONS, name)) return misuse(`There is no option ${rawName}.`);
    if (OPTIONS[name as keyof typeof OPTIONS].type === "boolean") {
      if (value !== undefined) return misuse(`${rawName} takes no value.`);
    } else if (!value || (!inlineValue && value.startsWith("-"))) {
      return misuse(`${rawName} needs a path.`);
    } else if (seen.has(name)) {
      return misuse(`--${name} is given twice.`);
    }
    seen.add(name);
  }

  const [command, ...patterns] = positionals;
  if (values.help || command === "help") return { kind: "help" };
  if (values.version) return { kind: "version" };
  if (command === undefined) return misuse("A command is missing. The only one is generate.");
  if (command !== "generate") return misuse(`There is no command ${command}. The only one is generate.`);
  if (patterns.length === 0) return misuse("Name the files to read, or a glob for them.");
  if (typeof values.out !== "string") return misuse("Name the module to write, with --out <file>.");
  if (!/(?:(?<!\.d)\.[cm]?ts|\.[cm]?js)$/.test(asTyped(values.out)))
    return misuse("--out must name a .ts, .mts, .cts, .js, .mjs or .cjs file that is no declaration file.");
  if (values.check && values.watch) return misuse("--check and --watch do not go together.");

  const pathOf = (text: string): string => withSlashes(resolve(realPath(cwd), asTyped(text)));
  return {
    kind: values.check ? "check" : values.watch ? "watch" : "write",
    request: {
      patterns: patterns.map(asTyped),
      cwd: realPath(cwd),
      output: pathOf(values.out),
      project: typeof values.project === "string" ? pathOf(values.project) : undefined,
      wire: values.wire === true,
      constraints: values.constraints === true,
      exact: values.exact === true,
      compile: values.compile === true,
      returns: values.returns === true,
      docs: values.docs === true,
    },
  };
}
