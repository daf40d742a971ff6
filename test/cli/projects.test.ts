// How files, projects and packages are found.
import { rmSync } from "node:fs";
import { is } from "argward";
import { expect, test } from "vitest";
import { compile } from "./support/tsc";
import {
  createProject,
  generated,
  notesIn,
  OPTIONS,
  OUT,
  tsconfig,
  typescriptVersion,
  verdict,
} from "./support/project";

const manifest = (name: string) => JSON.stringify({ name, version: "1.0.0", types: "index.d.ts" });

test("a file is read under the project that owns it, as tsc resolves it", async () => {
  const { specs, summary } = await generated({
    "tsconfig.json":
      '{ "files": [], "references": [{ "path": "./loose" }, { "path": "./tsconfig.app.json" }] }',
    "loose/tsconfig.json": tsconfig({ strict: false, composite: true, noEmit: false }),
    "loose/shared.ts": "export interface Shared { /** @spec int */ n: number }",
    "node_modules/@acme/config/tsconfig.json": JSON.stringify({ compilerOptions: OPTIONS }),
    "tsconfig.app.json": `{
      // A comment, and a comma too many.
      "extends": "@acme/config/tsconfig.json",
      "compilerOptions": { "paths": { "@model/*": ["./model/*"] } },
      "include": ["src", "globals.d.ts"],
      "references": [{ "path": "./loose" }],
    }`,
    "globals.d.ts": "interface Tenant { slug: string }",
    "model/user.ts": "export interface User { name: string }",
    "src/a.ts": `import type { User } from "@model/user";
      import type { Shared } from "../loose/shared";
      export function add(user: User, tenant: Tenant, shared: Shared) {}`,
  });
  expect(verdict(specs.add, { name: "" }, { slug: "" }, { n: 1 })).toBe("ok");
  expect(verdict(specs.add, { name: null }, {}, { n: 0.5 })).toBe("user.name tenant.slug shared.n");
  expect(notesIn(summary)).toEqual([]);
});

test("with strictNullChecks off, null and undefined pass everywhere, and the summary says so", async () => {
  const source = `export interface A { n: number; list: string[]; kind: "a" | "b"; next: A }
    export function f(a: A, ...ids: string[]) {}`;
  const { specs, summary } = await generated(
    { "src/a.ts": source, "other.json": tsconfig({ strictNullChecks: false }) },
    "--project",
    "other.json",
  );
  expect(verdict(specs.f, null, null)).toBe("ok");
  expect(verdict(specs.f, { n: null, list: [null, undefined], kind: null, next: {} })).toBe("ok");
  expect(verdict(specs.f, { n: "1" }, 1)).toBe("a.n ids");
  expect(summary).toContain("strictNullChecks is off");
});

test("a type error elsewhere is ignored, and what does not resolve is named", async () => {
  const { specs, summary } = await generated({
    "src/wrong.ts": 'export const n: number = "a";',
    "src/a.ts": `import type { Gone } from "./gone";
export function f(gone: Gone, n: number) {}
export function g(list: Gone[], maybe: Gone | null, untyped) {}
export interface Child extends Gone { n: number }
export interface Holder { part: Partial<Gone>; both: Gone & { n: number }; lost: Undeclared }
export class Sub extends Gone { run(n: number) {} }
export function h(...rest: Gone[]) {}`,
  });
  expect(verdict(specs.f, 1, "1")).toBe("n");
  expect(notesIn(summary).map((note) => note.split(" ")[1])).toEqual([
    "f(gone)",
    "g(list)",
    "g(maybe)",
    "g(untyped)",
    "Child",
    "Holder.part",
    "Holder.both",
    "Holder.lost",
    "Sub",
    "h(rest)",
  ]);
  expect(notesIn(summary)[0]).toMatch(/^src\/a.ts:2:19: .* Gone does not resolve/);
});

