import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../support/project";

// What the README and the guide tell a new user, read from the pages themselves.

export const [README, GUIDE] = ["README.md", "docs/guide.md"].map((path) =>
  readFileSync(join(ROOT, path), "utf8"),
);

export const blocksOf = (page, language) =>
  Array.from(page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms")), ([, code]) => code);

/** The samples of a page, each under the name that its first line gives it, or else under its position. */
export const filesOf = (page) =>
  Object.fromEntries(
    blocksOf(page, "ts").map((code, index) => [/^\/\/ (\S+\.ts)\n/.exec(code)?.[1] ?? `${index}.ts`, code]),
  );

/** The error that a sample says it ends with. */
export const shownError = (code) => /^\/\/ (GuardError: .*)\n$/m.exec(code)[1];

/** The compiler options that a page's table of tools gives for `tool`. */
export function settingOf(page, tool) {
  const rows = page.split("\n").map((line) => line.split("|").map((cell) => cell.trim()));
  const [, , setting] = rows.find(([, tools]) => tools?.split(", ").includes(tool));
  return setting === "nothing" ? {} : JSON.parse(`{ ${setting.replaceAll("`", "")} }`);
}
