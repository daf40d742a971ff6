import { compileFunction } from "node:vm";
import "reflect-metadata";
import { describe, expect, test } from "vitest";
import * as argward from "argward";
import { signsOfMember } from "../../src/interop/source/questions";
import { thrown } from "../support/thrown";

// Each program is run with noise wherever it has a ¤: text that looks like the code which argward searches for.
// A compiler would drop the comments, so the programs are text.

const TEXTS = [
  "this",
  "super.x",
  "this.#n",
  "new this()",
  "Counter.later",
  "Counter[",
  "get size() {",
  "size() {}",
  "constructor(a, b) {}",
  "arguments",
  "{ [native code] }",
  "(",
  "=>",
];
const NOISES = {
  nothing: [""],
  "a block comment": TEXTS.map((text) => `/* ${text} */`),
  "a line comment": TEXTS.map((text) => `// ${text} '\n`),
  "a string": TEXTS.flatMap((text) => [`" ${text} ";`, `'\\' ${text} ';`]),
  "a template": TEXTS.map((text) => `\` ${text} \${" ${text} "}\`;`),
  "a regular expression": TEXTS.map((text) => `;/[ ${text} '"]/;`),
  "a very long string": [`"${"this ".repeat(1e6)}";`],
};

const PROGRAMS = {
  "a static reaches a private field": [
    `const Counter = guard(class { static #n = 7; static count() { ¤ return this.#n; } }, ["int"]);
    return Counter.count();`,
    7,
  ],
  "a static whose name starts with class reaches one": [
    `const Counter = guard(class { static #n = 7; static classify() { ¤ return \`\${this.#n}\`; } }, ["int"]);
    return Counter.classify();`,
    "7",
  ],
  "a static that constructs is checked": [
    `const Counter = guard(class { static make() { ¤ return new this("x"); } }, ["int"]);
    return thrown(() => Counter.make()).name;`,
    "GuardError",
  ],
  "a static without this is itself": [
    `class Plain { static make() { ¤ } }
    return guard(Plain, ["int"]).make === Plain.make;`,
    true,
  ],
  "the parent of a guarded class is its original": [
    `class Counter { run() { ¤ } }
    return Object.getPrototypeOf(args("int")(Counter)) === Counter;`,
    true,
  ],
  "a static that is assigned later is shared": [
    `class Counter { static read() { ¤ return Counter /* a */ . later; } }
    args("int")(Counter).later = 1;
    return Counter.read();`,
    1,
  ],
  "a method that has become an accessor is a method": [
    `class Counter { size(a = ")") /* b */ { ¤ } }
    const { size } = Counter.prototype;
    Object.defineProperty(Counter.prototype, "size", { get: () => size });
    guardAll(Counter, { size: ["int"] });
    return thrown(() => new Counter().size("x")).name;`,
    "GuardError",
  ],
  "a field that has become an accessor is none": [
    `class Counter { run() { ¤ } static size() {} }
    Object.defineProperty(Counter.prototype, "size", { get: () => 1, configurable: true });
    return new (guardAll(Counter, { run: false, "static size": false }))().size;`,
    1,
  ],
  "infer knows the type of this from that of a rest parameter": [
    `class Counter { add(count) { ¤ return this.arguments; } }
    Reflect.defineMetadata("design:paramtypes", [Object, Number], Counter.prototype, "add");
    guarded({ infer: true })(Counter.prototype, "add", Object.getOwnPropertyDescriptor(Counter.prototype, "add"));
    return thrown(() => new Counter().add("x")).name;`,
    "GuardError",
  ],
  "a parameter keeps its name": [
    `const Counter = guard(class { run() { ¤ } constructor(id)/**/{} }, ["int"]);
    return /\\bid must/.test(thrown(() => new Counter("x")).message);`,
    true,
  ],
};

function run(program) {
  const names = { ...argward, thrown };
  return compileFunction(`"use strict";${program}`, Object.keys(names))(...Object.values(names));
}

describe.each(Object.entries(NOISES))("beside %s", (_, noises) => {
  test.each(Object.entries(PROGRAMS))("%s", (_title, [program, expected]) => {
    for (const noise of noises)
      expect(run(program.replace("¤", () => noise)), noise.slice(0, 60)).toBe(expected);
  });
});

test("a shared method that a class quotes in a comment is not bound through that class's guard", () => {
  const bound = run(`
    const mixin = { add(count) { return count; } };
    class Counter { /* add(count) { return count; } */ }
    Counter.prototype.add = mixin.add;
    guardAll(Counter, { add: ["int"] });
    return mixin.add.bind(mixin);`);
  expect(bound("x")).toBe("x");
});

test("only code shows that a class declares a decorated member", () => {
  const identity = run(`return obj => "size" in obj`);
  const signsIn = (members) => signsOfMember(run(`return class { ${members} }`), "size", identity);
  expect(signsIn(`static { ({ has: obj => "size" in obj }); }`)).toBe(2);
  expect(signsIn(`constructor() { this.size = 1; }`)).toBe(1);
  expect(signsIn(`constructor() { Object.defineProperty(this, "size", {}); }`)).toBe(1);
  expect(signsIn(`/* obj => "size" in obj */ run() { "this.size = 1"; return "size"; }`)).toBe(0);
});
