// ts-json-schema-generator and ajv say which values follow which tags.
import { inspect, isDeepStrictEqual } from "node:util";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { is } from "argward";
import { createGenerator } from "ts-json-schema-generator";
import { expect, test } from "vitest";
import { createProject, tsconfig } from "../../../cli/support/project";
import { createRandom, SEED } from "./random";
import { type Sample, TAGS, UNREAD_TAGS } from "./samples";

/** A type, with the tags that its value at `key` follows. */
interface Trial {
  source: string;
  samples: Sample[];
  isList: boolean;
}

const TYPES = {
  string: ["string", "string", "string | null", "string | number", "string | undefined", "unknown"],
  number: ["number", "number", "number | null", "string | number", "any"],
  array: ["string[]", "readonly number[]", "string[] | null", "string | string[]"],
  other: [],
};

const nameOf = ({ text }: Sample) => text.split(" ")[0];
const comment = (tags: string[]) =>
  `\n/**\n * Words about it.\n${tags.map((tag) => ` * ${tag}\n`).join("")} */\n`;

function randomTrials(seed: number, count: number): Trial[] {
  const { below, pick, some } = createRandom(seed);
  return Array.from({ length: count }, (_, index) => {
    const first = pick(TAGS);
    const mates = TAGS.filter(({ kind }) => kind === first.kind);
    const samples = [
      ...new Map([first, ...some(2, () => pick(mates))].map((each) => [nameOf(each), each])).values(),
    ];
    const unread = some(1, () => pick(UNREAD_TAGS)).filter(
      (tag) => !samples.some((each) => tag.startsWith(nameOf(each)!)),
    );
    const tags = [...samples.map(({ text }) => text), ...unread];
    const type = pick(TYPES[first.kind]);
    const [name, base, alias] = ["T", "Base", "Alias"].map((start) => start + index);
    // The tool loses the tags of an alias when it takes `undefined` out of it.
    const isOnAlias = below(2) === 0 && !type.includes("undefined");
    const isList = isOnAlias && below(3) === 0;
    const written = isList
      ? pick([`${alias}[]`, `ReadonlyArray<${alias}>`])
      : pick([alias, `${alias} | null`, `Box<${alias}>["item"]`]);
    const member = isOnAlias
      ? `a${pick(["", "?"])}: ${written}`
      : `${comment(tags)}a${pick(["", "?"])}: ${type}`;
    const derived = pick([
      `type ${name} = ${base};`,
      `interface ${name} extends ${base} { c?: 1 }`,
      `type ${name} = Partial<${base}>;`,
      `type ${name} = Pick<${base}, "a">;`,
      `type ${name} = Omit<${base}, "b"> & { c?: 1 };`,
    ]);
    const source = `${isOnAlias ? `${comment(tags)}export type ${alias} = ${type};` : ""}
export interface ${base} { ${member}; b?: 1 }
export ${derived}`;
    return { source, samples, isList };
  });
}

async function compare(trials: Trial[], nearValues: number, options = {}) {
  const project = createProject({
    "tsconfig.json": tsconfig(options),
    "src/types.ts": `interface Box<T> { item: T }\n${trials.map(({ source }) => source).join("\n")}`,
  });
  await project.generate();
  const types = project.load();
  expect((await project.generate("--constraints")).stderr).toBe("");
  const specs = project.load();
  const generator = createGenerator({
    path: project.path("src/types.ts"),
    tsconfig: project.path("tsconfig.json"),
    additionalProperties: true,
    skipTypeCheck: true,
  });
  const ajv = addFormats(new Ajv({ strict: false, validateSchema: false }));

  const { candidates } = createRandom(SEED);
  const wrong = new Map<string, string>();
  const planted = new Set<string>();
  let accepted = 0;
  for (const [index, { source, samples, isList }] of trials.entries()) {
    const validate = ajv.compile(generator.createSchema(`T${index}`));
    for (const value of candidates(samples, nearValues)) {
      const given = value === undefined ? {} : { a: value };
      const isTaken = is(given, specs[`T${index}`]);
      const report = (verdict: string) => wrong.set(source, `${verdict} ${inspect(value)} for ${source}`);
      if (!is(given, types[`T${index}`])) {
        if (isTaken) report("took, against its type,");
      } else if (validate(given)) {
        accepted++;
        if (!isTaken) report("refused");
      } else {
        const items = isList && Array.isArray(value) ? value : [value];
        const broken = samples.filter(({ bad }) =>
          bad.some((fault) => items.some((item) => isDeepStrictEqual(item, fault))),
        );
        if (broken.length > 0 && isTaken) report("took");
        for (const { text } of broken) planted.add(text);
      }
    }
  }
  return { wrong: [...wrong.values()], accepted, planted };
}

test("each tag takes what ajv takes, and refuses its planted faults", async () => {
  const trials = TAGS.map((sample, index) => ({
    source: `export interface T${index} {${comment([sample.text])}a: unknown }`,
    samples: [sample],
    isList: false,
  }));
  const { wrong, accepted, planted } = await compare(trials, 5000);
  expect(wrong).toEqual([]);
  expect(accepted).toBeGreaterThan(25_000);
  expect([...planted]).toEqual(TAGS.map(({ text }) => text));
});

test.each([true, false])("so do random types, with strictNullChecks %s", async (strictNullChecks) => {
  const options = { strictNullChecks, strictPropertyInitialization: false };
  const { wrong, accepted, planted } = await compare(
    randomTrials(SEED + Number(strictNullChecks), 150),
    20,
    options,
  );
  expect(wrong).toEqual([]);
  expect(accepted).toBeGreaterThan(500);
  expect(planted.size).toBeGreaterThan(TAGS.length - 6);
});
