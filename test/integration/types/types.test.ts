// Compiles the cases against the built package, with each compiler and in each project.
import { rmSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { compile, COMPILERS } from "./support/compile";
import { checkEditor } from "./support/editor";
import { compare } from "./support/expectations";
import { PROJECTS } from "./support/projects";
import { createWorkspace } from "./support/workspace";

const workspace = createWorkspace();
afterAll(() => rmSync(workspace, { recursive: true }));

describe.each(COMPILERS)("TypeScript %s", (compiler) => {
  test.each(Object.entries(PROJECTS))("%s", (_name, project) => {
    const { files, diagnostics } = compile(workspace, compiler, project);
    expect(compare(workspace, files, diagnostics, project.errors)).toEqual([]);
  });
});

test.each([[[]], [["argward/strict"]]])(
  "an editor completes and explains specs, with the types %j",
  (types) => {
    expect(checkEditor(workspace, types)).toEqual([]);
  },
);
