import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { pages, root } from "./pages";

const withoutBlocks = (text) => text.replace(/^```.*?^```/gms, "");

/** Inline links and images, link definitions, and HTML attributes. */
const LINK = /\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)|\b(?:href|src)="([^"]+)"/gm;

const links = pages.flatMap(({ path, text }) =>
  [
    ...withoutBlocks(text)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(LINK),
  ]
    .map((match) => match[1] ?? match[2] ?? match[3])
    .filter((address) => !/^https?:/.test(address))
    .map((address) => {
      const [file, anchor] = address.split("#");
      const target = file ? posix.join(posix.dirname(path), file) : path;
      return { name: `${path} -> ${address}`, from: path, target, anchor };
    }),
);

const namesOf = (broken) => broken.map(({ name }) => name);

function anchorsOf(path) {
  const text = withoutBlocks(pages.find((page) => page.path === path)?.text ?? "");
  return [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

/** Which of `paths` npm packs. It packs a copy with no scripts, since `prepare` would rebuild dist under other tests. */
function packed(paths) {
  const cwd = mkdtempSync(join(tmpdir(), "argward-links-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const path of new Set([...paths, ".gitignore", ".npmignore"])) {
    if (!path.startsWith("..") && existsSync(root + path))
      cpSync(root + path, join(cwd, path), { recursive: true });
  }
  const manifest = JSON.parse(readFileSync(`${root}package.json`, "utf8"));
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const [{ files }] = JSON.parse(execSync("npm pack --dry-run --json", { cwd, encoding: "utf8" }));
  return files.map(({ path }) => path);
}

test("the package has every page, and every file that a page links to", () => {
  const paths = pages.map(({ path }) => path);
  const files = packed([...paths, ...links.map(({ target }) => target)]);
  expect(files).toEqual(expect.arrayContaining(paths));
  expect(namesOf(links.filter(({ target }) => !files.includes(target)))).toEqual([]);
});

test("every anchor is a heading of its page", () => {
  const anchored = links.filter(({ anchor }) => anchor !== undefined);
  expect(anchored).not.toEqual([]);
  expect(namesOf(anchored.filter(({ target, anchor }) => !anchorsOf(target).includes(anchor)))).toEqual([]);
});

test("the README links to every page", () => {
  const listed = [
    "README.md",
    ...links.filter(({ from }) => from === "README.md").map(({ target }) => target),
  ];
  expect(pages.map(({ path }) => path).filter((path) => !listed.includes(path))).toEqual([]);
});
