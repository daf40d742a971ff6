// Compiled once for each decorator mode. Each class is defined only in the process that times it.
import { arg, args, ensures, guarded, overloads, promiseOf, requires, returns, yields } from "argward";

const EVERY_MODE = ["standard", "legacy"];

/** `make` gives an action that takes an integer and refuses a fraction. */
const use = (title, make, { modes = EVERY_MODE, ...more } = {}) => ({
  title,
  make,
  modes,
  bad: 0.5,
  ...more,
});

const running = (service) => (n) => service.run(n);

function reporting() {
  let reports = 0;
  class Service {
    @guarded({ mode: "report", report: () => reports++ })
    @args("int")
    run(_n) {}
  }
  const service = new Service();
  return (n) => {
    const before = reports;
    service.run(n);
    return reports === before;
  };
}

export const uses = [
  use('`@args("int")` on a method', () => {
    class Service {
      @args("int") run(n) {
        return n;
      }
    }
    return running(new Service());
  }),
  use("on a method, with a new instance for each call", () => {
    class Service {
      @args("int") run(n) {
        return n;
      }
    }
    return (n) => new Service().run(n);
  }),
  use("on a static method", () => {
    class Service {
      @args("int") static run(n) {
        return n;
      }
    }
    return running(Service);
  }),
  use(
    "on a `#private` method",
    () => {
      class Service {
        @args("int") #run(n) {
          return n;
        }
        run(n) {
          return this.#run(n);
        }
      }
      return running(new Service());
    },
    { modes: ["standard"] },
  ),
  use("on a setter", () => {
    class Service {
      stored = 0;
      @args("int") set count(n) {
        this.stored = n;
      }
    }
    const service = new Service();
    return (n) => (service.count = n);
  }),
  use("on an `accessor`", () => {
    class Service {
      @args("int") accessor count = 0;
    }
    const service = new Service();
    return (n) => (service.count = n);
  }),
  use(
    "on a field",
    () => {
      class Service {
        @args("int") run = (n) => n;
      }
      return running(new Service());
    },
    { modes: ["standard"] },
  ),
  use(
    "on a field, with a new instance for each call",
    () => {
      class Service {
        @args("int") run = (n) => n;
      }
      return (n) => new Service().run(n);
    },
    { modes: ["standard"] },
  ),
  use("on a class, with `new`", () => {
    @args("int")
    class Service {
      constructor(readonly n) {}
    }
    return (n) => new Service(n);
  }),
  use("on a class, with `new` on a subclass", () => {
    @args("int")
    class Service {
      constructor(readonly n) {}
    }
    class Special extends Service {}
    return (n) => new Special(n);
  }),
  use(
    "on an async method, awaited",
    () => {
      class Service {
        @args("int") async run(n) {
          return n;
        }
      }
      return running(new Service());
    },
    { isAsync: true },
  ),
  use('`@args("string", "...int[]")`, with three integers', () => {
    class Service {
      @args("string", "...int[]") run(_text, ...counts) {
        return counts.length;
      }
    }
    const service = new Service();
    return (n) => service.run("a", 1, 2, n);
  }),
  use('`@arg(0, "int")`', () => {
    class Service {
      @arg(0, "int") run(n) {
        return n;
      }
    }
    return running(new Service());
  }),
  use(
    '`@arg("int")` on a parameter',
    () => {
      class Service {
        @guarded run(@arg("int") n) {
          return n;
        }
      }
      return running(new Service());
    },
    { modes: ["legacy"] },
  ),
  use('`@overloads(["string", "plain?"], ["int"])`, the second', () => {
    class Service {
      @overloads(["string", "plain?"], ["int"]) run(n) {
        return n;
      }
    }
    return running(new Service());
  }),
  use('`@returns("int")` on a method', () => {
    class Service {
      @returns("int") run(n) {
        return n;
      }
    }
    return running(new Service());
  }),
  use("on a getter", () => {
    class Service {
      stored = 0;
      @returns("int") get count() {
        return this.stored;
      }
    }
    const service = new Service();
    return (n) => {
      service.stored = n;
      return service.count;
    };
  }),
  use(
    '`@returns(promiseOf("int"))`, awaited',
    () => {
      class Service {
        @returns(promiseOf("int")) async run(n) {
          return n;
        }
      }
      return running(new Service());
    },
    { isAsync: true },
  ),
  use("`@requires(test)`", () => {
    class Service {
      @requires((n) => n >= 1, "at least 1") run(n) {
        return n;
      }
    }
    return running(new Service());
  }),
  use('`@ensures(test)` beside `@args("int")`', () => {
    class Service {
      @args("int") @ensures((n) => n >= 1, "at least 1") run(n) {
        return n;
      }
    }
    return running(new Service());
  }),
  use("`@ensures(test)` alone", () => {
    class Service {
      @ensures((n) => n >= 1, "at least 1") run(n) {
        return n;
      }
    }
    return running(new Service());
  }),
  use(
    "on an async method, awaited",
    () => {
      class Service {
        @ensures((n) => n >= 1, "at least 1") async run(n) {
          return n;
        }
      }
      return running(new Service());
    },
    { isAsync: true },
  ),
  use('`@yields("int")`, a whole generator of one item', () => {
    class Service {
      @yields("int") *run(n) {
        yield n;
      }
    }
    const service = new Service();
    return (n) => [...service.run(n)];
  }),
  use("`@guarded({ specs })`", () => {
    @guarded({ specs: { run: ["int"] } })
    class Service {
      run(n) {
        return n;
      }
    }
    return running(new Service());
  }),
  use("`@guarded({ exact: true })`", () => {
    class Service {
      @guarded({ exact: true }) @args("int") run(n) {
        return n;
      }
    }
    return running(new Service());
  }),
  use("`@guarded({ jit: false })`", () => {
    class Service {
      @guarded({ jit: false }) @args("int") run(n) {
        return n;
      }
    }
    return running(new Service());
  }),
  use('`@guarded({ mode: "report" })`', reporting),
  use("a bad call that it reports", () => {
    const isQuiet = reporting();
    return (n) => !isQuiet(n + 0.5);
  }),
  use("define a class with `@args` on a method, and call it once", () => (n) => {
    class Service {
      @args("int") run(count) {
        return count;
      }
    }
    return new Service().run(n);
  }),
];