test("a declaration has one spec however it is reached, and namesakes stay apart", async () => {
  const store = "node_modules/.pnpm/money@1.0.0/node_modules/money";
  const project = createProject({
    [`${store}/package.json`]: manifest("money"),
    [`${store}/index.d.ts`]: "export interface Money { cents: number }",
    "src/index.ts": 'export * from "./a"; export { pay } from "./linked/b";',
    "src/a.ts": `import type { Money } from "money";
      interface Result { ok: true }
      export interface Options { a: 1 }
      export class Till { take(result: Result, money: Money) {} }`,
    "src/real/b.ts": `import type { Money } from "money";
      interface Result { code: number }
      export interface Options { b: 1 }
      export function pay(result: Result, money: Money) {}`,
  });
  project.link("node_modules/money", project.path(store));
  project.link("src/linked", project.path("src/real"));
  const { stdout } = await project.run("generate", "src/**/*.ts", "src/linked/b.ts", "--out", OUT);
  const specs = project.load();

  expect(Object.keys(specs).sort()).toEqual([
    "Till",
    "a_Options",
    "bModule",
    "b_Options",
    "indexModule",
    "pay",
  ]);
  expect(project.read().match(/cents/g)).toHaveLength(1);
  expect(verdict(specs.Till.take, { ok: true }, { cents: 1 })).toBe("ok");
  expect(verdict(specs.pay, { ok: true }, {})).toBe("result.code money.cents");
  expect([is({ a: 1 }, specs.a_Options), is({ a: 1 }, specs.b_Options)]).toEqual([true, false]);
  expect(stdout).toContain("Options as b_Options");
});

test("a tsconfig.json that is a link is read where the link lies, as by tsc", async () => {
  const project = createProject({
    "shared/config.json":
      '{ "extends": "./base.json", "compilerOptions": { "paths": { "#user": ["./user.ts"] } } }',
    "app/base.json": tsconfig(),
    "app/user.ts": "export interface User { name: string }",
    "app/a.ts": 'import type { User } from "#user"; export function f(user: User) {}',
    "solution.json": '{ "files": [], "references": [{ "path": "./app" }] }',
  });
  project.link("app/tsconfig.json", project.path("shared/config.json"));
  expect(compile(project.path("app"))).toEqual([]);

  for (const options of [[], ["-p", "app/tsconfig.json"], ["-p", "solution.json"]]) {
    expect(await project.run("generate", "app/a.ts", "--out", OUT, ...options)).toMatchObject({ code: 0 });
    expect(verdict(project.load().f, { name: 1 })).toBe("user.name");
  }
});

test("a source that is linked into a project is read there, as by tsc", async () => {
  const project = createProject({
    "tsconfig.json": '{ "files": [] }',
    "app/tsconfig.json": tsconfig(),
    "app/user.ts": "export interface User { name: string }",
    "shared/a.ts": 'import type { User } from "../user"; export function f(user: User) {}',
  });
  project.link("app/linked", project.path("shared"));
  expect(await project.run("generate", "app/linked", "--out", OUT)).toMatchObject({ code: 0 });
  expect(verdict(project.load().f, { name: 1 })).toBe("user.name");
});

test("a link as the output stays a link, also before its target exists", async () => {
  const project = createProject({ "src/a.ts": "export type A = string;" });
  project.link(OUT, project.path("gen/specs.ts"));
  await project.generate();
  expect(project.load("gen/specs.ts").A).toBe("string");
});

