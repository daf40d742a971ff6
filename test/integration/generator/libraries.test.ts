// Parameters whose types come from large packages.
import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { is } from "argward";
import { beforeAll, expect, test } from "vitest";
import { z } from "zod";
import { createProject, type Exports, notesIn, root, tsconfig, verdict } from "../../cli/support/project";
import { expectToCompile, generateWithEach, installed } from "./support";

const SOURCE = `import type { Application, Request } from "express";
import type { Readable } from "node:stream";
import type { ComponentProps, ReactNode } from "react";
import { z } from "zod";
export function mount(app: Application, request?: Request) {}
export interface Props extends ComponentProps<"button"> { label: string; icon?: ReactNode }
export function pipe(source: Readable, to: URL, signal: AbortSignal, env: NodeJS.ProcessEnv, bytes: Buffer) {}
export function parse(schema: z.ZodType<string>, core: z.core.$ZodType<string>) {}
const schema = z.object({ id: z.uuid().brand<"Id">(), lines: z.array(z.object({ qty: z.number().nullable() })) });
export type Order = z.infer<typeof schema>;
`;

let made: { text: string; summary: string };
let specs: Exports;
beforeAll(async () => {
  const project = createProject({
    "src/a.ts": SOURCE,
    "tsconfig.json": tsconfig({ lib: ["es2022", "dom"], types: ["node"] }),
  });
  project.link("node_modules/@types", installed("@types"));
  project.link("node_modules/zod", `${root}node_modules/zod`);
  made = await generateWithEach(project);
  expectToCompile(project, ["7"]);
  specs = project.load();
});

test("the module is short, and the summary says where it stopped", () => {
  expect(made.text.length).toBeLessThan(5000);
  expect(notesIn(made.summary)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/mount\(app\) is checked without \d+ members of Application/),
      expect.stringMatching(/checked only in part, such as .*\bProps\b/),
    ]),
  );
});

test("an Express application and its request pass", () => {
  const app = createRequire(installed("express/"))("express")();
  expect(verdict(specs.mount, app, Object.create(app.request))).toBe("ok");
  expect(verdict(specs.mount, () => {})).toMatch(/^app\.route /);
});

test("React's props are checked by the members that the project adds", () => {
  const element = { type: "i", props: {}, key: null };
  expect(is({ label: "", icon: [element, "a", [null]], onClick() {} }, specs.Props)).toBe(true);
  expect([is({ label: 1 }, specs.Props), is({ label: "", icon: [{}] }, specs.Props)]).toEqual([false, false]);
});

test("the platform's objects pass, and others do not", () => {
  const good = [Readable.from([]), new URL("file:///"), AbortSignal.abort(), process.env, Buffer.alloc(1)];
  expect(verdict(specs.pipe, ...good)).toBe("ok");
  expect(verdict(specs.pipe, 1, "file:///", 1, { A: 1 }, [])).toBe("source to signal env.A bytes");
});

test("a zod schema passes, though it lacks members that its type declares", () => {
  expect(verdict(specs.parse, z.string(), z.string())).toBe("ok");
  expect(verdict(specs.parse, 1, 1)).toBe("schema core");
});

test("z.infer is the resolved type", () => {
  expect(is({ id: "a", lines: [{ qty: null }] }, specs.Order)).toBe(true);
  expect(is({ id: "a", lines: [{ qty: "1" }] }, specs.Order)).toBe(false);
});
