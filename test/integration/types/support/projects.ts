import { readFileSync } from "node:fs";

const EXAMPLES = JSON.parse(
  readFileSync(new URL("../../../../examples/tsconfig.json", import.meta.url)),
).include;

const STRICT = { types: ["argward/strict"] };
const STRICT_CASES = ["strict/accepted", "strict/refused"];

/**
 * Each project is a way to set up a user's compiler, and the folders of cases that it compiles. `errors` is `"none"`
 * where the expected errors must not come, and `"anyWords"` where they may say something else. The project `after`
 * is compiled first, for its declarations.
 */
export const PROJECTS = {
  standard: { folders: ["common", "decorators", "standard"] },
  legacy: {
    folders: ["decorators", "legacy"],
    options: { experimentalDecorators: true, emitDecoratorMetadata: true },
  },
  strictest: {
    folders: ["common", "decorators"],
    options: {
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      noImplicitOverride: true,
      module: "esnext",
      moduleResolution: "bundler",
    },
  },
  loose: { folders: ["loose"], options: { strict: false, experimentalDecorators: true } },
  javascript: { folders: ["javascript"], options: { allowJs: true, checkJs: true, noImplicitAny: false } },
  // No DOM, no Node.js types, and our declarations checked in full, as ESM and as CommonJS.
  bare: { folders: ["bare"], options: { lib: ["es2021"], target: "es2021", skipLibCheck: false } },
  foreign: { folders: ["foreign"], options: { lib: ["es2022"], types: ["node"] } },
  later: { folders: ["later"] },
  grammar: { folders: ["grammar"] },

  "strict-standard": { folders: [...STRICT_CASES, "strict/standard"], options: STRICT },
  "strict-legacy": {
    folders: [...STRICT_CASES, "strict/legacy"],
    options: {
      ...STRICT,
      experimentalDecorators: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      noImplicitOverride: true,
      module: "esnext",
      moduleResolution: "bundler",
    },
  },
  "strict-loose": { folders: ["strict/loose", "strict/accepted"], options: { ...STRICT, strict: false } },
  "strict-loose-legacy": {
    folders: ["strict/loose", "strict/accepted"],
    options: { ...STRICT, strict: false, experimentalDecorators: true },
  },
  "strict-foreign": {
    folders: ["strict/foreign"],
    options: { lib: ["es2022"], types: ["node", "argward/strict"] },
  },
  "strict-reference": { folders: ["strict/reference"], options: { skipLibCheck: false } },
  "strict-manual": { folders: ["manual"], options: STRICT },
  "strict-examples": {
    folders: EXAMPLES.map((name) => `examples/${name}`),
    options: { types: ["node", "argward/strict"] },
  },
  "strict-off": { folders: ["strict/refused"], errors: "none" },
  // What is refused anyway stays refused.
  "strict-contradictions": {
    folders: [],
    files: ["decorators/refused.ts"],
    options: STRICT,
    errors: "anyWords",
  },
  "strict-library": {
    after: { folders: ["strict/library"], options: STRICT },
    folders: ["strict/library-user"],
  },
  "strict-library-reference": {
    after: { folders: ["strict/library"], files: ["strict/reference/strict.d.ts"] },
    folders: ["strict/library-user"],
  },
};

export const DEFAULT_OPTIONS = {
  strict: true,
  target: "es2022",
  lib: ["es2022", "dom"],
  module: "nodenext",
  moduleResolution: "nodenext",
  types: [],
  skipLibCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: ".",
  outDir: "out",
};
