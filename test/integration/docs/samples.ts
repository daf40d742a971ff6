import typescript from "typescript";
import { pages } from "../../docs/pages";

/**
 * The comments on the first lines of a sample say how to run it:
 *
 * - `// orders.ts` names its file, so that the other samples of the page can import "./orders.js";
 * - `// experimentalDecorators` compiles it in legacy mode;
 * - `// Node 24, no compiler` leaves its types for Node to strip.
 *
 * A `js` block goes through no compiler before it runs.
 *
 * A comment `// npx argward ...` is run in the page's folder. If the page shows the module, it must be up to date.
 */
function readSample(page, match) {
  const code = match[1];
  const line = page.text.slice(0, match.index).split("\n").length;
  const notes = /^(?:\/\/ .*\n)*/
    .exec(code)[0]
    .replace(/^\/\/ /gm, "")
    .split("\n");
  return {
    name: `${page.path}:${line}`,
    page: page.path,
    file: notes.find((note) => /^[\w.-]+\.ts$/.test(note)) ?? `line-${line}.ts`,
    code,
    imports: typescript.preProcessFile(code).importedFiles.map(({ fileName }) => fileName),
    command: /\/\/ npx argward (.*)/.exec(code)?.[1].split(" "),
    isLegacy: notes.includes("experimentalDecorators"),
    isJavaScript: /^```j/.test(match[0]),
    isStripped: notes.includes("Node 24, no compiler"),
  };
}

/** Every block of TypeScript or JavaScript in a page. */
export const samplesOf = (page) =>
  [...page.text.matchAll(/^```(?:ts|typescript|js|javascript)\n(.*?)^```/gms)].map((match) =>
    readSample(page, match),
  );

export const samples = pages.flatMap(samplesOf);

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
