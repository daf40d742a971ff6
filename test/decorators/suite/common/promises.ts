import { args, returns } from "argward";
import {
  parameter,
  refuses,
  rejection,
  rejects,
  repeat,
  repeatAsync,
  resolves,
  same,
  test,
} from "../harness.js";

test('a bad call rejects under @returns("promise"), however async is compiled', async () => {
  class Users {
    @args("int")
    @returns("promise")
    async above(id) {
      return id;
    }
    @returns("promise")
    @args("int")
    below(id) {
      return Promise.resolve(id);
    }
  }
  await resolves(() => new Users().above(1), 1);
  await rejects(() => new Users().above("1"), `(): ${parameter(0, "id")} must be`);
  await rejects(() => new Users().below("1"), `(): ${parameter(0, "id")} must be`);
});

test('@returns("promise") returns a lazy query as it is, and does not call then', () => {
  let runs = 0;
  const query = { then: () => runs++ };
  class Users {
    @returns("promise")
    all() {
      return query;
    }
  }
  repeat(() => same(new Users().all(), query));
  same(runs, 0);
});

test('@returns("promise") rejects for a result that is no thenable', async () => {
  class Users {
    @returns("promise")
    all() {
      return [];
    }
  }
  await rejects(() => new Users().all(), "return value");
});

test('@returns("promise<T>") checks the result', async () => {
  class Users {
    @returns("promise<int>")
    async count(result) {
      return result;
    }
  }
  await resolves(() => new Users().count(1), 1);
  await rejects(() => new Users().count("1"), "must be an integer");
});

// Every runner of this suite fails on an unhandled rejection.
test('a method that rejects under @returns("promise<int>") gives one rejection, its own', async () => {
  const notFound = new Error("not found");
  class Users {
    @returns("promise<int>")
    async count() {
      throw notFound;
    }
  }
  await repeatAsync(async () => same(await rejection(new Users().count()), notFound));
});

test("a method that may or may not return a promise throws for bad arguments", async () => {
  class Cache {
    @args("any", "boolean")
    @returns("int | promise<int>")
    get(value, isCached) {
      return isCached ? value : Promise.resolve(value);
    }
  }
  same(new Cache().get(1, true), 1);
  refuses(() => new Cache().get(1));
  await rejects(() => new Cache().get("1", false));
});
