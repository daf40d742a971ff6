import { guard, is } from "argward";
import { beforeAll, expect, test } from "vitest";
import { blame, generated, notesIn, verdict } from "./support/project";

const SOURCE = `import type { Gone } from "./gone";
export interface Line { sku: string; next?: Line }
export class Money { cents = 0; line?: Line; format() {} }
class Secret { n = 0; private key = "" }
class Total { get n() { return 0; } }
interface Hooks { n: number; onDone?: () => void }
interface Bag { n: number; [key: string]: unknown }
interface Partly extends Gone { n: number }
interface Bound { n: number }
export interface Unused { run(): void }
class Mailer { send() {} }
export class Shop {
  constructor(mailer: Mailer) {}
  deep(lines: Map<string, Line[]>, byId: Record<string, Line>) {}
  both(line: Line & { qty: number }, lists: Line[] & { qty: number }[]) {}
  either(filter: { a?: number } | { b?: number }) {}
  open(money: Money, secret: Secret, total: Total, hooks: Hooks, bag: Bag, partly: Partly, error: Error) {}
  generic<T extends Bound>(item: T, patch: Partial<T>, box: { item: T }, ...more: T[]) {}
  branded(id: { n: number; __brand: "id" }) {}
  result(line: Line): Line { return line; }
}`;

let made: Awaited<ReturnType<typeof generated>>;
beforeAll(async () => void (made = await generated({ "src/a.ts": SOURCE }, "--exact", "--returns")));

const more = { n: 1, more: 1 };
const line = { sku: "a", qty: 1 };
const others = [more, more, more, more, more, Object.assign(new Error(), more)];

test.each([
  ["deep", [new Map([["k", [{ sku: "a" }]]]), { k: { sku: "a" } }], "ok"],
  ["deep", [new Map(), { k: { sku: "a", next: line } }], "byId.k.next.qty"],
  ["both", [line, [line]], "ok"],
  ["both", [{ ...line, more: 1 }, []], "line.more"],
  ["either", [{}], "ok"],
  ["either", [{ c: 1 }], expect.stringMatching(/^filter/)],
  ["open", [{ cents: 1, format() {}, more: 1 }, ...others], "ok"],
  ["open", [{ cents: 1, format() {}, line }, ...others], "money.line.qty"],
  ["generic", [more, more, { item: more }, more], "ok"],
  ["generic", [more, more, { item: more, more: 1 }], "box.more"],
  ["branded", [{ n: 1, __brand: "id" }], "ok"],
])("%s with %j: %s", (method, args, places) => {
  expect(verdict(made.specs.Shop[method], ...args)).toEqual(places);
});

test("the spec of a type is closed, and a result is open", () => {
  const { Line, Shop } = made.specs;
  expect([is({ sku: "a" }, Line), is(line, Line)]).toEqual([true, false]);
  const call = (result) => blame(() => guard(() => result, Shop.result)({ sku: "a" }));
  expect([call({ ...line, next: line }), call({})]).toEqual(["ok", ".sku"]);
});

test("the summary names each of the project's types that an argument leaves open", () => {
  const notes = notesIn(made.summary).flatMap(
    (note) => /(\S+) takes other keys.* (\w+)\.$/.exec(note)?.slice(1).join(" ") ?? [],
  );
  expect(notes).toEqual([
    "Line value",
    "Money method",
    "Secret member",
    "Total accessor",
    "Hooks method",
    "Bag signature",
    "Partly known",
    "Bound parameter",
    "Shop.generic(patch) parameter",
    "Shop.both(lists) value",
  ]);
});
