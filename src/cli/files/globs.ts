import { readdirSync } from "node:fs";
import { isAbsolute, join, parse, resolve } from "node:path";
import { failIfAny, type Problem } from "../model/problems";
import { compareTexts } from "../model/words";
import { realPath, statOf } from "../paths";

const SOURCE = /\.(?:[cm]?ts|tsx)$/;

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

/** The files under `path` that match `segments`. Each folder that is listed goes to `onFolder`. */
function matches(path: string, segments: readonly string[], onFolder: (folder: string) => void): string[] {
  const [segment, ...later] = segments;
  const stats = statOf(path);
  if (segment === undefined) return stats?.isFile() ? [path] : [];
  if (!stats?.isDirectory()) return [];
  if (!/[*?]/.test(segment)) {
    if (later.length === 0) onFolder(path);
    return matches(join(path, segment), later, onFolder);
  }

  onFolder(path);
  const children = readdirSync(path, { withFileTypes: true }).filter(
    ({ name }) => name !== "node_modules" && (!name.startsWith(".") || segment.startsWith(".")),
  );
  if (segment !== "**") {
    const matcher = matcherOf(segment);
    return children.flatMap(({ name }) =>
      matcher.test(name) ? matches(join(path, name), later, onFolder) : [],
    );
  }
  // A link to a folder is not followed here, since it may lead in a circle.
  return [
    ...matches(path, later.length > 0 ? later : ["*"], onFolder),
    ...children.flatMap((child) =>
      child.isDirectory() ? matches(join(path, child.name), segments, onFolder) : [],
    ),
  ];
}

function filesOf(pattern: string, cwd: string, onFolder: (folder: string) => void): string[] {
  return withoutBraces(pattern).flatMap((choice) => {
    const root = isAbsolute(choice) ? parse(choice).root : "";
    const segments = choice.slice(root.length).split("/").filter(Boolean);
    if (statOf(resolve(cwd, choice))?.isDirectory()) segments.push("**");
    return matches(root || cwd, segments, onFolder);
  });
}

/** The TypeScript files that `patterns` name, in order and once each. One that starts with `!` takes files out. */
export function findSources(
  patterns: readonly string[],
  cwd: string,
  output: string,
  onFolder: (folder: string) => void,
): string[] {
  const problems: Problem[] = [];
  const found = new Set<string>();
  for (const pattern of patterns.filter((text) => !text.startsWith("!"))) {
    const files = filesOf(pattern, cwd, onFolder).map(realPath);
    const sources = files.filter((file) => SOURCE.test(file));
    for (const file of sources) found.add(file);
    if (sources.length > 0) continue;
    const isOneFile = !/[*?{]/.test(pattern) && !statOf(resolve(cwd, pattern))?.isDirectory();
    if (!isOneFile) problems.push({ message: `No TypeScript file matches ${pattern}.` });
    else if (files.length > 0) problems.push({ message: `${pattern} is not a TypeScript file.` });
    else problems.push({ message: `The file ${pattern} does not exist.` });
  }
  for (const pattern of patterns.filter((text) => text.startsWith("!"))) {
    for (const file of filesOf(pattern.slice(1), cwd, onFolder)) found.delete(realPath(file));
  }
  found.delete(output);
  if (problems.length === 0 && found.size === 0) {
    problems.push({
      message: "No file is left to read, once the output and the excluded ones are taken out.",
    });
  }
  failIfAny(problems);
  return [...found].sort(compareTexts);
}
