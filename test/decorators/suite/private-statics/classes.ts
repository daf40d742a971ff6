import { args } from "argward";
import { equal, test } from "../harness.js";

test("a guarded class keeps private statics that it reaches by its name", () => {
  @args("int")
  class Ticket {
    static #issued = 0;
    static #next() {
      return ++Ticket.#issued;
    }
    static issue() {
      return Ticket.#next();
    }
  }
  equal([Ticket.issue(), Ticket.issue()], [1, 2]);
});

test("a guarded class keeps private statics that it reaches through this", () => {
  @args("int")
  class Ticket {
    static #issued = 0;
    static issue() {
      return ++this.#issued;
    }
    static get issued() {
      return this.#issued;
    }
  }
  equal([Ticket.issue(), Ticket.issued], [1, 1]);
});
