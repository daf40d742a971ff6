// class-validator says which values follow which rules. What the type takes is what the spec takes without the flag.
import { createRequire } from "node:module";
import { inspect, isDeepStrictEqual } from "node:util";
import { explain, is } from "argward";
import typescript from "typescript";
import { expect, test } from "vitest";
import { DECORATORS as TABLE } from "../../../../src/cli/constraints/table";
import { createProject, evaluate, tsconfig } from "../../../cli/support/project";
import { expectToCompile, generateWith, installed } from "../support";
import { createRandom, SEED } from "./random";
import { CONSTANTS, DECORATORS, type Sample, UNREAD_DECORATORS } from "./samples";

const require = createRequire(installed("any"));
require("reflect-metadata");
const { validateSync } = require("class-validator");
const mappedTypes = await import(installed("@nestjs/mapped-types/dist/index.js"));

const PRELUDE = `import * as cv from "class-validator";
import { IsOptional as Maybe, ValidateIf, ValidateNested } from "class-validator";
import { IntersectionType, OmitType, PartialType, PickType } from "@nestjs/mapped-types";
${CONSTANTS}
const Custom = () => cv.ValidateBy({ name: "custom", validator: { validate: (value) => value !== 7 } });
const whenPresent = () => ValidateIf((_, value) => value !== null && value !== "");
function Blankable() { return whenPresent(); }
const IsEmail = () => (target: object, key: string) => {};`;

const TYPES = {
  string: ["string", "string", "string | null", "string | number", "string | undefined", "any", "unknown"],
  number: ["number", "number", "number | null", "string | number", "any"],
  array: ["string[]", "readonly number[]", "string[] | null", "any"],
  other: ["any", "unknown"],
};

interface Field {
  /** The rules whose faults must be refused, wherever class-validator still applies them. */
  samples: Sample[];
  isEach: boolean;
  /** Without `?`, an initializer or a condition, here or in a base class. */
  isRequired: boolean;
  /** Its rules are left out, for a condition or because no value is within their bounds. */
  isLeftOut: boolean;
}

interface Dto {
  name: string;
  source: string;
  fields: Record<string, Field>;
}

const nameOf = ({ text }: Sample) => /^\w+/.exec(text)![0];
const call = ({ text }: Sample, options = "") => `@cv.${text.replace(/\$\)$/, `${options})`)}`;

