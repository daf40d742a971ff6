const DECORATORS = [
  '@args("int")',
  '@arg(0, "int")',
  '@arg("int")',
  '@overloads(["int"])',
  '@returns("int")',
  '@yields("int")',
  '@requires(() => true, "a rule")',
  '@ensures(() => true, "a rule")',
  "@guarded",
  '@guarded({ mode: "report" })',
  '@guarded({ specs: { run: ["int"] } })',
];

const PLACEMENTS = [
  "@ class Subject { run(n) {} }",
  "class Subject { @ run(n) {} }",
  "class Subject { @ static run(n) {} }",
  "class Subject { @ [Symbol.iterator](n) {} }",
  "class Subject { @ get size() { return 1; } }",
  "class Subject { @ set size(n) {} }",
  "class Subject { @ run = (n) => n; }",
  "class Subject { @ static run = (n) => n; }",
];

/** Every decorator, at every placement that the proposal of 2018 has. */
export const CLASSES = PLACEMENTS.flatMap((placement) =>
  DECORATORS.map((decorator) => placement.replace("@", decorator)),
);

/** A module whose default export has a function that defines each of `CLASSES`. */
export const MODULE = `
import { arg, args, ensures, guarded, overloads, requires, returns, yields } from "argward";
export default [${CLASSES.map((code) => `() => { ${code} return Subject; }`).join(",\n")}];
`;
