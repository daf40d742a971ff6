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

  compare(`typedi, ${order}`, [true, 80, "local", true], ({ args }, refuses) => {
    const { Container, Inject, Service } = typedi;
    @Service()
    class Db {}
    const [outer, inner] = stack(args(Db, "port"), Service());
    @outer
    @inner
    class Server {
      @Inject("host") host: string;
      constructor(
        readonly db: Db,
        @Inject("port") readonly port: number,
      ) {}
    }
    Container.set("host", "local");
    Container.set("port", -1);
    refuses(() => Container.get(Server));
    Container.set("port", 80);
    const server = Container.get(Server);
    return [server.db instanceof Db, server.port, server.host, server === Container.get(Server)];
  });
}
