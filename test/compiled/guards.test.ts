import "reflect-metadata";
import * as argward from "argward";
import { check, guard, guardAll, guarded, GuardError, is, isGuardError } from "argward/compiled";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { whilePolluted } from "../cli/support/awkward-values";
import { generateBoth } from "../cli/support/both-modules";
import { createProject } from "../cli/support/project";
import { compile } from "../cli/support/tsc";
import { thrown } from "../support/thrown";

const project = createProject({
  "src/types.ts": `
    export interface Point { /** @spec number{-90,90} */ lat: number }
    export function move(to: Point, ...names: string[]): unknown { return to; }
    export function index(places: Record<string, Point>): void {}
    export async function load(id: number): Promise<string> { return ""; }
    export function pick(id: number): number;
    export function pick(name: string): number;
    export function pick(key: unknown) { return 1; }
    export class Route {
      constructor(name: string) {}
      add(stop: Point): unknown { return this; }
      static of(name: string): unknown { return this; }
      set speed(value: number) {}
      private plan() {}
    }
    export const maps = { count: 0, draw(at: Point): void {} };`,
});
const { specs, checks } = await generateBoth(project, "--returns");

const makeRoute = () =>
  class Route {
    static kind = "route";
    static field = () => {};
    add(stop) {
      return stop.lat;
    }
    static of(_name) {
      return this;
    }
    set speed(_value) {}
    plan() {}
  };

describe("a guarded function", () => {
  test("keeps this, its name, its length, its own properties and its metadata", () => {
    const { move } = {
      move(to, _other) {
        return [this, to];
      },
    };
    Object.assign(move, { call: "own", [Symbol.for("mark")]: 1 });
    Reflect.defineMetadata("role", "admin", move);
    const checked = guard(move, checks.move);
    expect(Reflect.apply(checked, "me", [{ lat: 1 }])).toEqual(["me", { lat: 1 }]);
    expect(Object.getOwnPropertyDescriptors(checked)).toEqual(Object.getOwnPropertyDescriptors(move));
    expect(Reflect.getMetadata("role", checked)).toBe("admin");
  });

  test("rejects if it is async, and does not run", async () => {
    const body = vi.fn();
    const checked = guard(async () => body(), checks.move);
    await expect(checked({})).rejects.toThrow("anonymous(): to.lat must be");
    expect(body).not.toHaveBeenCalled();
    expect(checked[Symbol.toStringTag]).toBe("AsyncFunction");
  });

  test("has its result checked, and what that resolves to", async () => {
    expect(await guard(() => Promise.resolve("a"), checks.load)(1)).toBe("a");
    await expect(guard(() => Promise.resolve(1), checks.load)(1)).rejects.toMatchObject({ kind: "return" });
    expect(thrown(() => guard(() => "1", checks.pick)(1)).kind).toBe("return");
  });

  test("takes a call that fits any overload", () => {
    const pick = guard(() => 1, checks.pick);
    expect([pick(1), pick("a"), thrown(() => pick(null)).kind]).toEqual([1, 1, "overload"]);
  });

  test("may be a class, whose statics stay one with the original", () => {
    const Route = makeRoute();
    const Checked = guard(Route, checks.Route_constructor);
    Checked.kind = "changed";
    class Sub extends Checked {}
    expect([new Checked("a") instanceof Route, new Sub("a") instanceof Sub, Route.kind]).toEqual([
      true,
      true,
      "changed",
    ]);
    expect(() => new Sub(1)).toThrow("Route(): name must be a string (received a number)");
  });
});

describe("an error", () => {
  const move = (options?) =>
    guard(
      function move() {
        return "ran";
      },
      checks.move,
      options,
    );

  test("is a GuardError to the main entry, with the fields of its errors", () => {
    const error = thrown(() => move()({ lat: 91 }, 1));
    const [first] = thrown(() => argward.guard(() => {}, specs.move)({ lat: 91 }, 1)).issues;
    expect(error).toBeInstanceOf(argward.GuardError);
    expect(isGuardError(JSON.parse(JSON.stringify(error)))).toBe(true);
    expect(JSON.parse(JSON.stringify(error))).toEqual({
      name: "GuardError",
      code: "ERR_ARGWARD",
      message: "move(): to.lat must be a number from -90 to 90 (received a number)",
      kind: "argument",
      target: "move",
      issues: [{ ...first, received: "a number" }],
    });
  });

  test("holds no value, and no key can fill a log or start a line in it", () => {
    const error = thrown(() =>
      guard(() => {}, checks.index)({ [`a\n\u2028\x1b${"b".repeat(9999)}`]: "secret" }),
    );
    expect(error.message).toMatch(/^[ -~]{1,320}$/);
    expect(JSON.stringify(error)).not.toContain("secret");
  });

  test("is made by the class or the factory that is given", () => {
    class RouteError extends TypeError {}
    expect(() => move({ error: RouteError, name: "go" })()).toThrow(
      new RouteError('go(): to must be an object with the key "lat" (received undefined)'),
    );
    const failure = thrown(() => move({ error: (failure) => failure })(1, 2));
    expect([Object.keys(failure), failure.values]).toEqual([
      ["message", "kind", "target", "issues"],
      [1, 2],
    ]);
    for (const nothing of [undefined, null, false, ""])
      expect(() => move({ error: () => nothing })()).toThrow(GuardError);
  });

  test('is reported in "report" mode, and there is none in "off" mode', () => {
    const report = vi.fn(() => "ignored");
    expect([move({ mode: "report", report })(), move({ mode: "off" })()]).toEqual(["ran", "ran"]);
    expect(report.mock.calls).toEqual([[expect.any(GuardError)]]);
    expect(() => check({}, checks.Point, { mode: "off", name: "home" })).toThrow(/^home\.lat must be/);
  });

  test("is switched off by no application, polluted prototype or misspelt option", () => {
    argward.configure({ mode: "off" });
    onTestFinished(() => argward.configure({ mode: "throw" }));
    let error;
    whilePolluted({ mode: "off", outside: () => () => {}, get: 1 }, () => (error = thrown(move({}))));
    expect(error).toBeInstanceOf(GuardError);
    expect(move({ mode: "of" })).toThrow(GuardError);
    expect(() => move({ exact: true })).toThrow('Unknown option "exact".');
  });
});

