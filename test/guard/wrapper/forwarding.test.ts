import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { guard } from "argward";
import { optimiser } from "../../../src/guard/wrapper/forwarding";

describe.each([false, true])("where the optimiser needs `call`: %s", (needsCall) => {
  const usual = optimiser.needsCall;
  beforeEach(() => void (optimiser.needsCall = needsCall));
  afterEach(() => void (optimiser.needsCall = usual));

  test("the body and each rule get the receiver and just the arguments given", () => {
    const seen = [];
    function note(...given) {
      return seen.push([this, ...given]) > 0;
    }
    const guarded = guard(note, {
      args: ["int?", "int?", "int?"],
      requires: [note, "a"],
      ensures: [note, "b"],
    });
    for (let count = 0; count < 6; count++) {
      const given = [1, 2, undefined, 4, 5].slice(0, count);
      seen.length = 0;
      guarded.call("receiver", ...given);
      expect(seen).toEqual([
        ["receiver", ...given],
        ["receiver", ...given],
        ["receiver", true, ...given],
      ]);
    }
  });

  test("so does a rule for the result of an async function", async () => {
    const seen = [];
    const ensures = [(...given) => seen.push(given), "noted"];
    const guarded = guard(async () => "result", { args: ["int?", "int?"], ensures });
    const calls = [[], [1], [1, undefined], [1, 2, 3]];
    for (const given of calls) await guarded(...given);
    expect(seen).toEqual(calls.map((given) => ["result", ...given]));
  });

  test("a body's own `call` is not used", () => {
    const body = Object.assign((count) => count, { call: () => "wrong" });
    expect(guard(body, ["int"])(1)).toBe(1);
  });
});
