import { args } from "argward";
import { refuses, resolves, test } from "../harness.js";

test("an async method that is compiled down throws, unless its return spec is a promise", async () => {
  class Users {
    @args("int")
    async find(id) {
      return id;
    }
  }
  await resolves(() => new Users().find(1), 1);
  refuses(() => new Users().find("1"));
});
