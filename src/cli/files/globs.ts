import { readdirSync } from "node:fs";
import { isAbsolute, join, parse, resolve } from "node:path";
import { failIfAny, type Problem } from "../model/problems";
import { compareTexts } from "../model/words";
import { isJavaScript, realPath, statOf, withSlashes } from "../paths";

/** A file, by the path that leads to it from the command line and by its real one. */
export interface Source {
  named: string;
  real: string;
}

const TYPESCRIPT = /\.(?:[cm]?ts|tsx)$/;

/** `{a,b}` as two patterns. */
function withoutBraces(pattern: string): string[] {
  const [, before, choices, after] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(pattern) ?? [];
  if (choices === undefined) return [pattern];
  return choices.split(",").flatMap((choice) => withoutBraces(`${before}${choice}${after}`));
}

/** Brackets are plain characters, as in a tsconfig.json: web frameworks name folders `[id]`. */
function matcherOf(segment: string): RegExp {
  const source = segment
    .replace(/[$()+.[\]^{|}]/g, "\\$&")
    .replaceAll("?", ".")
    .replace(/\*+/g, ".*");
  return new RegExp(`^${source}$`);
}

/** The files under `path` that match `segments`. */
function matches(path: string, segments: readonly string[]): string[] {
  const [segment, ...later] = segments;
  const stats = statOf(path);
  if (segment === undefined) return stats?.isFile() ? [path] : [];
  if (!stats?.isDirectory()) return [];
  if (!/[*?]/.test(segment)) return matches(join(path, segment), later);

  const children = readdirSync(path, { withFileTypes: true }).filter(
    ({ name }) => name !== "node_modules" && (!name.startsWith(".") || segment.startsWith(".")),
  );
  if (segment !== "**") {
    const matcher = matcherOf(segment);
    return children.flatMap(({ name }) => (matcher.test(name) ? matches(join(path, name), later) : []));
  }
  // A link to a folder is not followed here, since it may lead in a circle.
  return [
    ...matches(path, later.length > 0 ? later : ["*"]),
    ...children.flatMap((child) => (child.isDirectory() ? matches(join(path, child.name), segments) : [])),
  ];
}

function filesOf(pattern: string, cwd: string): string[] {
  return withoutBraces(pattern).flatMap((choice) => {
    const root = isAbsolute(choice) ? parse(choice).root : "";
    const segments = choice.slice(root.length).split("/").filter(Boolean);
    if (statOf(resolve(cwd, choice))?.isDirectory()) segments.push("**");
    return matches(root || cwd, segments);
  });
}

/** Beside TypeScript, JavaScript is often built from it. So it is read only for a JavaScript module, or by its extension. */
function sourcesOf(pattern: string, cwd: string, output: string): Source[] {
  return withoutBraces(pattern).flatMap((choice) => {
    const files = filesOf(choice, cwd).map((file) => ({ named: withSlashes(file), real: realPath(file) }));
    const takesJavaScript = isJavaScript(choice) || isJavaScript(output);
    return files.filter(({ real }) => TYPESCRIPT.test(real) || (takesJavaScript && isJavaScript(real)));
  });
}

/** The source files that `patterns` name, in order and once each. One that starts with `!` takes files out. */
export function findSources(patterns: readonly string[], cwd: string, output: string): Source[] {
  const problems: Problem[] = [];
  const found = new Map<string, Source>();
  for (const pattern of patterns.filter((text) => !text.startsWith("!"))) {
    const sources = sourcesOf(pattern, cwd, output);
    for (const file of sources) found.set(file.real, file);
    if (sources.length > 0) continue;
    const isOneFile = !/[*?{]/.test(pattern) && !statOf(resolve(cwd, pattern))?.isDirectory();
    const files = filesOf(pattern, cwd);
    const advice = files.some(isJavaScript) ? " To read JavaScript, end the pattern or --out with .js." : "";
    if (!isOneFile) problems.push({ message: `No TypeScript file matches ${pattern}.${advice}` });
    else if (files.length > 0) problems.push({ message: `${pattern} is not a TypeScript file.` });
    else problems.push({ message: `The file ${pattern} does not exist.` });
  }
  for (const pattern of patterns.filter((text) => text.startsWith("!"))) {
    for (const file of filesOf(pattern.slice(1), cwd)) found.delete(realPath(file));
  }
  found.delete(output);
  if (problems.length === 0 && found.size === 0) {
    problems.push({
      message: "No file is left to read, once the output and the excluded ones are taken out.",
    });
  }
  failIfAny(problems);
  return [...found.values()].sort((a, b) => compareTexts(a.real, b.real));
}
