// A first user's steps, with the packed package, outside the checkout.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../../cli/support/project";
import { installed, TARBALL } from "../support/project";

const { version } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));

test.each([
  ["5.9", true],
  ["7", false],
])(
  "npx argward guards the example, on TypeScript %s with experimentalDecorators: %s",
  (typescript, isLegacy) => {
    const cwd = mkdtempSync(join(tmpdir(), "argward user "));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    // Under `npm run`, these would lead back to the checkout.
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^(npm_config_local_prefix|NODE_PATH)$/.test(name)),
    );
    const shell = (command: string) => spawnSync(command, { cwd, env, shell: true, encoding: "utf8" });
    const succeed = (command: string) => {
      const { status, stdout, stderr } = shell(command);
      expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
      return stdout;
    };
    const install = (path: string) => succeed(`npm install --offline --no-audit --ignore-scripts "${path}"`);
    const generate = "npx --offline argward generate src/bookings.ts --out src/specs.gen.ts";

    cpSync(`${root}examples/generated`, join(cwd, "src"), { recursive: true });
    rmSync(join(cwd, "src/specs.gen.ts"));
    const compilerOptions = {
      target: "ES2022",
      module: "NodeNext",
      strict: true,
      experimentalDecorators: isLegacy,
    };
    writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');

    install(TARBALL);
    expect(succeed("npx --offline argward --version")).toBe(`${version}\n`);
    expect(shell(generate)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('"typescript" is not installed'),
    });

    install(installed(`typescript-${typescript}`));
    expect(succeed(generate)).toContain("1 class with 3 methods");
    succeed(`${generate} --check`);
    succeed("node node_modules/typescript/bin/tsc");
    expect(
      succeed("node src/main.js")
        .match(/^(ok|refused)/gm)!
        .join(" "),
    ).toBe("ok refused refused ok refused ok refused");

    const model = join(cwd, "src/model.ts");
    writeFileSync(model, readFileSync(model, "utf8").replace("name: string", "name?: string"));
    expect(shell(`${generate} --check`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Guest.name"),
    });
  },
);
