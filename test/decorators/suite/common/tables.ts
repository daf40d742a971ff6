import { arg, args, guardAll, guarded, overloads, returns } from "argward";
import { logged } from "../fixtures/foreign.js";
import {
  equal,
  gives,
  includes,
  isSpecError,
  ownGuards,
  refuses,
  rejects,
  same,
  test,
  thrown,
} from "../harness.js";

const orderSpecs = {
  place: ["customer: string", { qty: "int{1,99}" }],
  load: { args: ["int"], returns: "Promise<int>" },
  helper: false,
  "static open": "string",
  "get total": { returns: "int" },
  "set total": ["number"],
  "static set rate": ["positive"],
};

const WAYS = {
  "@guarded({ specs })": (specs, options) => guarded({ specs, ...options }),
  // It is called on the finished class, which in standard mode is what an initializer gets.
  guardAll: (specs, options) => (Made, context) => {
    function apply() {
      guardAll(this, specs, options);
    }
    if (context) context.addInitializer(apply);
    else apply.call(Made);
  },
};

for (const [way, table] of Object.entries(WAYS)) {
  test(`${way} guards methods, statics and accessors, and keeps the class`, async () => {
    let Original;
    const note = (value) => void (Original = value);
    @table(orderSpecs)
    @note
    class Orders {
      static factory = () => new Orders();
      static open(name) {
        return name;
      }
      static set rate(_rate) {}
      stored = 0;
      handler = () => {};
      place(_customer, line) {
        return line.qty;
      }
      load(id) {
        return Promise.resolve(id || "none");
      }
      helper(value) {
        return value;
      }
      get total() {
        return this.stored;
      }
      set total(value) {
        this.stored = value;
      }
      get unlisted() {
        return 1;
      }
    }
    const orders = new Orders();
    same(Orders, Original);
    gives(() => [orders.place("a", { qty: 2 }), orders.helper("a"), Orders.open("a")], [2, "a", "a"]);
    refuses(() => orders.place(1, { qty: 2 }), "place(): customer must be");
    refuses(() => Orders.open(1), "open()");
    refuses(() => (Orders.rate = 0));
    refuses(() => (orders.total = "1"));
    orders.total = 0.5;
    refuses(() => orders.total, "return value");
    await rejects(() => orders.load(0), "resolved value");
    equal([orders.place.name, orders.place.length, Object.keys(Orders.prototype)], ["place", 2, []]);
  });

  test(`${way} lists the methods without a row and the rows without a method, and changes nothing`, () => {
    let Seen;
    const note = (value) => void (Seen = value);
    const define = () => {
      @table({
        find: ["int"],
        remove: ["int"],
        handler: ["int"],
        toString: [],
        constructor: [],
        "get find": false,
      })
      @note
      class Users {
        static create() {}
        handler = () => {};
        find(id) {
          return id;
        }
        save() {}
        @args("int")
        decorated() {}
      }
      return Users;
    };
    isSpecError(define, 'No row for "save" and "static create".');
    isSpecError(define, '"remove", "handler", "toString", "constructor" and "get find"');
    same(new Seen().find("1"), "1");
  });

  test(`${way} guards an inherited method on the subclass alone`, () => {
    class Repository {
      static create(seed) {
        return seed;
      }
      find(id) {
        return id;
      }
      other() {}
      get size() {
        return 0.5;
      }
      set size(_size) {}
    }
    @table({ find: ["int"], "static create": ["int"], "get size": { returns: "int" } })
    class Users extends Repository {}
    refuses(() => new Users().find("1"), `${Users.name && `${Users.name}.`}find()`);
    refuses(() => Users.create("1"));
    refuses(() => new Users().size);
    gives(() => [new Repository().find("1"), Repository.create("1"), (new Users().size = 1)], ["1", "1", 1]);
    Repository.prototype.find = () => "patched";
    same(new Users().find(1), "patched");
  });

  test(`${way} lets a method's decorators win at their positions, and fills the rest`, () => {
    @table({
      one: { args: ["string", "string"], returns: "string" },
      buried: ["string", "string"],
      rest: ["...string[]"],
      ownRest: ["string", "string", "string"],
      ownOverloads: { args: ["string"], returns: "string" },
      rowOverloads: { overloads: [["string"], ["boolean"]] },
      result: { overloads: [["string"], ["int"]], returns: "string" },
    })
    class Service {
      @arg(1, "int")
      one(first, _second) {
        return first || 0;
      }
      @logged()
      @args("int")
      buried() {}
      @arg(1, "int")
      rest() {}
      @arg(1, "...int[]")
      ownRest() {}
      @overloads(["int"], [])
      ownOverloads(value) {
        return value ?? "none";
      }
      @args("int")
      rowOverloads() {}
      @returns("int")
      result(value) {
        return value;
      }
    }
    const service = new Service();
    const good = {
      one: ["a", 1],
      buried: [1, "a"],
      rest: ["a", 1, "b"],
      ownRest: ["a", 1, 2],
      ownOverloads: [],
      rowOverloads: [1],
      result: [1],
    };
    for (const [key, given] of Object.entries(good)) service[key](...given);
    const bad = [
      ["one", 1, 1],
      ["one", "a", "a"],
      ["one", "", 1],
      ["buried", "a", "a"],
      ["buried", 1, 1],
      ["rest", 1, 1],
      ["rest", "a", "a"],
      ["rest", "a", 1, 2],
      ["ownRest", 1],
      ["ownRest", "a", 1, "b"],
      ["ownOverloads", "a"],
      ["ownOverloads", 1],
      ["rowOverloads", "a"],
      ["result", true],
      ["result", "a"],
    ];
    for (const [key, ...given] of bad) refuses(() => service[key](...given));
    same(thrown(() => service.one(1, "a")).issues.length, 2);
  });

  test(`${way} takes the nearest option: a decorator's, the row's, then the class's`, () => {
    const row = { args: ["int"], error: ({ target }) => target, name: "row" };
    @table({ own: row, listed: row, plain: ["int"] }, { error: () => "class" })
    class Service {
      @guarded({ error: () => "decorator" })
      own() {}
      listed() {}
      plain() {}
      @args("int")
      decorated() {}
    }
    const keys = ["own", "listed", "plain", "decorated"];
    gives(
      () => keys.map((key) => thrown(() => new Service()[key]("1"))),
      ["decorator", "row", "class", "class"],
    );
  });

  test(`${way} leaves methods unwrapped in mode "off", and still holds the table to the class`, () => {
    let body;
    const note = (Made) => void (body = Made.prototype.run);
    @table({ run: ["int"] }, { mode: "off" })
    @note
    class Service {
      run() {}
    }
    same(Service.prototype.run, body);
    class Other {
      run() {}
    }
    isSpecError(() => table({}, { mode: "off" })(Other), "No row for");
  });

  test(`${way} stands beside a guarded constructor, in either order`, () => {
    @table({ add: ["int"], "static zero": [] })
    @args("int")
    class Above {
      static zero() {}
      add() {}
    }
    @args("int")
    @table({ add: ["int"], "static zero": [] })
    class Below {
      static zero() {}
      add() {}
    }
    for (const Made of [Above, Below]) {
      refuses(() => new Made("1"));
      refuses(() => new Made(1).add("1"));
    }
  });
}

