import { args, check, guard, guarded, returns } from "argward";
import { logged } from "../fixtures/foreign.js";
import { gives, includes, repeat, same, test, thrown } from "../harness.js";

const targetOf = (call) => thrown(call).target;

test("a guarded class keeps its name, and messages use it", () => {
  @args("amount: int")
  class Price {}
  same(Price.name, "Price");
  same(thrown(() => new Price(null)).message, "Price(): amount must be an integer (received null)");
});

test("a message names the class that declares the member, whoever receives the call", () => {
  class Ledger {
    @args("int")
    post() {}
    @logged()
    @args("int")
    buried() {}
    @args("int")
    static open() {}
    @returns("int")
    get size() {
      return null;
    }
  }
  class Journal extends Ledger {
    post() {
      super.post();
    }
  }
  const journal = new Journal();
  gives(
    () =>
      [() => journal.post(), () => journal.buried(), () => Journal.open(), () => journal.size].map(targetOf),
    ["Ledger.post", "Ledger.buried", "Ledger.open", "Ledger.size"],
  );
});

test("a detached method still names its class", () => {
  class Parser {
    @args("int")
    parse() {}
    @args("int")
    static create() {}
  }
  const [{ parse }, { create }] = [new Parser(), Parser];
  gives(() => [parse, create].map(targetOf), ["Parser.parse", "Parser.create"]);
});

test("a member of a guarded class names that class", () => {
  @guarded({ exact: true })
  @args()
  class Vault {
    @args("int")
    lock() {}
    @args("int")
    static build() {}
  }
  gives(() => [() => new Vault().lock(), () => Vault.build()].map(targetOf), ["Vault.lock", "Vault.build"]);
});

test("the stack starts at the caller", () => {
  @args("int?")
  class Gate {
    @args("int")
    pass() {}
    @returns("int")
    get width() {
      return null;
    }
  }
  const double = guard((value) => value * 2, "int");
  // The results are used, since a tail call would leave no frame.
  function callsMethod() {
    return [new Gate().pass("1")];
  }
  function callsConstructor() {
    return [new Gate("1")];
  }
  function callsGetter() {
    return [new Gate().width];
  }
  function callsFunction() {
    return [double("1")];
  }
  function callsCheck() {
    return [check("1", "int")];
  }
  // Bun gives a proxy a frame of its own.
  const isNamed = (line, index) => index && !line.endsWith("at unknown");
  const topFrame = (call) => thrown(call).stack.split("\n").find(isNamed) ?? "no frame";
  repeat(() => {
    includes(
      topFrame(() => callsMethod()),
      "callsMethod",
    );
    includes(
      topFrame(() => callsConstructor()),
      "callsConstructor",
    );
    includes(
      topFrame(() => callsGetter()),
      "callsGetter",
    );
    includes(
      topFrame(() => callsFunction()),
      "callsFunction",
    );
    includes(
      topFrame(() => callsCheck()),
      "callsCheck",
    );
  });
});
