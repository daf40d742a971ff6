import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import {
  annotate,
  anyOf,
  createGuards,
  guard,
  GuardError,
  instanceOf,
  lazy,
  not,
  returns,
  where,
} from "argward";

let warn;
beforeEach(() => void (warn = vi.spyOn(console, "warn").mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

describe("on an async function", () => {
  test.each([
    "assigned",
    "object",
    "object | null",
    "truthy",
    not("null"),
    where(() => true),
    lazy(() => "object"),
    z.object({ id: z.number().optional() }),
  ])("a spec that sees only the promise gives one warning, and its verdict stays", async (spec) => {
    const find = guard(async () => null, { returns: spec, name: "find" });
    expect([await find(), await find()]).toEqual([null, null]);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/find\(\).*Promise<T>/)]]);
  });

  test.each([
    "any",
    "promise",
    "promise?",
    "Promise<int> | object",
    Promise,
    instanceOf(Promise),
    { then: "function" },
    { then: "function?" },
    anyOf("promise", "object"),
    z.unknown().refine((value) => value.then.call),
  ])("a spec that means the promise gives none", (spec) => {
    guard(async () => 1, { returns: spec });
    expect(warn).not.toHaveBeenCalled();
  });

  test("further decorators and instances do not repeat the warning", () => {
    const { args, guarded } = createGuards();
    @guarded({ exact: true })
    class Users {
      @args("int")
      @returns("object")
      async find() {}
      @returns("object")
      load = async () => {};
    }
    expect([new Users(), new Users()]).toHaveLength(2);
    expect(warn).toHaveBeenCalledTimes(2);
  });
});

describe("under Promise<T>", () => {
  const checked = guard((result) => result, { returns: "Promise<int>" });

  test("a promise keeps its own members, live", async () => {
    const request = Object.assign(Promise.resolve("1"), {
      state: "open",
      cancel() {
        this.state = "cancelled";
      },
    });
    const result = checked(request);
    result.cancel();
    expect([request.state, result.state]).toEqual(["cancelled", "cancelled"]);
    await expect(result).rejects.toBeInstanceOf(GuardError);
  });

  test("a subclass keeps its methods, with their private state", async () => {
    class Request extends Promise {
      #id = 7;
      id() {
        return this.#id;
      }
    }
    const result = checked(Request.resolve(1));
    expect([result.id(), await result]).toEqual([7, 1]);
  });

  test("a promise with members of its own gets no copy of the usual ones", () => {
    class Request extends Promise {
      then(...given) {
        return super.then(...given);
      }
      abort() {}
    }
    expect(Object.getOwnPropertyNames(checked(Request.resolve(1)))).toEqual(["abort"]);
  });

  test("another thenable keeps abort, and gains no cancel", () => {
    const result = checked({ then: (resolve) => resolve(1), abort: () => "aborted" });
    expect([result.abort(), "cancel" in result]).toEqual(["aborted", false]);
  });

  test("another thenable keeps cancel, but no method that could run it again", async () => {
    const query = { then: (resolve) => resolve(1), cancel: vi.fn(), where: () => query };
    const result = checked(query);
    result.cancel();
    expect([query.cancel.mock.contexts, result.where, await result]).toEqual([[query], undefined, 1]);
  });
});

test.each(["promise", "any"])("a branch that is %s under another name waives Promise<T>", async (name) => {
  const own = createGuards({ types: { later: name } });
  const load = own.guard(async () => "x", { returns: "Promise<int> | later" });
  await expect(load()).resolves.toBe("x");
});

test.each([{ id: "int?" }, lazy(() => ({ id: "int?" })), "{ id: int? } | null", "Record<string, int>"])(
  "a return spec of optional keys takes the promise of a function that is not async",
  (spec) => {
    const later = Promise.resolve(1);
    expect(guard(() => later, { returns: spec })()).toBe(later);
  },
);

test("a branch that is a promise with a message leaves a lazy query unstarted", () => {
  const query = { then: vi.fn() };
  const spec = anyOf("Promise<int>", annotate("promise", { message: "Not later." }));
  expect(guard(() => query, { returns: spec })()).toBe(query);
  expect(query.then).not.toHaveBeenCalled();
});

test("a branch that is no promise has no say in what is resolved", async () => {
  const spec = anyOf("Promise<int>", annotate("string", { message: "Not text." }), "null");
  await expect(guard(async () => "text", { returns: spec, name: "load" })()).rejects.toThrow(
    /^load\(\): resolved value must be an integer \(received/,
  );
});
