import { asClass, asFunction, asValue, createContainer, InjectionMode, Lifetime, RESOLVER } from "awilix";
import { compare } from "../../support/harness.js";

// In CLASSIC mode awilix reads the names of parameters from `toString()`.

const resolve = (resolver, port, injectionMode = InjectionMode.CLASSIC) =>
  createContainer({ injectionMode })
    .register({ host: asValue("local"), port: asValue(port), subject: resolver })
    .resolve("subject");

const FUNCTIONS = {
  "an arrow function": (host, port) => `${host}:${port}`,
  "a function": function address(host, port) {
    return `${host}:${port}`;
  },
  "an async function": async (host, port) => `${host}:${port}`,
  "a function with defaults": (host = "none", port = 0) => `${host}:${port}`,
};

for (const [kind, fn] of Object.entries(FUNCTIONS))
  compare(`${kind} is resolved`, "local:80", ({ guard }, refuses) => {
    const resolver = asFunction(guard(fn, ["string?", "port?"]));
    refuses(() => resolve(resolver, -1));
    return resolve(resolver, 80);
  });

const CLASSES = {
  "a decorated class"({ args }) {
    @args("string?", "port?")
    class Server {
      constructor(host, port) {
        this.address = `${host}:${port}`;
      }
    }
    return Server;
  },
  "a class under guard()"({ guard }) {
    class Server {
      constructor(host = "none", port = 0) {
        this.address = `${host}:${port}`;
      }
    }
    return guard(Server, ["string?", "port?"]);
  },
  "a subclass of a decorated class": (guards) => class extends CLASSES["a decorated class"](guards) {},
  "a decorated class that inherits its constructor"({ args }) {
    class Base {
      constructor(host, port) {
        this.address = `${host}:${port}`;
      }
    }
    @args("string?", "port?")
    class Server extends Base {}
    return Server;
  },
};

for (const [kind, define] of Object.entries(CLASSES))
  compare(`${kind} is resolved`, ["local:80", true], (guards, refuses) => {
    const Server = define(guards);
    refuses(() => resolve(asClass(Server), -1));
    const server = resolve(asClass(Server), 80);
    return [server.address, server instanceof Server];
  });

compare("a static under a symbol sets the lifetime", "SINGLETON", ({ args }, refuses) => {
  @args("port")
  class Server {
    static [RESOLVER] = { lifetime: Lifetime.SINGLETON };
    constructor(port) {
      this.port = port;
    }
  }
  refuses(() => resolve(asClass(Server), -1));
  return asClass(Server).lifetime;
});

// The cradle resolves each key that is read, and throws for one that is not registered.
compare("in PROXY mode a shape reads only what it checks", 80, ({ guard }, refuses) => {
  const resolver = asFunction(guard(({ port }) => port, [{ port: "port", absent: "any" }]));
  refuses(() => resolve(resolver, -1, InjectionMode.PROXY));
  return resolve(resolver, 80, InjectionMode.PROXY);
});

compare("in PROXY mode a shape of optional keys reads no other", 80, ({ guard }, refuses) => {
  const resolver = asFunction(guard(({ port }) => port, [{ port: "port?" }]));
  refuses(() => resolve(resolver, -1, InjectionMode.PROXY));
  return resolve(resolver, 80, InjectionMode.PROXY);
});
