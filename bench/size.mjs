// Prints where the bytes of a bundle go, and what typical imports weigh. It reads dist/, so build first, and run `npm ci` here.
import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { ENTRIES, weigh } from "./library/weigh.mjs";
import { table } from "./report.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const MAIN = 'export { args, returns, guard } from "argward"';
const IMPORTS = {
  "`args`, `returns` and `guard`": MAIN,
  "the README's samples": 'export { args, returns, guarded, named } from "argward"',
  "the same, with a generated `number`": 'export { args, returns, guarded, named, builtIn } from "argward"',
  "`guard`": 'export { guard } from "argward"',
  "`is`": 'export { is } from "argward"',
  "all of `argward`": 'export * from "argward"',
  "`isGuardError`": 'export { isGuardError } from "argward"',
  "`isPlainObject`": 'export { isPlainObject } from "argward/is"',
  "`toJsonSchema`": 'export { toJsonSchema } from "argward/schema"',
  "`args`, `returns`, `guard` and `contractOf`": `${MAIN}; export { contractOf } from "argward/schema"`,
};

/** The paths in `src/` that do each job. The first match wins. */
const JOBS = {
  "names and predicates": /^(is|spec\/names)\//,
  "the spec language, and reading specs": /^spec\/read\//,
  "the tree": /^spec\/tree\//,
  "finding the faults of a refused value": /^engine\/explain\//,
  "the engine of generated code": /^engine\/codegen\/|^guard\/wrapper\/(generated-|forwarding)/,
  "the engine of closures": /^engine\//,
  "wording a failure": /^(report|errors\/text)\/|^guard\/failures/,
  "reading source text": /^interop\/source\//,
  "classes and statics": /^guard\/wrapper\/(subclass|statics|class-)/,
  "function wrappers and metadata": /^guard\/wrapper\//,
  "promises and generators": /^guard\/(promises|checked-iterator)/,
  "contracts and plans": /^guard\//,
  decorators: /^decorators\//,
  "errors, options and the shared record": /^/,
};

function bundle(contents) {
  const [map, code] = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    sourcemap: "external",
    outfile: "bundle.js",
    write: false,
  }).outputFiles;
  return { code: code.text, map: new SourceMap(JSON.parse(map.text)) };
}

/** The job of each line of the built package, by the comment with which the build starts each module. */
function jobsByLine() {
  let job;
  return readFileSync(`${ROOT}/dist/core.js`, "utf8")
    .split("\n")
    .map((line) => {
      const path = /^\/\/ src\/(\S+\.ts)$/.exec(line)?.[1];
      if (path) job = Object.keys(JOBS).find((name) => JOBS[name].test(path));
      return job;
    });
}

/** Each character of a bundle, with its job. */
function attribute({ code, map }) {
  const jobs = jobsByLine();
  return code
    .split(/(?<=\n)/)
    .flatMap((text, line) =>
      text.split("").map((char, column) => ({ char, job: jobs[map.findEntry(line, column).originalLine] })),
    );
}

const gzipped = (code) => gzipSync(code, { level: 9 }).length;
const bytes = (count) => Math.round(count).toLocaleString("en-US");

function jobsTable(main) {
  const chars = attribute(main);
  const total = gzipped(main.code);
  const measured = Object.keys(JOBS).map((name) => {
    const others = chars.flatMap(({ char, job }) => (job === name ? [] : char)).join("");
    return { name, minified: chars.length - others.length, saved: total - gzipped(others) };
  });
  const allSaved = measured.reduce((sum, { saved }) => sum + saved, 0);
  const rows = measured
    .sort((a, b) => b.saved - a.saved)
    .map(({ name, minified, saved }) => {
      const share = saved / allSaved;
      return [name, bytes(minified), bytes(saved), bytes(share * total), `${(share * 100).toFixed(1)}%`];
    });
  return table(
    ["Job", "Minified", "Saved without it", "Gzipped", "Share"],
    [...rows, ["all", bytes(chars.length), bytes(allSaved), bytes(total), "100%"]],
  );
}

function importsTable() {
  const rows = Object.entries(IMPORTS).map(([name, contents]) => {
    const { code } = bundle(contents);
    return [name, ...[code.length, gzipped(code), brotliCompressSync(code).length].map(bytes)];
  });
  return table(["Import", "Minified", "Gzipped", "Brotli"], rows);
}

async function libraryTable() {
  const sizes = {};
  for (const name of Object.keys(ENTRIES)) sizes[name] = await weigh(name);
  const rows = Object.entries(sizes).map(([name, size]) => [
    name,
    bytes(size),
    `${(size / sizes.valibot).toFixed(2)}×`,
  ]);
  return table(["examples/library", "Gzipped", "÷ valibot"], rows);
}

console.log(`The bytes of \`args\`, \`returns\` and \`guard\`, minified by esbuild:

${jobsTable(bundle(MAIN))}

"Saved without it" is what gzip saves when a job's text is cut from the bundle. Jobs share words, so those savings add up
to less than the whole. "Gzipped" divides the whole in their proportions.

${importsTable()}

${await libraryTable()}`);
