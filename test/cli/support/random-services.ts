// Seeded random source files for --wire, each in a style of its own, with a good and a bad call of all that it exports.

import { createDice } from "../../support/dice";

/** Source text in which `N` stands for a name. `calls` reach a function that takes a number, given the module `m`. */
interface Piece {
  code: string;
  calls?: string[];
  /** A file has at most one default export. */
  isDefault?: boolean;
  decorators?: "legacy" | "standard";
}

const onInstance = ["new m.N().run"];

/** Functions for a field, whose first parameter is destructured. Moving the pattern would change those of the second half. */
// prettier-ignore
const PATTERN_FIELDS = [
  "({ n, unit = this.base, ...others }: { n: number; unit?: number }) => [n, unit, others]",
  "({\n\t\tn: given, // why\n\t\tinner: { text = `a\n b` } = {},\n\t}: { n: number; inner?: { text?: string } }) => {\n\t\tconst n = given + 1;\n\t\treturn [n, text];\n\t}",
  "({ n }: { n: number } = { n: 1 }, arg0 = 'a', [first]: string[] = ['b']) => { return n + arg0 + first; }",
  "({ n }: { n: number }) => {\n\t\t;[n] = [n + 1];\n\t\treturn n;\n\t}",
  "({ n }: { n: number }) => ++n",
  "({ n }: { n: number }) => (n ||= 1)",
  "({ n }: { n: number }) => { for (n of [n + 1]); return n; }",
  "({ n = 1, at = new Date(0), unit = 'cm' } = {}) => [n, at, unit]",
  "(...[{ n }]: [{ n: number }]) => n",
  "({ n }: { n: number }, twice = n * 2) => twice",
  "({ n }: { n: number }): typeof n => n",
  "({ n }: { n: number }) => { if (n > 5) { var n = 0; } return n; }",
  "({ n, most = Infinity }: { n: number; most?: number }) => { const Infinity = 1; return [n, String(most), Infinity]; }",
  "({ n, a = Number(this.base++) }: { n: number; a?: number }, b = Number(this.base++)) => [n, a, b]",
  "({ n, a = this.base++ }: { n: number; a?: number }, b = this.base++) => [n, a, b]",
];

