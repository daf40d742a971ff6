import { join } from "node:path";
import ts from "typescript-5.9";
import { DEFAULT_OPTIONS } from "./projects";

const PREAMBLE = `import * as argward from "argward";
import { arg, args, createGuards, guard, type Infer, is, optional, returns, signatures } from "argward";
`;

/** Each `§` is where the cursor stands. */
const COMPLETIONS = [
  'is(1, "§")',
  'is(1, "uu§")',
  'is(1, { a: ["§"] })',
  'args("int", "§")',
  'args({ id: "§" })',
  'args("int", { lines: [{ qty: "§" }] })',
  'args(["§"])',
  'argward.overloads([{ id: "§" }])',
  'guard((a) => a, { args: [{ id: "§" }] })',
  'guard((a) => a, [{ id: "§" }])',
  'guard((a) => a, { returns: { id: "§" } })',
  'arg(0, "§")',
  'argward.overloads(["int"], ["§"])',
  'returns("§")',
  'optional("§")',
  'guard((a) => a, "§")',
  'guard((a) => a, ["§"])',
  'guard((a) => a, { returns: "§" })',
  'guard((a: { id: string; qty: number }, b: number) => a, [{ id: "§" }])',
  'guard((a: string, b: number) => a, ["§"])',
  'guard((a: { id: string; qty: number }) => a, { returns: { id: "§" } })',
  'signatures({ id: "§" })',
  'createGuards({ types: { id: "§" } })',
];

const HOVERS = {
  'type §T = Infer<{ id: "uuid"; age: "int?" }>': "type T = { id: string; age?: number | undefined; }",
  'type §T = Infer<"{ a?: { b: int }[], c: [int, Set<date>] }">':
    "type T = { a?: { b: number; }[] | undefined; c: [number, Set<Date>]; }",
  'type §T = Infer<"Record<string, int>">': "type T = { [x: string]: number; }",
  'const §v = argward.check(JSON.parse(""), { id: "uuid" })': "const v: { id: argward.Uuid; }",
  'const §f = guard((a, b) => [a, b].length, [{ id: "int" }, "string?"])':
    "const f: (a: { id: number; }, b?: string | undefined) => number",
};

function createEditor(workspace, types) {
  const path = join(workspace, "editor.ts");
  const { options } = ts.convertCompilerOptionsFromJson({ ...DEFAULT_OPTIONS, types }, workspace);
  let text = "";
  const read = (name) => (name === path ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => workspace,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: (name) => (name === path ? text : ""),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
  });
  /** Types `source`, and gives the file and the cursor's position. */
  function open(source) {
    text = PREAMBLE + source.replace("§", "");
    return [path, PREAMBLE.length + source.indexOf("§")];
  }
  return { service, open };
}

/** The public names, `createGuards`' members among them, that show no documentation on hover. */
function undocumented({ service, open }) {
  const [path] = open('import * as predicates from "argward/is"; export const guards = createGuards();');
  const program = service.getProgram();
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(path);
  const [main, , predicates] = file.imports.map((name) => checker.getSymbolAtLocation(name));
  const [guards] = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
  const symbols = [
    ...[main, predicates].flatMap((module) => checker.getExportsOfModule(module)),
    ...checker.getTypeOfSymbol(guards).getProperties(),
  ];
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return symbols.filter((symbol) => !resolve(symbol).getDocumentationComment(checker).length);
}

/** What an editor fails to offer or to show, in a project with these `types`. */
export function checkEditor(workspace, types) {
  const editor = createEditor(workspace, types);
  const { service, open } = editor;
  const problems = undocumented(editor).map(({ name }) => `${name} has no documentation`);
  for (const source of COMPLETIONS) {
    const entries = service.getCompletionsAtPosition(...open(source), {})?.entries ?? [];
    if (!entries.some(({ name }) => name === "uuid")) problems.push(`${source} does not offer "uuid"`);
  }
  for (const [source, expected] of Object.entries(HOVERS)) {
    const { displayParts } = service.getQuickInfoAtPosition(...open(source));
    const shown = ts.displayPartsToString(displayParts).replace(/\s+/g, " ");
    if (shown !== expected) problems.push(`${source} shows ${shown}`);
  }
  return problems;
}
