import {
  args,
  createGuards,
  exact,
  extend,
  lazy,
  multipleOf,
  omit,
  partial,
  pick,
  predicate,
  returns,
  type Spec,
  type Uuid,
} from "argward";

interface User {
  id: Uuid;
  name: string;
  role: "admin" | "guest";
  nick?: string;
  home: { city: string } | null;
}
interface Thread {
  text: string;
  replies: Thread[];
}

const user = {
  id: "uuid",
  name: "codepoints{1,80}",
  role: "'admin' | 'guest'",
  nick: "string?",
  home: "{ city: string } | null",
} as const;
const thread = { text: "string", replies: [lazy(() => thread)] } as const;
const isUser = predicate(user);
const own = createGuards({ types: { user } });
declare const loaded: Spec;

export class Users {
  @args(partial(user)) patch(_changes: Partial<User>) {}
  @args(pick(user, "id", "nick")) picked(_user: Pick<User, "id" | "nick">) {}
  @args(omit(user, "id")) create(_user: Omit<User, "id">) {}
  @args(partial(omit(exact(user, { deep: true }), "id"))) update(_changes: Partial<Omit<User, "id">>) {}
  @args(extend(user, "{ age: int }")) extended(_user: User & { age: number }) {}
  @args(extend(user, { id: "int" })) replaced(_user: Omit<User, "id"> & { id: number }) {}
  @args([partial(isUser)]) ofPredicate(_changes: Partial<User>[]) {}
  @args(omit(isUser, "name")) restOfPredicate(_user: Omit<User, "name">) {}
  @own.args(pick("user", "role", "home")) ofName(_user: Pick<User, "role" | "home">) {}
  @args(partial(thread), exact(thread, { deep: true })) recursive(_draft: Partial<Thread>, _thread: Thread) {}
  @args(partial("Record<'s' | 'm', int>")) stock(_counts: Partial<Record<"s" | "m", number>>) {}
  @args(partial(loaded), extend(loaded, { age: "int" })) unread(_changes: Partial<User>, _user: User) {}

  @args(multipleOf(0.01), multipleOf(5)) numbers(_price: number, _step: 5 | 10) {}
  @args("Numeral<int>", "Numeral<int>", "Numeral<1 | 2>?") numerals(
    _page: string,
    _size: `${number}`,
    _side?: "1" | "2",
  ) {}
  @args("ip", "httpurl", "semver") formats(_ip: string, _url: `https://${string}`, _version: string) {}
  @args("ReadonlyMap<ulid, int>", "ReadonlySet<hostname>") collections(
    _counts: ReadonlyMap<string, number>,
    _hosts: ReadonlySet<string>,
  ) {}
  @returns("PromiseLike<base64>") read(): PromiseLike<string> {
    return Promise.resolve("");
  }
}