// prettier-ignore
const PIECES: Piece[] = [
  { code: "/** Doubles. */\nexport function N(n: number) {\n\treturn n * 2;\n}" },
  { code: "export async function N(n: number, unit = 'cm') {\n\treturn { n, unit };\n} // a comment" },
  { code: "export function N<T extends number>(n: T, ...more: string[]): [T, number] { return [n, more.length] }" },
  { code: "export function* N(n: number) {\n\tyield n;\n}", calls: ["(n) => [...m.N(n)]"] },
  { code: "export function N(n: number, note: string | undefined) {\n\treturn [n, note];\n}" },
  { code: "export function N(n: number): number;\nexport function N(n: Date, at: number): Date;\nexport function N(n: number | Date, at?: number) {\n\treturn at === undefined ? n : new Date(at);\n}" },
  { code: "export const earlyN = N(1);\nexport function N(n: number) {\n\treturn n + 1;\n}" },
  { code: "const viaN = () => N(1);\nexport const earlyN = viaN();\nexport function N(n: number) {\n\treturn n + 1;\n}" },
  { code: "export const listN = [N];\nexport function N(n: number) {\n\treturn -n;\n}", calls: ["m.N", "m.listN[0]"] },
  { code: "export function N(n: number): asserts n is 2 {\n\t;[n].pop();\n}\nfunction useN(n: number): 2 {\n\tN(n);\n\treturn n;\n}" },
  { code: "export function N(n: number): number {\n\treturn n > 0 ? N(n - 1) + 1 : 0;\n}" },
  { code: "export function N(n: number) {\n\treturn n + N.offset;\n}\nN.offset = 1;" },
  { code: "export function N(n: number) {\n\treturn n + N.offset;\n}\nexport namespace N {\n\texport const offset = 1;\n}" },
  { code: "function N(n: number) {\n\treturn n;\n}\nexport { N as asN };", calls: ["m.asN"] },
  { code: "export function N(n: number) {\n\t'use strict';\n\treturn n;\n}" },
  { code: "export function N({ n }: { n: number }) {\n\treturn n;\n}", calls: ["(n) => m.N({ n })"] },
  { code: "export function N({ n }: { n: number }, { keyN }: { keyN: string }, seen?: Set<number>) {\n\treturn n + keyN;\n}", calls: ["(n) => m.N({ n }, { keyN: 'a' })"] },
  { code: "export const N = (n: number) => n * 3;", calls: ["m.N", "(n) => [m.N.name, m.N.length, m.N(n)]"] },
  { code: "export const N = async (n: number, flag = false) => {\n\treturn [n, flag];\n};" },
  { code: "export const N = (n: number) => () => 'a' + n, secondN = (n: number) => () => 'b';", calls: ["(n) => m.N(n)()", "(n) => m.secondN(n)()"] },
  { code: "export const N = (n: number, note: string | undefined) =>\n\t// why\n\t({ n, note });" },
  { code: "export const N = (n: number, note: string | undefined) => ({\n\tn,\n\ttext: `a\n b${note}`,\n});" },
  { code: "const unitN = 'cm' as 'cm' | 'in', mostN = 9;\nexport const N = (n: number, unit = unitN, most = mostN) => n + unit + most;" },
  { code: "export const N = ({ n = 1, unit = 'cm' } = {}) => n + unit;", calls: ["(n) => m.N({ n })"] },
  { code: "export const N = function (this: void, n: number) {\n\treturn n;\n};" },
  { code: "type TypeN = (n: number, note?: string) => string;\nexport const N: TypeN = (n) => n.toFixed();" },
  { code: "type TypeN = (n: number) => string;\nexport const N = ((n) => n.toFixed()) satisfies TypeN;" },
  { code: "const onceN = <A,>(f: (a: A) => A) => f;\nexport const N = onceN((n: number) => n);" },
  { code: "export const N = {\n\tunit: 'cm',\n\trun(n: number) {\n\t\treturn n + this.unit;\n\t},\n\thalf: (n: number) => n / 2,\n};", calls: ["(n) => m.N.run(n)", "m.N.half"] },
  { code: "export const N = Object.freeze({ unit: 'cm', run: (n: number) => n });", calls: ["m.N.run", "(n) => [Object.isFrozen(m.N), m.N.run(n)]"] },
  { code: "const localN = (n: number) => n;\nexport const N = { ...{ unit: 'cm' }, localN };", calls: ["m.N.localN"] },
  { code: "export namespace N {\n\texport function run(n: number) {\n\t\treturn n;\n\t}\n\texport class Inner {\n\t\trun(n: number) { return n; }\n\t}\n}", calls: ["m.N.run", "new m.N.Inner().run"] },
  { code: "export class N {\n\trun(n: number) {\n\t\treturn n;\n\t}\n\tstatic make(n: number) {\n\t\treturn n;\n\t}\n\tset size(n: number) {}\n}", calls: [...onInstance, "m.N.make", "(n) => (new m.N().size = n)"] },
  { code: "export class N {\n\tbase = 1;\n\trun = async (n: number) => n + this.base;\n\tpick = ({ n }: { n: number }) => {\n\t\treturn n;\n\t};\n\t['odd key'](n: number) { return n; }\n\tstatic make = (n: number) => n;\n}", calls: [...onInstance, "(n) => new m.N().pick({ n })", "new m.N()['odd key']", "m.N.make"] },
  { code: "export class N {\n\trun = (n: number) => {\n\t\treturn n > 5 ? String(this.run) : n;\n\t};\n}", calls: onInstance },
  ...PATTERN_FIELDS.map((field) => ({ code: `export class N {\n\tbase = 1;\n\trun = ${field};\n}`, calls: ["(n) => [new m.N().run.length, new m.N().run.name, new m.N().run({ n })]"] })),
  { code: "type TypeN = (given: { n: number }) => number;\nexport class N {\n\trun: TypeN = ({ n }) => n;\n\tpair = async ([n, ...more]: number[]) => [n, more];\n}", calls: ["(n) => new m.N().run({ n })", "(n) => new m.N().pair([n, 1])"] },
  { code: "export class N {\n\tbound = this.run.bind(this);\n\tconstructor() {\n\t\tthis.run = this.run.bind(this);\n\t}\n\trun(n: number) {\n\t\treturn n;\n\t}\n}", calls: [...onInstance, "new m.N().bound"] },
  { code: "export class N {\n\tstatic instance = new N();\n\tconstructor() {\n\t\tthis.run = this.run.bind(this);\n\t}\n\trun(n: number) {\n\t\treturn n;\n\t}\n}", calls: ["m.N.instance.run"] },
  { code: "export class N { static run(n: number) { return n; } static table = [N.run]; }", calls: ["m.N.table[0]"] },
  { code: "abstract class BaseN<T> {\n\trun(item: T) {\n\t\treturn item;\n\t}\n}\nexport class N extends BaseN<number> {}", calls: onInstance },
  { code: "export const N = class {\n\trun(n: number) { return n; }\n};", calls: onInstance },
  { code: "class OwnN {\n\tconstructor() { this.run = this.run.bind(this); }\n\trun(n: number) { return n; }\n}\nexport const N = new OwnN();", calls: ["m.N.run"] },
  { code: "export default function N(n: number) {\n\treturn n;\n}", calls: ["m.default"], isDefault: true },
  { code: "export default async function (n: number) {\n\treturn n;\n}", calls: ["m.default"], isDefault: true },
  { code: "export default (n: number) => n;", calls: ["m.default"], isDefault: true },
  { code: "export default N;\nfunction N(n: number) {\n\treturn n;\n}", calls: ["m.default"], isDefault: true },
  { code: "export default class {\n\trun(n: number) { return n; }\n}", calls: ["new m.default().run"], isDefault: true },
  { code: "export default {\n\trun(n: number) { return n; },\n};", calls: ["m.default.run"], isDefault: true },
  {
    code: "export const routesN: unknown[] = [];\nconst routeN = () => (_: object, key: string, { value }: PropertyDescriptor) => void routesN.push(value);\nconst markN = (made: object) => {};\n@markN\nexport class N {\n\t@routeN()\n\trun(n: number) {\n\t\treturn n;\n\t}\n}",
    calls: ["m.routesN[0]", ...onInstance],
    decorators: "legacy",
  },
  {
    code: "function logN(_: object, key: string, descriptor: PropertyDescriptor) {\n\tconst inner = descriptor.value;\n\tdescriptor.value = function (...args: unknown[]) {\n\t\treturn [key, inner.apply(this, args)];\n\t};\n}\nexport class N {\n\t@logN run(n: number) {\n\t\treturn n;\n\t}\n}",
    calls: onInstance,
    decorators: "legacy",
  },
  {
    code: "function logN<A>(inner: (a: A) => A, _: unknown) {\n\treturn (a: A) => inner(a);\n}\nexport class N {\n\t@logN run(n: number) {\n\t\treturn n;\n\t}\n}",
    calls: onInstance,
    decorators: "standard",
  },
  ...(["legacy", "standard"] as const).map((decorators) => ({
    code: "export const routesN: unknown[] = [];\nfunction mountN(made: { prototype: { run: unknown } }, _?: unknown) {\n\troutesN.push(made.prototype.run);\n}\n@mountN\nexport class N {\n\trun(n: number) {\n\t\treturn n;\n\t}\n}",
    calls: ["m.routesN[0]"],
    decorators,
  })),
];