describe("a table", () => {
  test("guards methods, statics and setters in place, and leaves their descriptors as they were", () => {
    const Route = makeRoute();
    expect(guardAll(Route, checks.Route)).toBe(Route);
    expect([new Route().add({ lat: 1 }), Route.of("a"), Object.keys(Route.prototype)]).toEqual([
      1,
      Route,
      [],
    ]);
    expect(() => new Route().add({})).toThrow("Route.add(): stop.lat");
    expect(() => Route.of(1)).toThrow("Route.of(): name");
    expect(() => (new Route().speed = "1")).toThrow("Route.speed(): value");
  });

  test("does so as a decorator, and for inherited methods, without changing the base", () => {
    const Base = makeRoute();
    @guarded({ specs: checks.Route, name: "Tour" })
    class Sub extends Base {}
    expect(() => new Sub().add({})).toThrow("Tour.add(): stop.lat");
    expect(new Base().add({})).toBeUndefined();
  });

  test.each([
    ["add", { ...checks.Route, add: undefined }, "not compiled"],
    ["gone", { ...checks.Route, gone: checks.move }, '"gone"'],
    ["plan", { add: checks.move, "static of": false }, '"plan"'],
    ["static of", { add: checks.move, plan: false }, '"static of"'],
  ])("that is wrong at %s is refused, and nothing is changed", (_key, table, words) => {
    const Route = makeRoute();
    expect(() => guardAll(Route, table)).toThrow(words);
    expect(new Route().add({})).toBeUndefined();
  });

  test("makes a new object, which shares its state with the original", () => {
    const maps = {
      count: 0,
      draw() {
        this.count++;
      },
    };
    const checked = guardAll(maps, checks.maps);
    checked.draw({ lat: 1 });
    maps.draw();
    expect([checked.count, maps.count, Object.keys(checked)]).toEqual([2, 2, ["count", "draw"]]);
    expect(() => checked.draw()).toThrow("draw(): at");
  });
});

describe("a spec of the other entry", () => {
  test("is refused at run time, with the right import", () => {
    const uses = ({ guard, guardAll, is, check }, { move, Route, Point }) =>
      [
        () => guard(() => {}, move),
        () => guardAll(makeRoute(), Route),
        () => is({}, Point),
        () => check({}, Point),
      ].map((use) => /^SpecError: .*import from (".*?")/.exec(thrown(use))?.[1]);
    expect(uses(argward, checks)).toEqual(Array(4).fill('"argward/compiled"'));
    expect(uses({ guard, guardAll, is, check }, specs)).toEqual(Array(4).fill('"argward"'));
    expect(() => argward.is({ at: {} }, { at: checks.Point })).toThrow('"argward/compiled"');
    expect(() => is({}, checks.move)).toThrow(argward.SpecError);
    expect(() => guard(() => {}, checks.Point)).toThrow(argward.SpecError);
  });

  test("is refused by the compiler, which also narrows", () => {
    const wrong = [
      "guard(types.move, $.move)",
      "guardAll(types.Route, $.Route)",
      "is(1, $.Point)",
      "check(1, $.Point)",
    ];
    project.write(
      "src/main.ts",
      `import * as argward from "argward"; import * as compiled from "argward/compiled";
      import * as types from "./types"; import * as specs from "./specs.gen"; import * as checks from "./checks.gen";
      export const lat = (value: unknown): number => compiled.is(value, checks.Point) ? value.lat : compiled.check(value, checks.Point).lat;
      ${wrong
        .map(
          (call) => `compiled.${call.replace("$", "checks")};
      // @ts-expect-error
      compiled.${call.replace("$", "specs")};
      // @ts-expect-error
      argward.${call.replace("$", "checks")};`,
        )
        .join("\n")}`,
    );
    expect(compile(project.folder)).toEqual([]);
  });
});
