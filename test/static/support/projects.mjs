/** Each project is a way to set up a user's compiler, and the folders of cases that it compiles. */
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