const HEADS = [
  "",
  "",
  "#!/usr/bin/env node\n",
  "'use strict';\n",
  "// Copyright\n\n",
  "/// <reference lib='es2022' />\n",
];
const TAKEN = ["", "", "const specs = 1, guard = 2;\n", "const guardAll = 1, argward = 2, guarded = 3;\n"];

/** Every piece is used `rounds` times. `driver` prints what each call gives for a number, and for a string. */
export function randomServices(seed: number, rounds: number, decorators: Piece["decorators"]) {
  const { below, pick } = createDice(seed);
  const pieces = PIECES.filter((piece) => (piece.decorators ?? decorators) === decorators);
  const pending = Array.from({ length: rounds }, () => pieces).flat();
  const files: Record<string, string> = {};
  const calls: string[] = [];
  for (let index = 0; pending.length > 0; index++) {
    const chosen: Piece[] = [];
    for (let count = 1 + below(6); count > 0 && pending.length > 0; count--) {
      const at = below(pending.length);
      if (!pending[at]!.isDefault || !chosen.some(({ isDefault }) => isDefault))
        chosen.push(...pending.splice(at, 1));
    }
    const named = (text: string, at: number) => text.replace(/N\b/g, `X${at}`);
    // A partner that loads first, and calls into this file before it has run.
    const isInCycle = below(4) === 0;
    const cycle = `import './partner${index}.js';\nexport function hoisted(n: number) {\n\treturn n;\n}\n`;
    if (isInCycle)
      files[`src/partner${index}.ts`] = `import { hoisted } from "./file${index}.js";\nhoisted(1);\n`;

    let text = pick(HEADS) + (isInCycle ? cycle : "") + pick(TAKEN);
    text += chosen.map(({ code }, at) => named(code, at)).join(pick(["\n", "\n\n"])) + pick(["\n", ""]);
    if (below(2)) text = text.replace(/;$/gm, "");
    if (below(2)) text = text.replaceAll("'", '"');
    text = text.replaceAll("\t", pick(["\t", "  ", "    "])).replaceAll("\n", pick(["\n", "\r\n"]));
    files[`src/file${index}.ts`] = (below(4) === 0 && !text.startsWith("#") ? "\ufeff" : "") + text;

    const reached = chosen.flatMap(({ calls = ["m.N"] }, at) => calls.map((call) => named(call, at)));
    for (const call of isInCycle ? [...reached, "m.hoisted"] : reached)
      calls.push(
        `await attempt(${JSON.stringify(`file${index} ${call}`)}, await import("./file${index}.js"), (m) => ${call});`,
      );
  }
  const driver = `const results = {};
async function attempt(name, module, reach) {
  const outcome = async (value) => reach(module)(value);
  results[name] = await Promise.all([2, "2"].map((value) => outcome(value).catch((error) => error.name)));
}
${calls.join("\n")}
console.log(JSON.stringify(results));`;
  return { files, driver };
}