test("a method under a foreign wrapper needs no row if it has a decorator of ours", () => {
  @guarded({ specs: {} })
  class Service {
    @logged()
    @args("int")
    run() {}
  }
  refuses(() => new Service().run("1"));
});

test("a table that is undefined, no object, misplaced or faulty is a SpecError", () => {
  isSpecError(() => guarded({ specs: undefined }), "undefined");
  isSpecError(() => guarded({ specs: [] }), "plain object");
  isSpecError(() => guarded({ specs: { run: ["strng"] } }), 'in the row "run"');
  isSpecError(() => guarded({ specs: { run: true } }), 'in the row "run"');
  isSpecError(() => {
    class Service {
      @guarded({ specs: {} })
      run() {}
    }
    return Service;
  }, 'cannot decorate the method "run"');
});

test("a misspelt row is told the method that it is near", () => {
  class Service {
    remove() {}
  }
  includes(thrown(() => guardAll(Service, { remov: [] })).message, 'Did you mean "remove"?');
});

test("guardAll returns the class, takes rows under symbols, and may be repeated", () => {
  const own = ownGuards({ types: { sku: "upper" } });
  const reports = [];
  const key = Symbol("count");
  class Stock {
    [key]() {}
    [Symbol.iterator]() {}
  }
  const specs = { [key]: { args: ["sku"], mode: "report", report: (error) => reports.push(error) } };
  same(own.guardAll(own.guardAll(Stock, specs), specs), Stock);
  new Stock()[key]("abc");
  same(reports.length, 1);
  isSpecError(() => guardAll(Stock, { [key]: ["int"] }), "has a table already");
});

