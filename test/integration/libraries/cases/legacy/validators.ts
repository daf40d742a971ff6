import "reflect-metadata";
import {
  IsEmail,
  IsInt,
  Min,
  MinLength,
  Validate,
  ValidateNested,
  validateSync,
  ValidatorConstraint,
} from "class-validator";
import { compare } from "../../support/harness.js";

const faultsOf = (value, options) => flatten(validateSync(value, options)).sort();

const flatten = (errors, prefix = "") =>
  errors.flatMap(({ property, constraints = {}, children = [] }) => [
    ...Object.keys(constraints).map((rule) => `${prefix}${property}: ${rule}`),
    ...flatten(children, `${prefix}${property}.`),
  ]);

for (const [kind, guardOf] of [
  ["@args", ({ args }) => args("string")],
  ["infer", ({ guarded }) => guarded({ infer: true })],
])
  compare(`${kind}: a DTO is validated`, [[], ["email: isEmail"]], (guards, refuses) => {
    @guardOf(guards)
    class SignUp {
      @IsEmail() email;
      constructor(email: string) {
        this.email = email;
      }
    }
    refuses(() => new SignUp(1));
    return [faultsOf(new SignUp("ann@example.com")), faultsOf(new SignUp("ann"))];
  });

compare(
  "nested DTOs, and keys that are not listed",
  ["extra: whitelistValidation", "line.qty: min"],
  ({ args }, refuses) => {
    @args("number")
    class Line {
      @Min(1) qty;
      constructor(qty) {
        this.qty = qty;
      }
    }
    @args(Line)
    class Order {
      @ValidateNested() line;
      extra = true;
      constructor(line) {
        this.line = line;
      }
    }
    refuses(() => new Order({ qty: 1 }));
    return faultsOf(new Order(new Line(0)), { whitelist: true, forbidNonWhitelisted: true });
  },
);

compare("a subclass inherits rules", ["age: isInt", "name: minLength"], ({ args }, refuses) => {
  @args("string")
  class Person {
    @MinLength(2) name;
    constructor(name) {
      this.name = name;
    }
  }
  class Member extends Person {
    @IsInt() age = 0.5;
  }
  refuses(() => new Member(1));
  return faultsOf(new Member("a"));
});

// Only a rule that is filed under the very class of the instance overrides another, so this one must assert.
compare(
  "a subclass overrides a rule of its guarded base",
  [[], ["age: min"]],
  ({ args, assert }, refuses) => {
    @args("number")
    class Adult {
      @Min(18) age;
      constructor(age) {
        this.age = age;
      }
    }
    class Pupil extends Adult {
      @Min(6) declare age;
      constructor(age) {
        super(age);
        assert(age, "int");
      }
    }
    refuses(() => new Adult("20"));
    refuses(() => new Pupil(7.5));
    return [faultsOf(new Pupil(7)), faultsOf(new Pupil(5))];
  },
);

compare("a guarded class serves as a constraint", ["count: even"], ({ args }, refuses) => {
  @ValidatorConstraint({ name: "even" })
  @args("int?")
  class Even {
    constructor(readonly step = 2) {}
    @args("int")
    validate(value) {
      return value % this.step === 0;
    }
  }
  class Box {
    @Validate(Even) count;
  }
  refuses(() => faultsOf(Object.assign(new Box(), { count: "3" })));
  return faultsOf(Object.assign(new Box(), { count: 3 }));
});
