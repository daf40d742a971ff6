import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { writeAll } from "../../src/cli/files/output";

vi.mock("node:fs", async (original) => {
  const real = await original();
  return { ...real, renameSync: vi.fn(real.renameSync) };
});

/** A new file, and then two that are to change. */
function prepare() {
  const folder = mkdtempSync(join(tmpdir(), "argward-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = ["new", "a", "b"].map((name) => ({
    path: join(folder, name),
    before: name === "new" ? undefined : Buffer.from(name),
    after: "changed",
  }));
  for (const { path, before } of files.slice(1)) writeFileSync(path, before);
  return {
    files,
    contents: () => readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8")),
  };
}

test("a rename that fails half-way puts back the files before it", async () => {
  const { files, contents } = prepare();
  const rename = vi.mocked(renameSync).getMockImplementation();
  vi.mocked(renameSync).mockImplementationOnce(rename).mockImplementationOnce(rename);
  vi.mocked(renameSync).mockImplementationOnce(() => {
    throw new Error(`busy, with ${contents().filter((text) => text === "a").length} left of a`);
  });
  await expect(writeAll(files)).rejects.toThrow(/b: busy, with 0 left of a$/);
  expect(contents()).toEqual(["a", "b"]);
});

test("a file that was saved since it was read is not overwritten", async () => {
  const { files, contents } = prepare();
  writeFileSync(files[2].path, "saved");
  await expect(writeAll(files)).rejects.toThrow("has changed since it was read");
  expect(contents()).toEqual(["a", "saved"]);
});
