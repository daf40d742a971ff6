import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { createProject, tsconfig } from "../../cli/support/project";
import { compile } from "../../cli/support/tsc";

test("a JavaScript module has the format that Node and tsc give its file, and keeps its types", async () => {
  const outputs = ["esm/specs.js", "esm/specs.cjs", "cjs/specs.js", "cjs/specs.mjs"];
  const use = (file, index) => `import * as specs${index} from "./${file}";
const value${index} = check({ at: new Date(), id: "a-", next: { back: [] } }, specs${index}.Event);
console.log(value${index}.at.getTime() > 0, is({}, specs${index}.Event), specs${index}.delete.length);
// @ts-expect-error
value${index}.other;`;
  const project = createProject({
    "tsconfig.json": tsconfig({ module: "nodenext", moduleResolution: "nodenext", checkJs: true }),
    "esm/package.json": '{ "type": "module" }',
    "cjs/package.json": "{}",
    "src/a.ts": `export interface Event { at: Date; id: \`a-\${string}\`; next?: Link }
export interface Link { back: Event[] }
function drop(id: number) {}
export { drop as delete };
declare global { var console: { log(...values: unknown[]): void } }`,
    "use.mjs": ['import { check, is } from "argward";', ...outputs.map(use)].join("\n"),
  });
  for (const file of outputs) await project.run("generate", "src", "-o", file);

  const printed = execFileSync(process.execPath, ["use.mjs"], { cwd: project.folder, encoding: "utf8" });
  expect(printed).toBe("true false 1\n".repeat(outputs.length));
  expect(compile(project.folder)).toEqual([]);

  const check = () => project.run("generate", "src", "-o", "cjs/specs.js", "--check");
  project.write("cjs/specs.js", project.read("cjs/specs.js").replaceAll(";\n", "\n"));
  expect((await check()).code).toBe(0);
  project.write("src/a.ts", project.read("src/a.ts").replace("at: Date", "at: string"));
  expect((await check()).stderr).toContain("Event.at has changed");
});
