import { describe, expect, test } from "vitest";
import { createGuards, GuardError, lazy } from "argward";
import { thrown } from "../../support/thrown";

/** A value that does not fit `{ id: int }` when it is first read, and fits from then on. */
function mending() {
  let reads = 0;
  return {
    get id() {
      return reads++ ? 1 : "";
    },
  };
}

describe.each([true, false])("with jit: %s", (jit) => {
  const { guard } = createGuards({ jit });
  const echo = (given) => given;

  test("a failed check stands, though a second look would pass", async () => {
    const later = guard(async () => {}, [{ id: "int" }]);
    await expect(later(mending())).rejects.toThrow("changed while it was being checked");
    expect(() => guard(echo, { returns: { id: "int" } })(mending())).toThrow("changed while");
  });

  test("an async function with a rule takes good arguments and refuses bad ones", async () => {
    const later = guard(async (n) => n, { args: ["int"], requires: [Boolean, "some"] });
    await expect(later(1)).resolves.toBe(1);
    await expect(later("1")).rejects.toBeInstanceOf(GuardError);
  });

  test("a recursive return spec follows a cycle, and stops at maxDepth", () => {
    const nest = lazy(() => [nest]);
    const loop = [];
    loop.push(loop);
    const guarded = guard(echo, { returns: nest, maxDepth: 2 });
    expect(guarded(loop)).toBe(loop);
    expect(() => guarded([[[]]])).toThrow("at most 2 levels deep");
  });

  test("what the test of a promised result throws is a rejection", async () => {
    const own = new Error("no then");
    const hostile = {
      get then() {
        throw own;
      },
    };
    await expect(guard(echo, { returns: "promise" })(hostile)).rejects.toBe(own);
  });

  test("new throws, though a call would reject", () => {
    const Guarded = guard(function () {}, { args: ["int"], returns: "promise" });
    expect(thrown(() => new Guarded("1")).kind).toBe("argument");
  });

  test("in report mode, only the first broken rule for a result is reported", () => {
    const reports = [];
    const { ensures } = createGuards({ jit, mode: "report", report: (error) => reports.push(error.message) });
    class Store {
      @ensures((found) => found, "found")
      @ensures((found) => found.id, "has an id")
      find() {
        return null;
      }
    }
    expect([new Store().find(), reports]).toEqual([null, [expect.stringContaining('"found"')]]);
  });

  test("a function whose name is no string is anonymous, unless it has one of its own", () => {
    const remote = (body) => new Proxy(body, { get: (real, key) => (key === "name" ? {} : real[key]) });
    const nameless = () => {};
    delete nameless.name;
    const targets = [echo, nameless].map((body) => thrown(guard(remote(body), ["int"])).target);
    expect(targets).toEqual(["echo", "anonymous"]);
  });
});

test("a method that is hot already takes the options that its class gets later", () => {
  const { args, guardAll } = createGuards();
  class Counter {
    @args("int") add() {}
  }
  for (let call = 0; call < 40; call++) new Counter().add(1, "extra");
  guardAll(Counter, {}, { exact: true });
  expect(thrown(() => new Counter().add(1, "extra")).kind).toBe("arity");
});

test("under exact, a method with a spec for one parameter takes all that it declares", () => {
  const { arg } = createGuards({ exact: true });
  class Counter {
    @arg(0, "int") add(count, note) {
      return [count, note];
    }
  }
  expect(new Counter().add(1, "note")).toEqual([1, "note"]);
  expect(thrown(() => new Counter().add(1, "note", "extra")).kind).toBe("arity");
});
