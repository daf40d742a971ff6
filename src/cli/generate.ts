import { dirname } from "node:path";
import type { Compiler } from "./compiler/api";
import { loadCompiler } from "./compiler/load";
import { originOf, type Syntax } from "./compiler/syntax";
import { moduleEntries } from "./exports/exported";
import { createSurface } from "./exports/surface";
import { createDisk } from "./files/disk";
import type { Recorder } from "./files/footprint";
import { findSources } from "./files/globs";
import { languageOf } from "./files/language";
import { readOutput, type Replacement } from "./files/output";
import { type Project, Projects } from "./files/projects";
import type { Entry } from "./model/entries";
import { type Coverage, fail, failIfAny, type Note, type Problem } from "./model/problems";
import { isSameFile, packageOf, realPath } from "./paths";
import { type Difference, differences } from "./print/compare";
import { printCompiled } from "./compiled-module";
import { printModule } from "./print/module";
import { exportNames } from "./print/names";
import { TypeReader } from "./types/reader";
import { type ReadProject, survey } from "./wire/survey";

export interface Request {
  /** Files, folders and globs, from `cwd`. */
  patterns: readonly string[];
  cwd: string;
  /** The path of the module, which may lead through links. */
  output: string;
  project: string | undefined;
  wire: boolean;
  compile: boolean;
  constraints: boolean;
  exact: boolean;
  returns: boolean;
  docs: boolean;
}

/** Is told of the work as it goes on, and so also of the part before a failure. */
export interface Observer {
  step(activity: string): void;
  recorder: Recorder;
}

export interface Generated {
  text: string;
  /** Each entry with the name that it is exported under. */
  exports: Map<Entry, string>;
  notes: Note[];
  coverage: Coverage;
  /** What `--wire` makes of the inputs. */
  changes: Replacement[];
  /** Some project has `strictNullChecks` off. */
  allowsNull: boolean;
}

/** The module that is there now. */
export interface Existing {
  text: string;
  /** None if it is up to date. */
  differences: Difference[];
}

/** What the projects of one run share. */
interface Run {
  request: Request;
  observer: Observer;
  /** The real paths of the module and of the inputs. */
  output: string;
  inputs: ReadonlySet<string>;
  claimed: Set<string>;
}

const isStrict = (
  compiler: Compiler,
  { config: { options } }: Project,
  option: "strictNullChecks" | "strictPropertyInitialization",
): boolean => options[option] ?? options.strict ?? compiler.isStrictByDefault;

function readProject(
  run: Run,
  project: Project,
  compiler: Compiler,
): ReadProject & { entries: Entry[]; notes: Note[]; problems: Problem[] } {
  const { request, observer } = run;
  let loaded = 0;
  observer.step("Loading the project");
  const program = project.config.open(project.inputs, () =>
    observer.step(`Loading the project: ${++loaded} files`),
  );

  // Inputs inside node_modules make their package the project's own.
  const ownPackages = new Set(["", ...[...run.inputs, ...project.inputs].map(packageOf)]);
  const isOwn = (file: string): boolean => ownPackages.has(packageOf(file));
  const isOutput = (file: string): boolean => isSameFile(file, run.output);
  const ownFiles = program.files.filter((file) => isOwn(file) && !isOutput(file));
  failIfAny(program.syntaxErrors(ownFiles));

  const inputs = new Set(project.inputs.map(realPath));
  function claim(declaration: Syntax, name: string): boolean {
    const file = realPath(declaration.getSourceFile().fileName);
    // A file that another project owns is read under that project's options.
    if (run.inputs.has(file) && !inputs.has(file) && declaration.name?.text === name) return false;
    const key = `${originOf(declaration)} ${name}`;
    return !run.claimed.has(key) && Boolean(run.claimed.add(key));
  }

  const reader = new TypeReader(program, {
    isOwn,
    hasStrictNulls: isStrict(compiler, project, "strictNullChecks"),
    hasStrictFields: isStrict(compiler, project, "strictPropertyInitialization"),
    docs: request.docs,
    constraints: request.constraints,
    exact: request.exact,
    compile: request.compile,
  });
  const collection = {
    reader,
    returns: request.returns,
    docs: request.docs,
    isOutput,
    claim,
    contracts: new Map(),
    surface: createSurface(),
  };
  const entries = project.inputs.flatMap((file, index) => {
    observer.step(`Reading exports: file ${index + 1} of ${inputs.size}`);
    return moduleEntries(collection, program.sourceOf(file) ?? fail(`The compiler did not load ${file}.`));
  });
  let expanded = 0;
  const notes = reader.finish(() => observer.step(`Reading types: ${++expanded}`));
  const { tags } = reader;
  const { surface } = collection;
  return {
    program,
    config: project.config,
    tags,
    surface,
    ownFiles,
    isOwn,
    entries,
    notes,
    problems: tags.problems,
  };
}

/** The module for `request`. It writes nothing, and throws an `InputError` for what the user has to mend. */
export async function generate(
  request: Request,
  observer: Observer,
): Promise<{ generated: Generated; existing: Existing | undefined }> {
  const { patterns, cwd } = request;
  const output = realPath(request.output);
  observer.recorder.question("sources", () => findSources(patterns, cwd, output));
  const sources = findSources(patterns, cwd, output);
  const inputs = sources.map(({ real }) => real);
  const disk = createDisk(output, observer.recorder);
  const compiler = await loadCompiler([dirname(inputs[0]!), cwd], cwd, disk);
  try {
    const known = new Projects(compiler, disk);
    const projects = known.group(sources, request.project, cwd);
    const run: Run = { request, observer, output, inputs: new Set(inputs), claimed: new Set() };
    const results = projects.map((project) => readProject(run, project, compiler));
    failIfAny(results.flatMap(({ problems }) => problems));

    const entries = results.flatMap((result) => result.entries);
    const exports = exportNames(entries);
    observer.step("Looking for guards");
    const { coverage, checks, notes, changes } = survey(results, {
      ...run,
      exports,
      wire: request.wire,
      entry: request.compile ? "argward/compiled" : "argward",
    });
    // The module is compiled by its own project, and by each that imports it.
    const configs = [
      ...projects.map(({ config }) => config),
      ...known.compiling({ named: request.output, real: output }),
    ];
    const canInfer = !configs.some(({ options }) => options.isolatedDeclarations);
    const all = new Map([...entries.map((entry) => [entry, exports.get(entry)!] as const), ...checks]);
    const language = languageOf(output, disk);
    const text = request.compile
      ? printCompiled(all, language, output)
      : printModule(all, canInfer, language);
    const old = readOutput(output);
    return {
      generated: {
        text,
        exports,
        notes: [...results.flatMap((result) => result.notes), ...notes],
        coverage,
        changes,
        allowsNull: !projects.every((project) => isStrict(compiler, project, "strictNullChecks")),
      },
      existing: old === undefined ? old : { text: old, differences: differences(compiler.parser, old, text) },
    };
  } finally {
    compiler.close();
  }
}
