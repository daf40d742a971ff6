import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { installed, ROOT } from "./project";

function byCommand(folder, cwd, project) {
  const command = [join(folder, "bin/tsc"), "--pretty", "false", "--project", project];
  const options = { cwd, encoding: "utf8", maxBuffer: 1 << 28, timeout: 300_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, command, options);
  if (status !== 0 && !/\berror TS\d+/.test(stdout)) throw new Error(`${folder} failed:\n${stdout}${stderr}`);
  return stdout;
}

const registries = new Map();

/** A host that parses the files of installed packages once for all programs, as an editor does. */
function hostOf(ts, options, cwd) {
  const jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  if (!registries.has(ts)) registries.set(ts, ts.createDocumentRegistry(true, ROOT, jsDocParsingMode));
  const host = ts.createCompilerHost(options);
  const getSourceFile = (path, format, ...rest) => {
    const text = path.startsWith(ROOT) && path.includes("/node_modules/") && host.readFile(path);
    return text
      ? registries
          .get(ts)
          .acquireDocument(path, options, ts.ScriptSnapshot.fromString(text), "", undefined, format)
      : host.getSourceFile(path, format, ...rest);
  };
  return { ...host, getSourceFile, getCurrentDirectory: () => cwd, jsDocParsingMode };
}

function byApi(folder, cwd, project) {
  const ts = createRequire(import.meta.url)(folder);
  const config = ts.getParsedCommandLineOfConfigFile(join(cwd, project), {}, ts.sys);
  const host = hostOf(ts, config.options, cwd);
  const program = ts.createProgram(config.fileNames, config.options, host);
  const diagnostics = [
    ...ts.getConfigFileParsingDiagnostics(config),
    ...program.getSyntacticDiagnostics(),
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...program.getSemanticDiagnostics(),
    ...program.emit().diagnostics,
  ];
  return ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(diagnostics), host);
}

/**
 * Compiles a project with TypeScript `version`, and gives the errors as tsc prints them. Before 7, the compiler stays in
 * this process, where it soon takes a fraction of its command's time.
 */
export const errorsOf = (version, cwd, project = "tsconfig.json") =>
  (version === "7" ? byCommand : byApi)(installed(`typescript-${version}`), cwd, project);

/** The same for a project that must have no errors. */
export function tsc(version, cwd, project = undefined) {
  const errors = errorsOf(version, cwd, project);
  if (errors) throw new Error(errors);
}