function randomDtos(seed: number, count: number): Dto[] {
  const { below, pick, some } = createRandom(seed);
  const dtos: Dto[] = [];

  function field(key: string, inherited?: Field): [string, Field] {
    const first = pick(DECORATORS);
    const mates = DECORATORS.filter(({ kind, text }) => kind === first.kind || text.startsWith("IsNotEmpty"));
    const samples =
      below(8) === 0 && inherited
        ? []
        : [...new Map([first, ...some(1, () => pick(mates))].map((each) => [nameOf(each), each])).values()];
    const isEach = first.kind !== "array" && below(4) === 0;
    const item = pick(TYPES[first.kind]);
    const type = isEach
      ? pick([`(${item})[]`, `(${item})[]`, `(${item})[] | null`, `(${item})[] | ${item}`, "any"])
      : item;
    const condition = pick([
      "",
      "",
      "",
      "",
      "",
      "@Maybe()",
      "@Maybe()",
      "@Blankable()",
      "@ValidateIf((dto) => dto.b)",
    ]);
    const unread =
      below(6) === 0 ? `@${pick(UNREAD_DECORATORS).replace(/^Is/, "cv.Is")}` : pick(["", "@IsEmail()"]);
    const mark = pick(["!", "!", "?"]);
    const options = isEach ? "{ each: true }" : pick(["", "{ message: () => `${changing}`, always: true }"]);
    const decorators = [condition, unread, ...samples.map((sample) => call(sample, options))].join(" ");
    return [
      `${decorators} ${key}${mark}: ${type};`,
      {
        samples,
        isEach,
        isRequired: samples.length > 0 && mark === "!" && !condition && (inherited?.isRequired ?? true),
        isLeftOut:
          /ValidateIf|Blankable|^(?=.*IsNegative)(?=.*(IsPositive|Min\(0))/.test(decorators) ||
          !!inherited?.isLeftOut,
      },
    ];
  }

  while (dtos.length < count) {
    const name = `Dto${dtos.length}`;
    const [base, second] = dtos.length > 5 && below(2) ? [pick(dtos), pick(dtos)] : [];
    let [heritage, inherited]: [string, Dto["fields"]] = ["", {}];
    if (base && second) {
      const keys = Object.keys(base.fields);
      const optional = Object.entries(base.fields).map(([key, each]) => [
        key,
        { ...each, isRequired: false },
      ]);
      const isApart = keys.every((key) => !second.fields[key]);
      [heritage, inherited] = pick<[string, Dto["fields"]]>([
        [base.name, base.fields],
        [base.name, base.fields],
        [`PartialType(${base.name})`, Object.fromEntries(optional)],
        [`PickType(${base.name}, ["${keys[0]}"])`, { [keys[0]!]: base.fields[keys[0]!]! }],
        [`OmitType(${base.name}, ["${keys[0]}"])`, Object.fromEntries(Object.entries(base.fields).slice(1))],
        isApart
          ? [`IntersectionType(${base.name}, ${second.name})`, { ...base.fields, ...second.fields }]
          : [base.name, base.fields],
      ]);
    }
    const keys = new Set([pick([..."abcd"]), ...some(1, () => pick([..."abcd"]))]);
    const own = [...keys].map((key) => [key, ...field(key, inherited[key])] as const);
    const method = below(4) === 0 ? "save() {}" : "";
    dtos.push({
      name,
      source: `export class ${name} ${heritage && `extends ${heritage}`} { ${own.map(([, text]) => text).join(" ")} ${method} }`,
      fields: { ...inherited, ...Object.fromEntries(own.map(([key, , each]) => [key, each])) },
    });
  }
  return dtos;
}

function projectOf(source: string, options = {}) {
  const project = createProject({
    "tsconfig.json": tsconfig({ experimentalDecorators: true, ...options }),
    "src/dtos.ts": `${PRELUDE}\n${source}`,
  });
  for (const name of ["class-validator", "@nestjs", "@types/validator"])
    project.link(`node_modules/${name}`, installed(name));
  return project;
}

/** The classes of `source`, and the specs of its types with and without the flag. */
async function build(source: string, options = {}) {
  const project = projectOf(source, options);
  const specsWith = async (...flags: string[]) => {
    const { stdout, stderr } = await project.generate(...flags);
    expect(stderr).toBe("");
    return [project.load(), stdout] as const;
  };
  const [[types], [specs, summary]] = [await specsWith(), await specsWith("--constraints")];
  const compilerOptions = {
    target: "es2022",
    module: typescript.ModuleKind.ESNext,
    experimentalDecorators: true,
    useDefineForClassFields: false,
  };
  const { outputText } = typescript.transpileModule(project.read("src/dtos.ts"), { compilerOptions });
  const classes = evaluate(outputText, (name) => (name === "class-validator" ? require(name) : mappedTypes));
  return { project, types, specs, summary, classes };
}

const withAliases = (dtos: Dto[]) =>
  dtos.map(({ name, source }) => `${source} export type Of${name} = ${name};`).join("\n");

/** The keys of the rules that `key` fails. `maxDecimalPlaces` throws on a number such as 1e-7. */
function failures(dto: object, key?: string): string[] {
  try {
    const errors = validateSync(dto).filter(({ property }) => key === undefined || property === key);
    return errors.flatMap(({ constraints }) => Object.keys(constraints ?? { nested: "" }));
  } catch {
    return ["throws"];
  }
}

const keyOf = (sample: Sample) => ({ Length: "islength" })[nameOf(sample)] ?? nameOf(sample).toLowerCase();

async function compare(dtos: Dto[], nearValues: number, options = {}) {
  const { types, specs, classes } = await build(withAliases(dtos), options);
  const { candidates } = createRandom(SEED);
  const wrong = new Map<string, string>();
  const planted = new Set<Sample>();
  let accepted = 0;
  for (const { name, source, fields } of dtos) {
    const [type, spec] = [types[`Of${name}`], specs[`Of${name}`]];
    const make = (values: object) => Object.assign(new classes[name](), values);
    const pools = Object.entries(fields).map(
      ([key, { samples }]) => [key, candidates(samples, nearValues)] as const,
    );
    const fits = (key: string, value: unknown) =>
      failures(make({ [key]: value }), key).length === 0 &&
      !explain(make({ [key]: value }), type).some(({ path }) => path[0] === key);
    const sound = Object.fromEntries(
      pools.map(([key, pool]) => [key, pool.find((value) => fits(key, value))]),
    );
    if (failures(make(sound)).length > 0 || !is(make(sound), type)) continue;

    for (const [key, pool] of pools) {
      const { samples, isEach, isRequired, isLeftOut } = fields[key]!;
      for (const value of pool) {
        const dto = make({ ...sound, [key]: value });
        const [failed, isTaken] = [failures(dto).map((rule) => rule.toLowerCase()), is(dto, spec)];
        const report = (verdict: string) =>
          wrong.set(name, `${verdict} ${key} = ${inspect(value)} in ${source}`);
        if (!is(dto, type)) {
          if (isTaken) report("took, against its type,");
        } else if (failed.length === 0) {
          accepted++;
          if (!isTaken) report("refused");
        } else if (!isLeftOut && (isRequired || (value !== null && value !== undefined))) {
          const items = isEach && Array.isArray(value) ? value : [value];
          for (const sample of samples.filter((each) => failed.includes(keyOf(each)))) {
            const isMissing = value === null || value === undefined;
            if (!isMissing && !sample.bad.some((bad) => items.some((item) => isDeepStrictEqual(item, bad))))
              continue;
            if (isTaken) report(`took, against ${sample.text},`);
            else if (!isMissing) planted.add(sample);
          }
        }
      }
    }
  }
  return { wrong: [...wrong.values()], accepted, planted };
}

test("each rule takes what class-validator takes, and refuses its planted faults", async () => {
  expect(new Set(DECORATORS.map(nameOf))).toEqual(new Set(Object.keys(TABLE)));
  const dtos = DECORATORS.map((sample, index) => ({
    name: `One${index}`,
    source: `export class One${index} { ${call(sample)} a: any }`,
    fields: {
      a: {
        samples: [{ ...sample, good: [...sample.good, ["a", "a"]] }],
        isEach: false,
        isRequired: true,
        isLeftOut: false,
      },
    },
  }));
  const { wrong, accepted, planted } = await compare(dtos, 1000);
  expect(wrong).toEqual([]);
  expect(accepted).toBeGreaterThan(10_000);
  // `IsDefined` has no fault but a missing value.
  expect([...planted].map(({ text }) => text)).toEqual(DECORATORS.slice(1).map(({ text }) => text));
});

test.each([true, false])("so do random classes, with strictNullChecks %s", async (strictNullChecks) => {
  const dtos = randomDtos(SEED + Number(strictNullChecks), 200);
  const { wrong, accepted, planted } = await compare(dtos, 6, {
    strictNullChecks,
    strictPropertyInitialization: false,
  });
  expect(wrong).toEqual([]);
  expect(accepted).toBeGreaterThan(1000);
  expect(planted.size).toBeGreaterThan(25);
});

test("a string of megabytes gets a verdict", async () => {
  const texts = DECORATORS.filter(({ kind }) => kind === "string");
  const { specs } = await build(
    texts
      .map(
        (sample, index) =>
          `export class C${index} { ${call(sample)} a: any } export type T${index} = C${index};`,
      )
      .join("\n"),
  );
  const long = ["a.", '"a@', "a@a.", "\ufe0f", "1"].map(
    (unit) => `${unit.slice(0, -2)}${unit.slice(-2).repeat(4e6)} <`,
  );
  for (const spec of Object.values(specs))
    for (const a of long) expect(is({ a }, spec)).toBeTypeOf("boolean");
});

test("the rules inside a field hold only where class-validator looks", async () => {
  const { specs, classes, summary } = await build(`
export class Inner { @cv.Min(1) n!: number }
export class Outer {
  @ValidateNested() one?: Inner;
  @ValidateNested({ each: true }) many?: Inner[];
  @Maybe() @cv.IsObject() unseen?: Inner;
  bare?: { deep: Inner[] };
  @ValidateIf(() => false) @ValidateNested() spared?: Inner;
  @Maybe() @cv.Min(1, { each: true }) set?: Set<number>;
  @Maybe() @cv.Min(1, { each: true }) map?: Map<string, number>;
}
export type OfOuter = Outer;
export type Wrapped = { inner: Inner };`);
  const verdicts = [0, 1].flatMap((n) => {
    const inner = Object.assign(new classes.Inner(), { n });
    const values = {
      one: inner,
      many: [inner],
      unseen: inner,
      bare: { deep: [inner] },
      spared: inner,
      set: new Set([n]),
      map: new Map([["k", n]]),
    };
    return Object.entries(values).flatMap(([key, value]) => {
      const dto = Object.assign(new classes.Outer(), { [key]: value });
      expect([key, is(dto, specs.OfOuter)]).toEqual([key, failures(dto).length === 0]);
      return is(dto, specs.OfOuter) ? [] : key;
    });
  });
  expect(verdicts).toEqual(["one", "many", "set", "map"]);
  expect(is({ inner: { n: 0 } }, specs.Wrapped)).toBe(false);
  expect(summary).toMatch(/Outer\.unseen has no @ValidateNested[^]*Outer\.bare has no/);
});

test("what is left out is named, and the other rules still hold", async () => {
  const { specs, summary } = await build(`
const ROLES = ["a"];
export class Dto {
  @cv.Min(changing) @cv.Max(5) a!: number;
  @cv.IsIn(ROLES) b!: string;
  @cv.Min(1, { groups: ["create"] }) c!: number;
  @Custom() d!: number;
  @Blankable() @cv.IsEmail() e!: string;
  @cv.ArrayUnique() f!: number[];
  @cv.IsDateString() g?: Date;
  /** @spec int */ @cv.Min(1) h!: number;
}
export type OfDto = Dto;`);
  const dto = { a: 0, b: "b", c: 0, d: 7, e: "e", f: [1, 1], g: new Date(), h: 0 };
  expect([is(dto, specs.OfDto), is({ ...dto, a: 6 }, specs.OfDto)]).toEqual([true, false]);
  for (const words of [
    /@Min\(\) on Dto\.a .*not constant/,
    /@IsIn\(\) on Dto\.b .*not constant/,
    /@Min\(\) on Dto\.c .*groups/,
    /@Custom\(\) on Dto\.d .*custom rule/,
    /@Blankable\(\) on Dto\.e .*all the rules of its field/,
    /@ArrayUnique\(\) on Dto\.f .*no spec/,
    /@IsDateString\(\) on Dto\.g .*another type/,
  ])
    expect(summary).toMatch(words);
});

test("the oldest and the newest TypeScript write the same module, which compiles", async () => {
  const each = DECORATORS.map((sample, index) => `${call(sample)} a${index}: any;`).join("\n");
  const project = projectOf(
    `${withAliases(randomDtos(SEED, 40))}\nclass All { ${each} }\nexport type OfAll = All;`,
  );
  await generateWith(["5.4", "7"], project, "--constraints", "--exact");
  expectToCompile(project, ["5.4", "7"]);
});