test("a decorator in another class does not stand in for a row", () => {
  const mixin = (Base) => {
    class Mixed extends Base {
      @args("string")
      save() {}
    }
    return Mixed;
  };
  @guarded({ specs: { save: ["int"] } })
  class Users extends mixin(Object) {
    save() {
      return "save";
    }
  }
  refuses(() => new Users().save("1"));

  for (const table of [{ save: ["int"] }, {}]) {
    mixin(Object);
    class Files {
      constructor() {
        this.save = this.save.bind(this);
      }
      save() {}
    }
    if (table.save) refuses(() => new (guardAll(Files, table))().save("1"));
    else isSpecError(() => guardAll(Files, table), 'No row for "save"');
  }
});

test("a class that cannot be changed is a SpecError, and one that is sealed takes rows for its methods", () => {
  class Base {
    inherited() {}
  }
  const locked = (lock) => {
    class Service extends Base {
      static create() {}
      run() {}
      set size(_size) {}
    }
    [Service, Service.prototype].forEach(lock);
    return Service;
  };
  const none = { run: false, "static create": false };
  for (const key of ["run", "static create"])
    isSpecError(() => guardAll(locked(Object.freeze), { ...none, [key]: ["int"] }), "frozen or sealed");
  for (const key of ["set size", "inherited"])
    isSpecError(() => guardAll(locked(Object.seal), { ...none, [key]: ["int"] }), "frozen or sealed");
  const Sealed = guardAll(locked(Object.seal), { ...none, run: ["int"] });
  refuses(() => new Sealed().run("1"));
});

test("a row's rest spec is divided around a decorator, or is a SpecError", () => {
  const under = (rest) => {
    @guarded({ specs: { run: [rest] } })
    class Service {
      @arg(1, "string?")
      run() {
        return "ran";
      }
    }
    return new Service();
  };
  const [list, tuple] = [under("...int[]"), under("...[int, int, boolean]")];
  gives(() => [list.run(), list.run(1, "a", 2), tuple.run(1, "a", true)], ["ran", "ran", "ran"]);
  for (const service of [list, tuple]) {
    refuses(() => service.run("1", "a", true));
    refuses(() => service.run(1, "a", "b"));
  }
  isSpecError(() => under("...int[]{1,3}"), "cannot be divided");
});

test("a row for a getter has no arguments, and one for a setter no result", () => {
  class Box {
    get size() {
      return 1;
    }
    set size(_size) {}
  }
  isSpecError(() => guardAll(Box, { "get size": "int" }), "{ returns: spec }");
  isSpecError(() => guardAll(Box, { "set size": { returns: "int" } }), "returns nothing");
});
