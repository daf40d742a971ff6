import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import typescript from "typescript";

export const root = fileURLToPath(new URL("../../", import.meta.url));

export const pages = [
  "README.md",
  ...readdirSync(`${root}docs`)
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
].map((path) => ({ path, text: readFileSync(root + path, "utf8") }));

/** Every block of TypeScript or JavaScript in the pages. */
export const samples = pages.flatMap(({ path, text }) =>
  [...text.matchAll(/^```(?:ts|typescript|js|javascript)\n(.*?)^```/gms)].map((match) => ({
    name: `${path}:${text.slice(0, match.index).split("\n").length}`,
    code: match[1],
    isLegacy: match[1].startsWith("// experimentalDecorators"),
  })),
);

const RESULT = /^ *\/\/ => (.+)/;
const FAILURE = /^\s*\/\/ (\w*Error: .*(?:\n *\/\/ {2,}.*)*)/;

/** `code`, with each statement that shows a result or an error turned into an assertion, and how many there are. */
export function withAssertions(code) {
  const file = typescript.createSourceFile("sample.ts", code, typescript.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    if (!typescript.isExpressionStatement(node)) return typescript.forEachChild(node, visit);
    const after = code.slice(node.end);
    const expression = node.expression.getText();
    const result = RESULT.exec(after)?.[1];
    const failure = FAILURE.exec(after)?.[1].replace(/\n *\/\/ /g, "\n");
    if (result) edits.push([node, `$assert.deepEqual(${expression}, ${result});`]);
    else if (failure)
      edits.push([node, `await $fails(async () => ${expression}, ${JSON.stringify(failure)});`]);
    else typescript.forEachChild(node, visit);
  };
  visit(file);
  const edited = edits.reduceRight(
    (text, [node, statement]) => text.slice(0, node.getStart()) + statement + text.slice(node.end),
    code,
  );
  const prelude = `
    import $assert from "node:assert/strict";
    const $fails = (action, shown) =>
      action().then(() => $assert.fail("Nothing was thrown: " + shown), (error) => $assert.equal(String(error), shown));
  `;
  return { code: prelude + edited, assertions: edits.length };
}
