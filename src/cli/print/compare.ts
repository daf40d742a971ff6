// Two generated modules are the same if they differ only in what a formatter changes.
import { unescaped } from "../model/words";

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{ID_Continue}$]+|\S/giu;

/** The tokens of `code`, in one spelling. Every string and every key starts with a quote. */
function tokensOf(code: string): string[] {
  const all = (code.match(TOKEN) ?? []).filter((token) => !/^(?:\/[/*]|;)/.test(token));
  return all.flatMap((token, index) => {
    const next = all[index + 1] ?? "";
    if (token === "," && /^[)\]}]$/.test(next)) return [];
    if (/^["']./s.test(token)) return `"${unescaped(token.slice(1, -1))}`;
    const spelling = /^\.?\d/.test(token) ? `${Number(token)}` : token;
    const isKey = next === ":" && /^[{,]$/.test(all[index - 1] ?? "");
    return isKey ? `"${spelling}` : spelling;
  });
}

/** `tokens`, cut before each one outside all brackets for which `isStart` holds. */
function split(
  tokens: readonly string[],
  isStart: (token: string, before: string | undefined) => boolean,
): string[][] {
  const parts: string[][] = [];
  let depth = 0;
  tokens.forEach((token, index) => {
    if (parts.length === 0 || (depth === 0 && isStart(token, tokens[index - 1]))) parts.push([]);
    parts.at(-1)!.push(token);
    if (/^[([{]$/.test(token)) depth++;
    if (/^[)\]}]$/.test(token)) depth--;
  });
  return parts;
}

const IMPORTS = "the imports";

/** The parts of a module by their names. A table's rows and a shape's keys are parts of their own. */
function partsOf(code: string): Map<string, string> {
  const isStatement = (token: string, before: string | undefined): boolean =>
    /^(?:import|export|const|function)$/.test(token) && before !== "export" && before !== "as";
  const parts = new Map<string, string>();
  const add = (name: string, tokens: readonly string[]): unknown =>
    parts.set(name, (parts.get(name) ?? "") + JSON.stringify(tokens));
  const imported = new Set<string>();
  for (const statement of split(tokensOf(code), isStatement)) {
    if (statement[0] === "import") {
      // Formatters sort and join imports.
      for (const token of statement) if (!/^(?:[{},]|type)$/.test(token)) imported.add(token);
      continue;
    }
    const name = statement.find((token) => !/^(?:export|const|function|\{)$/.test(token)) ?? "export";
    const start = statement.indexOf("=") + 2;
    const end = statement.lastIndexOf("}");
    if (start < 2 || statement[start - 1] !== "{" || end < start) {
      add(name, statement);
      continue;
    }
    add(name, [...statement.slice(0, start), ...statement.slice(end)]);
    for (const row of split(statement.slice(start, end), (_, before) => before === ",")) {
      add(
        row[0] === "[" ? name : `${name}.${row[0]!.replace(/^"/, "")}`,
        row.at(-1) === "," ? row.slice(0, -1) : row,
      );
    }
  }
  add(IMPORTS, [...imported].sort());
  return parts;
}

export interface Difference {
  name: string;
  change: "is new" | "has changed" | "is gone";
}

/** What `fresh` has otherwise than `old`. */
export function differences(old: string, fresh: string): Difference[] {
  if (old === fresh) return [];
  const before = partsOf(old);
  const after = partsOf(fresh);
  const all = [...new Set([...after.keys(), ...before.keys()])].flatMap((name): Difference[] => {
    if (before.get(name) === after.get(name)) return [];
    return [{ name, change: !before.has(name) ? "is new" : after.has(name) ? "has changed" : "is gone" }];
  });
  // The members of what is new or gone are so too, and the imports follow from the rest.
  const wholes = new Set(all.filter(({ change }) => change !== "has changed").map(({ name }) => name));
  const telling = all.filter(
    ({ name }) => name !== IMPORTS && !(name.includes(".") && wholes.has(name.split(".")[0]!)),
  );
  return telling.length > 0 ? telling : all;
}
