// A field that no constructor sets is required, and only an instance of an entity may lack it.
import { explain } from "argward";
import { toJsonSchema } from "argward/schema";
import { beforeAll, describe, expect, test } from "vitest";
import { generated, notesIn, tsconfig } from "./support/project";

const PRELUDE = `declare function Entity(...args: any[]): any;
declare function PickType<T, K extends keyof T>(from: new () => T, keys: K[]): new () => Pick<T, K>;
const Saving = <B extends new (...args: any[]) => {}>(base: B) => class extends base { save() {} };
class Transfer { id!: number }
@Entity() class Author { id!: number }
import type { Compiled } from "./compiled";
/** @spec int */
type Count = number;`;

/** Each class has a number `id`, and is the type under test unless the row gives another. */
type Row = [declaration: string, type?: string];

const ALWAYS: Row[] = [
  ["class X { id!: number }"],
  ["class X { declare id: number }"],
  ["class X { @Entity() readonly id!: number }"],
  ["class X { accessor id!: number }"],
  ["class X<T> { id!: T }", "X<number>"],
  ["class X extends Transfer {}"],
  ["abstract class X { abstract id: number; save() {} }"],
  ["class X { id!: number; static from() {} get text() { return ''; } }"],
  ["@Entity() class X { /** @spec int */ id!: number }"],
  ["class X { /** @spec int */ id!: number; save() {} }"],
  ["class X { id!: number; constructor() { this.id = 1; } save() {} }"],
  ["class X extends Author { constructor() { super(); this.id = 1; } }"],
  [
    "class X0 { constructor(public id: number | string) {} } class X extends X0 { declare id: number; save() {} }",
  ],
  ["class X extends PickType(Author, ['id']) {}"],
  ["declare class X { id: number }"],
  ["type X = Readonly<Transfer>"],
  ["type X = Omit<Transfer, 'other'> & { other?: 1 }"],
  ["interface X extends Transfer {}"],
];

const ENTITIES: Row[] = [
  ["@Entity() class X { id!: number }"],
  ["class X { declare id: number; save() {} }"],
  ["class X { id!: Count; private save() {} }"],
  ["@Entity() class X<T> { id!: T }", "X<number>"],
  ["@Entity() class X extends Transfer {}"],
  ["@Entity() class X extends Transfer {}", "Readonly<Omit<X, 'other'>>"],
  ["class X0 { save() {} } class X extends X0 { id!: number }"],
  ["class X extends Author {}"],
  ["class X extends Saving(Transfer) {}"],
  ["@Entity() class X { id!: number } interface X1 extends X {}", "X1"],
  ["@Entity() class X { id!: number }", "X & { other?: 1 }"],
  ["class X extends Compiled {}"],
];

const WITHOUT_THE_CHECK = {
  always: [
    ["class X { id: number }"],
    ["class X { id: number; constructor(id: number) { this.id = id; } save() {} }"],
    ["class X { id: number; constructor(a: 1) { if (a) { this.id = 1; } else this.id = 2; } save() {} }"],
  ] as Row[],
  entities: [
    ["@Entity() class X { id: number }"],
    ["class X { id: number; constructor(id?: number) { if (id) this.id = id; } save() {} }"],
    ["class X { id: number; constructor(id?: number) { if (!id) return; this.id = id; } save() {} }"],
    ["class X { id: number; constructor() { const later = () => { this.id = 1; }; } save() {} }"],
  ] as Row[],
};

class Instance {
  save() {}
}

describe.each([
  { strictPropertyInitialization: true, always: ALWAYS, entities: ENTITIES },
  { strictPropertyInitialization: false, ...WITHOUT_THE_CHECK },
])("with strictPropertyInitialization: $strictPropertyInitialization", ({ always, entities, ...options }) => {
  const rows = [...always, ...entities];
  let made: Awaited<ReturnType<typeof generated>>;
  beforeAll(async () => {
    const lines = rows.map(([declaration, type = "X"], index) =>
      `${declaration}; export type T${index} = (${type})[];`.replaceAll("X", `X${index}_`),
    );
    made = await generated({
      "tsconfig.json": tsconfig(options),
      "src/compiled.d.ts": "export declare class Compiled { id: number }",
      "src/a.ts": [...lines, PRELUDE].join("\n"),
    });
  });

  function judge(row: Row) {
    const index = rows.indexOf(row);
    const faultsOf = (value: object) =>
      explain([value], made.specs[`T${index}`]).map(({ code, path }) => `${code} ${path.join(".")}`);
    expect(faultsOf({ id: 1, save() {} })).toEqual([]);
    expect(faultsOf({ save() {} })).toEqual(["missing 0.id"]);
    expect(faultsOf(Object.assign(new Instance(), { id: "1" }))).toEqual(["type 0.id"]);
    return {
      instance: faultsOf(new Instance()),
      notes: notesIn(made.summary).filter(
        (note) => note.startsWith(`src/a.ts:${index + 1}:`) && /entity/.test(note),
      ),
    };
  }

  test.each(always.map((row) => [row.join(" as "), row] as const))("required: %s", (_, row) => {
    expect(judge(row)).toEqual({ instance: ["missing 0.id"], notes: [] });
  });

  test.each(entities.map((row) => [row.join(" as "), row] as const))(
    "an instance may lack it: %s",
    (_, row) => {
      expect(judge(row)).toEqual({
        instance: [],
        notes: [expect.stringMatching(/: X\d+_ may be an entity/)],
      });
    },
  );

  test("a JSON Schema requires the field, in an entity too", () => {
    for (const index of [0, always.length]) {
      const { items } = toJsonSchema(made.specs[`T${index}`]);
      expect(items).toEqual({ type: "object", properties: { id: { type: "number" } }, required: ["id"] });
    }
  });
});

test("under exactOptionalPropertyTypes, the summary names the optional keys that still take undefined", async () => {
  const { specs, summary } = await generated({
    "tsconfig.json": tsconfig({ exactOptionalPropertyTypes: true }),
    "src/a.ts": `export interface User { nick?: string; age?: number | undefined; extra?: unknown }
      export type Patch = Partial<{ name: string }>;
      export type Pair = [string, number?];
      export function find(text?: string) {}`,
  });
  expect(explain({ nick: undefined }, specs.User)).toEqual([]);
  expect(notesIn(summary)).toEqual(
    ["1:25: User.nick", "2:37: Patch.name", "3:19: Pair"].map(
      (subject) => `src/a.ts:${subject} may hold undefined, though exactOptionalPropertyTypes is on.`,
    ),
  );
});
