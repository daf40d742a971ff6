import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import typescript from "typescript";
import { expect, test } from "vitest";
import { CLASSES, MODULE } from "../../decorators/old-proposal.mjs";
import { buildWithNext } from "./support/next";
import { blocksOf, filesOf, GUIDE, README, settingOf, shownError } from "./support/samples";
import { installed, node, tsc7, WORK, write } from "../support/project";

// The README's first sample and the guide under each everyday tool: as it comes, and with the setting that they give.

const PAGES = { readme: filesOf(README), guide: filesOf(GUIDE) };
/** The programs that a reader runs. Each ends with the error that its last line shows. */
const PROGRAMS = ["readme/0", "guide/first", "guide/main"];

const read = (path) => readFileSync(path, "utf8");

/** A new project with the guide's samples and the README's first. */
function projectOf(name) {
  const cwd = join(WORK, "first-steps", name);
  write(join(cwd, "package.json"), { type: "module" });
  write(join(cwd, "src/readme/0.ts"), PAGES.readme["0.ts"]);
  for (const [file, code] of Object.entries(PAGES.guide)) write(join(cwd, "src/guide", file), code);
  return cwd;
}

/** An expression for what each program throws. */
const endingsIn = (extension) => `await Promise.all(
  [${PROGRAMS.map((path) => `import("./src/${path}.${extension}")`)}].map((run) => run.then(() => "nothing", String)),
)`;

/** Writes `file` as a script that saves what each program throws, and returns that once `run` has run it. */
async function endingsOf(cwd, file, extension, run) {
  const save = `writeFileSync("endings.json", JSON.stringify(${endingsIn(extension)}));`;
  const body = file.includes(".test.")
    ? `import { test } from "vitest"; test("run", async () => { ${save} });`
    : save;
  write(join(cwd, file), `import { writeFileSync } from "node:fs";\n${body}`);
  await run();
  return JSON.parse(read(join(cwd, "endings.json")));
}

const tscInit = (cwd) => tsc7(["--init"], cwd);

const viteTemplate = (name) => (cwd) => {
  const template = installed(`create-vite/template-${name}`);
  for (const file of readdirSync(template).filter((each) => each.startsWith("tsconfig.")))
    copyFileSync(join(template, file), join(cwd, file));
};

async function compileAndRun(cwd) {
  await tsc7([], cwd);
  return endingsOf(cwd, "run.js", "js", () => node(["run.js"], { cwd }));
}

/** `configure` writes the tool's usual tsconfig.json, and `run` gives what each program throws. */
const TOOLS = {
  tsc: { configure: tscInit, run: compileAndRun },
  tsx: {
    configure: tscInit,
    run: (cwd) =>
      endingsOf(cwd, "run.js", "ts", () => node([installed("tsx/dist/cli.mjs"), "run.js"], { cwd })),
  },
  Vite: {
    configure: viteTemplate("vanilla-ts"),
    run: (cwd) =>
      endingsOf(cwd, "run.js", "ts", async () => {
        await tsc7([], cwd);
        await node([installed("vite/bin/vite.js"), "build", "--ssr", "run.js"], { cwd });
        await node(["dist/run.js"], { cwd });
      }),
  },
  vitest: {
    configure: viteTemplate("react-ts"),
    run: (cwd) =>
      endingsOf(cwd, "run.test.js", "ts", () => node([installed("vitest/vitest.mjs"), "run"], { cwd })),
  },
  Next: {
    configure: (cwd) =>
      write(join(cwd, "tsconfig.json"), { compilerOptions: { strict: true }, include: ["src"] }),
    async run(cwd) {
      write(join(cwd, "run.js"), `export const result = ${endingsIn("ts")};`);
      const endings = await buildWithNext(cwd, "run.js", ["--no-mangling"]);
      await tsc7([], cwd);
      return endings;
    },
  },
};

async function runUnder(tool, variant, setting) {
  const cwd = projectOf(`${tool}-${variant}`);
  await TOOLS[tool].configure(cwd);
  const path = ["tsconfig.app.json", "tsconfig.json"].map((file) => join(cwd, file)).find(existsSync);
  const { config } = typescript.parseConfigFileTextToJson(path, read(path));
  write(path, { ...config, compilerOptions: { ...config.compilerOptions, ...setting } });
  return TOOLS[tool].run(cwd);
}

const SHOWN_ERRORS = PROGRAMS.map((path) => path.split("/")).map(([page, name]) =>
  shownError(PAGES[page][`${name}.ts`]),
);

test.each(Object.keys(TOOLS))("%s, set up as the README says", async (tool) => {
  const setting = settingOf(README, tool);
  expect(settingOf(GUIDE, tool)).toStrictEqual(setting);
  expect(await runUnder(tool, "set", setting)).toEqual(SHOWN_ERRORS);
});

test.each(["tsc", "Vite", "vitest"])("%s, as it comes, fails to parse", async (tool) => {
  expect(await runUnder(tool, "default", {})).toEqual(
    PROGRAMS.map(() => expect.stringMatching(/^SyntaxError/)),
  );
});

test("Next, as it comes, runs no sample and lets no decorator pass in silence", async () => {
  const cwd = projectOf("Next-default");
  write(join(cwd, "classes.ts"), MODULE);
  write(
    join(cwd, "run.js"),
    `import classes from "./classes.ts";
    const thrown = classes.map(async (define) => define()).map((run) => run.then(() => "nothing", String));
    export const result = [...${endingsIn("ts")}, ...(await Promise.all(thrown))];`,
  );
  expect(await buildWithNext(cwd, "run.js")).toEqual(
    [...PROGRAMS, ...CLASSES].map(() => expect.stringMatching(/^SpecError: .*experimentalDecorators/)),
  );
});

test("the guide's tsconfig.json", async () => {
  const cwd = projectOf("guide");
  write(join(cwd, "tsconfig.json"), blocksOf(GUIDE, "json")[0]);
  expect(await compileAndRun(cwd)).toEqual(SHOWN_ERRORS);
});

test("all of the README's samples compile under tsc --init, and so does the generated module", async () => {
  const cwd = join(WORK, "first-steps/readme");
  write(join(cwd, "package.json"), { type: "module" });
  for (const [file, code] of Object.entries(PAGES.readme)) write(join(cwd, file), code);
  await tscInit(cwd);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(installed("typescript-7"), join(cwd, "node_modules/typescript"), "junction");
  const command = /\/\/ npx argward (.*)/.exec(README)[1].split(" ");
  await node([join(WORK, "node_modules/argward/dist/cli.js"), ...command], { cwd });
  await tsc7(["--noEmit"], cwd);
});
