import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { anyOf, createGuards, exact, lazy, nullable, optional, where } from "argward";
import { canGenerate } from "../../src/engine/codegen/compile";
import { tuning } from "../../src/engine/run";
import { parse } from "../../src/spec/read/parse";

vi.mock("../../src/spec/read/parse", { spy: true });
// The setup file has loaded the parser already, and the spy needs a fresh graph of modules.
vi.hoisted(() => vi.resetModules());

const MANY = 200;
const repeat = (action, times = MANY) => Array.from({ length: times }, action);

describe("a string is parsed once", () => {
  beforeEach(() => {
    parse.mockClear();
  });

  test("whichever function meets it, alone or inside a literal", () => {
    const { is, check, explain, predicate, guard } = createGuards();
    repeat(() => {
      is([1], "int[]");
      check([1], "int[]");
      explain([""], "int[]");
      predicate("int[]");
      guard(() => {}, "int[]");
      is({ ids: [1] }, { ids: "int[]" });
    });
    expect(parse).toHaveBeenCalledOnce();
  });

  test("until very many others have pushed it out", () => {
    const { is } = createGuards();
    repeat((_, index) => is(index, `int{${index},}`), 5000);
    parse.mockClear();
    expect(is(0, "int{0,}")).toBe(true);
    expect(parse).toHaveBeenCalledOnce();
  });
});

describe("code is generated", () => {
  const { coldChecks } = tuning;
  let generated;

  beforeEach(() => {
    tuning.coldChecks = 32;
    generated = 0;
    const construct = (target, given) => (generated++, new target(...given));
    vi.stubGlobal("Function", new Proxy(Function, { construct }));
  });

  afterEach(() => {
    tuning.coldChecks = coldChecks;
    vi.unstubAllGlobals();
  });

  const shape = { ids: "int[]" };

  test.each([
    ["a string", () => "{ ids: int[] }"],
    ["an object that is kept", () => shape],
    ["an inline shape", () => ({ ids: "int[]" })],
    ["an inline array", () => [shape]],
    ["inline combinators", () => optional(nullable(anyOf(exact(shape), "int[]")))],
    ["an inline shape with a pattern", () => ({ ids: /a/ })],
    ["an inline shape with a class", () => ({ at: Date })],
  ])("once for %s that is used often, where the platform allows it", (_, write) => {
    const { is } = createGuards();
    is({ ids: [] }, write());
    expect(generated).toBe(0);
    repeat(() => is({ ids: [] }, write()));
    expect(generated).toBe(canGenerate() ? 1 : 0);
  });

  test.each([
    ["a shape with a test", () => ({ ids: optional(where(() => true)) })],
    ["a pattern", () => /a/],
    ["lazy()", () => lazy(() => shape)],
  ])("never for %s written inline", (_, write) => {
    const { is, explain } = createGuards();
    repeat(() => [is({ ids: [] }, write()), explain({ ids: [] }, write())]);
    expect(generated).toBe(0);
  });

  test("never for a string that is used once", () => {
    const { is } = createGuards();
    repeat((_, index) => is([], `int[]{${index}}`));
    expect(generated).toBe(0);
  });

  test("never under jit: false", () => {
    const { is, predicate, signatures } = createGuards({ jit: false });
    const [fits, read] = [predicate(shape), signatures({ shape })];
    repeat(() => [is({}, shape), fits({}), read.match([{}])]);
    expect(generated).toBe(0);
  });
});
