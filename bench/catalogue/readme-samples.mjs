import { readFileSync } from "node:fs";
import typescript from "typescript";

function readSample(text) {
  const { statements } = typescript.createSourceFile("sample.ts", text, typescript.ScriptTarget.Latest, true);
  const declared = statements.find(typescript.isClassDeclaration);
  if (!declared) throw new Error(`This sample of the README has no class to time:\n${text}`);
  const name = declared.name.text;
  const declarations = statements.filter((statement) => !typescript.isExpressionStatement(statement));
  const lines = declarations.map((statement) => statement.getFullText());
  return { name, source: `${lines.join("")}\nexport default ${name};\n` };
}

/** The class of each code sample in the README, as a module without the calls that show it off. */
export function readmeSamples() {
  const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
  return [...readme.matchAll(/^```(?:ts|typescript|js|javascript)\n(.*?)^```/gms)].map(([, text]) =>
    readSample(text),
  );
}
