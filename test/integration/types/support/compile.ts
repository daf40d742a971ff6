import { spawnSync } from "node:child_process";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { installed } from "../../support/project";
import { DEFAULT_OPTIONS } from "./projects";

export const COMPILERS = ["5.4", "5.9", "6", "7"];

const DIAGNOSTIC = /^(?:(.+)\((\d+),\d+\): )?error TS\d+: (.*(?:\n .*)*)/gm;

function byCommand(cwd, compiler) {
  const command = [installed(`typescript-${compiler}/bin/tsc`), "--pretty", "false"];
  const options = { cwd, encoding: "utf8", maxBuffer: 1 << 28, timeout: 300_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, command, options);
  if (status !== 0 && !stdout.match(DIAGNOSTIC))
    throw new Error(`TypeScript ${compiler} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** What tsc would print. A compiler that stays in this process is warm, and several times as fast as its command. */
function byApi(cwd, compiler) {
  const ts = createRequire(import.meta.url)(installed(`typescript-${compiler}`));
  const config = ts.getParsedCommandLineOfConfigFile(join(cwd, "tsconfig.json"), {}, ts.sys);
  const host = ts.createCompilerHost(config.options);
  host.getCurrentDirectory = () => cwd;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram(config.fileNames, config.options, host);
  const diagnostics = [
    ...config.errors,
    ...program.getSyntacticDiagnostics(),
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...program.getSemanticDiagnostics(),
    ...program.emit().diagnostics,
  ];
  return ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(diagnostics), host);
}

/** Runs one compiler on one project. A compiler that is missing or crashes throws. */
export function compile(workspace, compiler, { folders, files: singles = [], options, after }) {
  rmSync(join(workspace, DEFAULT_OPTIONS.outDir), { recursive: true, force: true });
  const earlier = after ? compile(workspace, compiler, after).diagnostics : [];
  const files = folders
    .flatMap((folder) => readdirSync(join(workspace, folder)).map((name) => `${folder}/${name}`))
    .filter((file) => !file.endsWith(".json"))
    .concat(singles);
  const config = { compilerOptions: { ...DEFAULT_OPTIONS, ...options }, files };
  writeFileSync(join(workspace, "tsconfig.json"), JSON.stringify(config));
  const output = compiler === "7" ? byCommand(workspace, compiler) : byApi(workspace, compiler);
  const diagnostics = Array.from(output.matchAll(DIAGNOSTIC), ([, file = "", line = 0, message]) => ({
    file,
    line: Number(line),
    message,
  }));
  return { files, diagnostics: [...earlier, ...diagnostics] };
}