// The option came with TypeScript 5.5.
test.skipIf(typescriptVersion.startsWith("5.4."))(
  "the module is annotated if the project that will have it has isolatedDeclarations",
  async () => {
    const isolated = (more: object) => tsconfig({ isolatedDeclarations: true, declaration: true }, more);
    const project = createProject({
      "src/a.ts": "export interface A { when: Date; n: number }",
      "lib/tsconfig.json":
        '{ "files": [], "references": [{ "path": "./app.json" }, { "path": "./api.json" }] }',
      "lib/app.json": tsconfig({}, { include: ["."] }),
      "lib/api.json": isolated({ include: ["api"] }),
      "broken/tsconfig.json": '{ "extends": "./none.json" }',
    });
    const generate = (output: string, ...options: string[]) =>
      project.run("generate", "src", "-o", output, ...options);
    await generate("lib/api/new/specs.ts");
    expect(compile(project.folder, ["-p", "lib/api.json"])).toEqual([]);
    expect(await generate("lib/api/new/specs.ts", "--check")).toMatchObject({ code: 0 });

    for (const output of ["lib/specs.ts", "broken/specs.ts"]) {
      await generate(output);
      expect(project.read(output)).toContain("as const");
    }
  },
);

test("with no tsconfig.json, every package in @types is loaded, and so is an imported .tsx file", async () => {
  const project = createProject({
    "node_modules/@types/tenants/index.d.ts": "interface Tenant { slug: string }",
    "view.tsx": "export interface Props { title: string }",
    "src/a.ts": 'import type { Props } from "../view"; export function f(tenant: Tenant, props: Props) {}',
  });
  rmSync(project.path("tsconfig.json"));
  await project.generate();
  expect(verdict(project.load().f, {}, {})).toBe("tenant.slug props.title");
});

test("the types that a tsconfig.json names are looked for from its own folder", async () => {
  const { specs } = await generated({
    "src/tsconfig.json": tsconfig({ types: ["tenants"] }),
    "src/node_modules/@types/tenants/index.d.ts": "interface Tenant { slug: string }",
    "src/a.ts": "export function f(tenant: Tenant) {}",
  });
  expect(verdict(specs.f, {})).toBe("tenant.slug");
});

test("Windows paths, quotes, a byte order mark, CRLF and UTF-16 change nothing", async () => {
  const source = `/** @spec uuid */
type Id = string;
/**
 * Finds
 * one.
 */
export function find(id: Id, text: \`a
b\`, /**
 * @spec int
 *   | null
 */ n: number | null, later: Promise<1>) {}
`;
  const plain = await generated({ "src/deep/a.ts": source }, "--docs");
  const windows = (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const project = createProject({
    "tsconfig.json": windows(tsconfig()),
    "src/deep/a.ts": windows(source),
    "src/deep/a.test.ts": "export function skipped() {}",
  });
  const args = ["'src\\**\\*.{ts,tsx}'", "!**/*.test.ts", "--out", '".\\src\\specs.gen.ts"', "--docs"];
  const { stdout } = await project.run("generate", ...args);
  expect(project.read()).toBe(plain.text);
  expect(stdout).toBe(plain.summary);

  project.write("src/deep/a.ts", Buffer.from(windows(source), "utf16le"));
  expect(await project.run("generate", ...args, "--check")).toMatchObject({ code: 0, stderr: "" });
});

test("a package's fields that may exist only for the compiler are checked if they are there", async () => {
  const { specs, summary } = await generated({
    "node_modules/orm/package.json": manifest("orm"),
    "node_modules/orm/index.d.ts": `export declare class Entity { id: number; save(): void }
      export interface Schema<T> { _output: T; _meta: { type: T }; parse(value: unknown): T }`,
    "src/a.ts": `import type { Entity, Schema } from "orm";
      export function f(entity: Entity, schema: Schema<string>) {}`,
  });
  class Entity {
    save() {}
  }
  expect(verdict(specs.f, new Entity(), { _meta: {}, parse() {} })).toBe("ok");
  expect(verdict(specs.f, { save() {} }, { parse() {} })).toBe("entity.id");
  expect(verdict(specs.f, { id: "1", save() {} }, {})).toBe("entity.id schema.parse");
  expect(notesIn(summary).map((note) => note.split(" ")[1])).toEqual(["f(entity)", "f(schema)"]);
});
