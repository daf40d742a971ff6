import "reflect-metadata";
import * as inversify from "inversify";
import * as typedi from "typedi";
import { compare, ORDERS } from "../../support/harness.js";
import { compareTsyringe } from "../../support/tsyringe.js";

compareTsyringe();

for (const { order, stack } of ORDERS) {
  compare(`inversify, ${order}`, [true, 80, "local", 1], ({ args }, refuses) => {
    const { Container, inject, injectable, postConstruct } = inversify;
    @injectable()
    class Db {}
    const [outer, inner] = stack(args(Db, "port"), injectable());
    @outer
    @inner
    class Service {
      @inject("host") host;
      starts = 0;
      constructor(
        readonly db: Db,
        @inject("port") readonly port,
      ) {}
      @postConstruct() start() {
        this.starts++;
      }
    }
    function resolve(port) {
      const container = new Container();
      container.bind(Db).toSelf();
      container.bind(Service).toSelf();
      container.bind("host").toConstantValue("local");
      container.bind("port").toConstantValue(port);
      return container.get(Service);
    }
    refuses(() => resolve(-1));
    const { db, port, host, starts } = resolve(80);
    return [db instanceof Db, port, host, starts];
  });
}

// typedi registers the class that it is given, so ours is below.

compare("typedi injects by type, and into a field", [true, "local", true], ({ args }, refuses) => {
  const { Container, Inject, Service } = typedi;
  @Service()
  class Db {}
  @Service()
  @args(Db)
  class Server {
    @Inject("host") host: string;
    constructor(readonly db: Db) {}
  }
  Container.set("host", "local");
  refuses(() => new Server({}));
  const server = Container.get(Server);
  return [server.db instanceof Db, server.host, server === Container.get(Server)];
});

compare("typedi injects a parameter by its token", 80, ({ args }, refuses) => {
  const { Container, Inject, Service } = typedi;
  @Service()
  @args("port?")
  class Server {
    constructor(@Inject("port") readonly port: number) {}
  }
  refuses(() => Container.set("port", -1).get(Server));
  return Container.set("port", 80).get(Server).port;
});

// It looks for a parameter's token only one class up, which for a guarded base is not far enough.
compare("typedi injects into a subclass whose base asserts", 80, ({ assert }, refuses) => {
  const { Container, Inject, Service } = typedi;
  class Base {
    constructor(@Inject("port") readonly port: number) {
      assert(port, "port");
    }
  }
  @Service()
  class Server extends Base {}
  refuses(() => Container.set("port", -1).get(Server));
  return Container.set("port", 80).get(Server).port;
});
