import { expect, test } from "vitest";
import { createProject, tsconfig } from "../../cli/support/project";
import { compile } from "../../cli/support/tsc";
import { installed } from "./support";

const OLD = installed("typescript-5.3");
const ENTRIES = ["argward", "argward/is", "argward/schema"];

test.each([
  ["commonjs", "node10"],
  ["nodenext", "nodenext"],
])(
  "under TypeScript 5.3 with %s, each import fails and says why, and so does the command",
  async (module, moduleResolution) => {
    const source = ENTRIES.map((entry, index) => `export * as entry${index} from "${entry}";`).join("\n");
    const project = createProject(
      { "tsconfig.json": tsconfig({ module, moduleResolution }), "src/a.ts": source },
      OLD,
    );
    expect(compile(project.folder, [], OLD)).toEqual(
      ENTRIES.map((_, index) =>
        expect.stringMatching(`^src/a.ts\\(${index + 1},.*argward-needs-typescript-5.4-or-later`),
      ),
    );
    expect((await project.generate()).stderr).toMatch(
      /has TypeScript 5\.3\.\d+\. The generator needs TypeScript 5\.4/,
    );
  },
);
