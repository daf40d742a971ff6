import "reflect-metadata";
import {
  Exclude,
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToInstance,
  Transform,
  Type,
} from "class-transformer";
import { compare } from "../../support/harness.js";

// class-transformer makes an instance with no arguments, so a class that it reads into has optional specs.

for (const [kind, guardOf] of [
  ["@args", ({ args }) => args("string?")],
  ["infer", ({ guarded }) => guarded({ infer: true })],
]) {
  const defineUser = (guards) => {
    @guardOf(guards)
    class User {
      @Exclude() password = "secret";
      constructor(readonly name?: string) {}
    }
    return User;
  };

  compare(`${kind}: an @Exclude field is not sent`, { name: "ann" }, (guards, refuses) => {
    const User = defineUser(guards);
    refuses(() => new User(1));
    return instanceToPlain(new User("ann"));
  });

  compare(`${kind}: an @Exclude field is not taken in`, ["ann", "secret", true], (guards, refuses) => {
    const User = defineUser(guards);
    refuses(() => new User(1));
    const user = plainToInstance(User, { name: "ann", password: "chosen" });
    return [user.name, user.password, user instanceof User];
  });
}

function defineOrder({ args }) {
  @args("string?")
  class Line {
    @Exclude({ toPlainOnly: true }) cost;
    constructor(readonly sku?: string) {}
  }
  @args("int?")
  class Order {
    @Type(() => Line) lines;
    @Type(() => Date) placed;
    constructor(readonly id?: number) {}
  }
  return { Line, Order };
}

const PLAIN_ORDER = { id: 1, lines: [{ sku: "tea", cost: 2 }], placed: "2020-01-02T00:00:00Z" };

compare("@Type builds nested instances", [true, 2, new Date("2020-01-02")], (guards, refuses) => {
  const { Line, Order } = defineOrder(guards);
  refuses(() => new Order("1"));
  const { lines, placed } = plainToInstance(Order, PLAIN_ORDER);
  return [lines[0] instanceof Line, lines[0].cost, placed];
});

compare(
  "@Type applies a class's rules to plain items on the way out",
  [{ sku: "tea" }],
  (guards, refuses) => {
    const { Line, Order } = defineOrder(guards);
    refuses(() => new Line(1));
    return instanceToPlain(Object.assign(new Order(1), { lines: PLAIN_ORDER.lines })).lines;
  },
);

compare("a copy has the classes of its source", [true, true], (guards, refuses) => {
  const { Line, Order } = defineOrder(guards);
  const copy = instanceToInstance(plainToInstance(Order, PLAIN_ORDER));
  refuses(() => new copy.constructor("1"));
  return [copy.constructor === Order, copy.lines[0].constructor === Line];
});

compare(
  "@Expose, groups and @Transform",
  [
    { user_name: "ANN!", initial: "a" },
    { user_name: "ANN!", initial: "a", role: "owner" },
  ],
  ({ args }, refuses) => {
    @args("string")
    class User {
      @Expose({ name: "user_name" })
      @Transform(({ value }) => `${value.toUpperCase()}!`)
      name;
      @Expose({ groups: ["admin"] }) role = "owner";
      constructor(name) {
        this.name = name;
      }
      @Expose() get initial() {
        return this.name[0];
      }
    }
    refuses(() => new User(1));
    return [instanceToPlain(new User("ann")), instanceToPlain(new User("ann"), { groups: ["admin"] })];
  },
);

compare("rules pass down a chain of guarded and plain classes", { id: 1, level: 3 }, ({ args }, refuses) => {
  class Row {
    @Exclude() version = 7;
  }
  @args("int")
  class User extends Row {
    @Exclude() password = "secret";
    constructor(readonly id: number) {
      super();
    }
  }
  @args("any", "int")
  class Staff extends User {
    @Exclude() salary = 1;
    constructor(
      id,
      readonly level: number,
    ) {
      super(id);
    }
  }
  class Admin extends Staff {}
  refuses(() => new Admin("1", 3));
  refuses(() => new Admin(1, "3"));
  return instanceToPlain(new Admin(1, 3));
});

compare("an instance that the class made itself keeps its rules", { name: "guest" }, ({ args }, refuses) => {
  @args("string")
  class User {
    @Exclude() password = "secret";
    constructor(readonly name: string) {}
    static guest() {
      return new User("guest");
    }
  }
  refuses(() => new User(1));
  return instanceToPlain(User.guest());
});

// What guard() returns is no descendant of the class, so `plainToInstance` must be given the class itself.
compare("guard(Class) makes instances with the rules", [{ name: "ann" }, "secret"], ({ guard }, refuses) => {
  class User {
    @Exclude() password = "secret";
    constructor(readonly name?: string) {}
  }
  const Guarded = guard(User, ["string?"]);
  refuses(() => new Guarded(1));
  return [instanceToPlain(new Guarded("ann")), plainToInstance(User, { password: "chosen" }).password];
});

// A rule for the whole class is not inherited, so ours is below it.
compare("@Exclude on the class", [{ name: "ann" }, { name: "guest" }], ({ args }, refuses) => {
  @Exclude()
  @args("string")
  class User {
    @Expose() name;
    password = "secret";
    constructor(name) {
      this.name = name;
    }
    static guest() {
      return new User("guest");
    }
  }
  refuses(() => new User(1));
  return instanceToPlain([new User("ann"), User.guest()]);
});
