import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ROOT } from "../support/project";
import { errorsOf } from "../support/tsc";

const run = (...command) => execFileSync(process.execPath, command, { encoding: "utf8" });

test("the examples type-check against the built package", () => {
  expect(errorsOf("5.9", `${ROOT}examples`)).toBe("");
});

test("the order service answers good and bad requests", () => {
  const output = run("examples/run.mjs");
  expect(output.match(/^\d+/gm).join(" ")).toBe("200 400 500 200 400 404 200 400 400");
  expect(output).toContain("400 Orders.place(): customer must be a UUID (received a string of length 3)");
  expect(output).toContain("500 Orders.total(): return value must be a number (received NaN)");
});

test("a function takes several signatures", () => {
  const output = run("examples/run.mjs", "signatures");
  expect(output).toContain("connecting to localhost:5432 with TLS\nconnecting to localhost:5432\n");
  expect(output).toContain("the arguments fit no signature");
});

test("a service is guarded by its own types, and its generated module is up to date", () => {
  const output = run("examples/run.mjs", "generated");
  expect(output.match(/^(ok|refused)/gm).join(" ")).toBe("ok refused refused ok refused ok refused");
  expect(output).toContain("Bookings.book(): request.guests[0].email ");

  const [, command] = /npx argward (.*)/.exec(readFileSync("examples/generated/bookings.ts", "utf8"));
  expect(run("dist/cli.js", ...command.split(" "), "--check")).toContain("is up to date");
});
