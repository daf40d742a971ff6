import { afterEach, expect, test, vi } from "vitest";
import { freshCopy } from "../../support/fresh-copy";

// test/integration/compat runs the like on the real workerd.

const BAN = new EvalError("Code generation from strings disallowed");

afterEach(async () => {
  // Lifts the ban.
  await freshCopy();
  vi.unstubAllGlobals();
});

/** Defines all that can generate code. `calls` then uses each often, once the platform has begun to refuse. */
async function load({ userAgent = "Cloudflare-Workers", options = {}, isAlwaysBanned = false }) {
  let isBanned = isAlwaysBanned;
  const { argward, sources } = await freshCopy(() => isBanned && BAN);
  vi.stubGlobal("navigator", { userAgent });
  const { args, guard, guardAll, predicate, signatures } = argward.createGuards(options);
  class Service {
    @args({ ofMethod: "int" })
    take(given) {
      return given;
    }
  }
  class Listed {
    take(_given) {}
  }
  guardAll(Listed, {
    get take() {
      return [{ ofRow: "int" }];
    },
  });
  const guarded = guard(
    (given) => given,
    [{ ofGuard: "int", rare: ["string", argward.rest({ inRest: "int" })] }],
  );
  const fits = predicate({ ofPredicate: "int" });
  const read = signatures({ ofSignature: "int" });
  await Promise.resolve().then().then();
  isBanned = true;
  const atLoad = sources.join();
  const attempts = sources.length;
  for (let id = 0; id < 50; id++) {
    expect(new Service().take({ ofMethod: id })).toEqual({ ofMethod: id });
    expect(guarded({ ofGuard: id, rare: ["", { inRest: id }] }).ofGuard).toBe(id);
    new Listed().take({ ofRow: id });
    expect([fits({ ofPredicate: id }), fits({})]).toEqual([true, false]);
    expect(read([id]).values).toEqual({ ofSignature: id });
  }
  expect(() => new Service().take({})).toThrow(argward.GuardError);
  expect(() => guarded({ ofGuard: 1, rare: ["", {}] })).toThrow(argward.GuardError);
  return { atLoad, attempts, later: sources.length - attempts };
}

const KEYS = ["ofMethod", "ofRow", "ofGuard", "inRest", "ofPredicate", "ofSignature"];

test("on workerd, all code is generated while the module loads", async () => {
  const { atLoad, later } = await load({});
  expect(KEYS.filter((key) => atLoad.includes(key))).toEqual(KEYS);
  expect(later).toBe(0);
});

test("anywhere else, no check is generated before it is hot", async () => {
  const { atLoad, later } = await load({ userAgent: "Mozilla/5.0" });
  expect(KEYS.filter((key) => atLoad.includes(key))).toEqual([]);
  expect(later).toBe(1);
});

test("jit: false makes no attempt on workerd either", async () => {
  expect(await load({ options: { jit: false } })).toMatchObject({ attempts: 0, later: 0 });
});

test("a workerd that refuses while it loads sees one attempt", async () => {
  expect(await load({ isAlwaysBanned: true })).toMatchObject({ attempts: 1, later: 0 });
});
