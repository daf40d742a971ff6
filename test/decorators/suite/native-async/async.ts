import { args, returns } from "argward";
import { logged } from "../fixtures/foreign.js";
import { isSpecError, parameter, refuses, rejects, resolves, same, test } from "../harness.js";

test("a bad call to an async method rejects, and the body does not run", async () => {
  let runs = 0;
  class Users {
    @args("int")
    async find(id) {
      runs++;
      return id;
    }
  }
  await rejects(() => new Users().find("1"), `(): ${parameter(0, "id")} must be`);
  same(runs, 0);
  await resolves(() => new Users().find(1), 1);
});

test("a guarded async method still looks async", () => {
  class Users {
    @args("int")
    async find() {}
  }
  same(Users.prototype.find.constructor.name, "AsyncFunction");
});

test("a return spec that no promise can meet is a SpecError on an async method", () => {
  isSpecError(() => {
    class Users {
      @returns("int")
      async count() {}
    }
    return Users;
  }, "promise<T>");
});

test("above a wrapper that hides async, a bad call rejects only under a promise return spec", async () => {
  class Users {
    @args("int")
    @logged()
    async hidden() {}
    @args("int")
    @returns("promise")
    @logged()
    async declared() {}
  }
  refuses(() => new Users().hidden("1"));
  await rejects(() => new Users().declared("1"));
});
