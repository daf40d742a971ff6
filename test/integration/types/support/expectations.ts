import { readFileSync } from "node:fs";
import { join } from "node:path";

// Unlike @ts-expect-error, this also checks what the error says. " ... " stands for any text.
const EXPECTATION = /^\s*\/\/ error:(.*)/;

function says(message, expected) {
  let from = 0;
  return expected.split(" ... ").every((part) => (from = message.indexOf(part, from)) >= 0);
}

/** Each error that no `// error: text` on the line above expects, and each such comment that is not met. */
export function compare(workspace, files, diagnostics, errors) {
  const problems = [];
  const unexpected = new Set(diagnostics);
  const sources = new Map(
    files.map((file) => [file, readFileSync(join(workspace, file), "utf8").split("\n")]),
  );
  for (const [file, lines] of sources) {
    lines.forEach((text, index) => {
      const expected = EXPECTATION.exec(text)?.[1].trim();
      if (expected === undefined || errors === "none") return;
      const line = index + 2;
      const found = diagnostics.find(
        (one) =>
          one.file === file && one.line === line && (errors === "anyWords" || says(one.message, expected)),
      );
      if (found) unexpected.delete(found);
      else
        problems.push(
          `${file}:${line} should fail with "${expected}": ${lines[line - 1].trim().slice(0, 200)}`,
        );
    });
  }
  for (const { file, line, message } of unexpected) {
    const source = sources.get(file)?.[line - 1].trim().slice(0, 200) ?? "";
    problems.push(`${file}:${line} ${source}\n       ${message.slice(0, 600)}`);
  }
  return problems;
}
