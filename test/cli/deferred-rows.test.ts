// Which rows of a generated table are getters. test/decorators/tables has what the library does with those.
import { guardAll, SpecError } from "argward";
import { expect, test } from "vitest";
import { generated } from "./support/project";
import { compile } from "./support/tsc";

const SOURCE = `import "argward";
declare module "argward" { interface Types { sku: string } }
export interface Order { lines: Line[]; next?: Order }
export interface Line { /** @spec sku */ sku: string }
export class Shop {
  find(/** @spec uuid */ id: string) {}
  static open(at: Date) {}
  move({ x }: { x: number }, { y }: { y: number }) {}
  "in quotes"(id: string) {}
  place(order: Order) {}
  close() {}
  set total(cents: number) {}
}
export const mail = { send(to: string) {} };`;

const gettersOf = (table) =>
  Object.keys(table).filter((key) => Object.getOwnPropertyDescriptor(table, key).get);

test("a row waits, unless it could fail or is read at once anyway", async () => {
  const { project } = await generated({ "src/a.ts": SOURCE });
  const specs = project.load();
  expect(gettersOf(specs.Shop).sort()).toEqual(["find", "in quotes", "move", "static open"]);
  expect(gettersOf(specs.mail)).toEqual([]);
  expect(() => guardAll(project.import("src/a.ts").Shop, specs.Shop)).toThrow(SpecError);
  expect(compile(project.folder)).toEqual([]);
});
