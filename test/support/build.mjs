// Builds the package, unless dist is newer than all that it is made from.
import { execSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const inputs = [
  ...readdirSync(".").filter((name) => /\.(ts|json)$/.test(name)),
  ...["", ...readdirSync("src", { recursive: true })].map((path) => `src/${path}`),
];
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const outputs = JSON.stringify(exports).match(/dist\/[^"]+/g);

if (Math.max(...inputs.map(changed)) >= Math.min(...outputs.map(changed)))
  execSync("npm run --silent build -- --silent", { stdio: "inherit" });
