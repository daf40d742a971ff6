import { args, exact, extend, multipleOf, omit, partial, pick, predicate } from "argward";

interface User {
  id: number;
  name: string;
}
const user = { id: "int", name: "string" } as const;

export class Users {
  // error: "argument 0: name has no spec"
  @args(partial(pick(user, "id"))) tooFew(_changes: Partial<User>) {}
  // error: "argument 0: id cannot be undefined, but its spec allows that"
  @args(partial(user)) tooLoose(_user: User) {}
  // error: "argument 0: name has no spec"
  @args(omit(predicate(user), "name")) omitted(_user: User) {}
  // error: "argument 0: age has a spec, but is not declared"
  @args(extend(exact(user, { deep: true }), { age: "int" })) tooMany(_user: User) {}
  // error: argument 0
  @args("Numeral<int>") unconverted(_page: string | number) {}
  // error: argument 0
  @args(multipleOf(5)) notNull(_step: number | null) {}
}
