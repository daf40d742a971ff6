import { equal } from "node:assert/strict";
import { test } from "node:test";
import { arg, guarded } from "argward";
import { refuses, repeat, smuggled } from "../../support.js";

@guarded({ specs: { send: ["string+", "int"] } })
export class Mailer {
  send(to: string, @arg("int{0,5}") retries: number) {
    return retries;
  }
}

test("a parameter's decorator wins over its row", () => {
  repeat(() => {
    equal(new Mailer().send("ada", 5), 5);
    refuses(() => new Mailer().send("ada", 6));
    refuses(() => new Mailer().send(smuggled(1), 5));
  });
});
