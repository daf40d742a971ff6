import { execSync } from "node:child_process";
import { expect, test } from "vitest";

const cwd = new URL("../../examples/tools", import.meta.url);

test("examples/tools serves one class through OpenAPI and MCP", () => {
  // The example links to the checkout, which is built already.
  execSync("npm ci --ignore-scripts", { cwd });
  const env = { ...process.env, NODE_OPTIONS: "--test-reporter=tap" };
  expect(execSync("npm test", { cwd, env, encoding: "utf8" })).toMatch(/^# pass 3\n# fail 0$/m);
});
