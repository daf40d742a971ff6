/* eslint-disable @typescript-eslint/no-unused-vars -- only the types of the parameters are tested */
import { args, ensures, guard, guardAll, requires, yields } from "argward";
import { same } from "../same.js";

@requires((opening) => same<typeof opening, number>(true), "nothing is owed")
export class Account {
  constructor(public balance: number) {}

  @args(Date, Date)
  @requires((start, end) => same<[typeof start, typeof end], [Date, Date]>(true), "in order")
  statement(start: Date, end: Date) {
    return [start, end];
  }

  @requires(function (amount) {
    same<typeof this.balance, number>(true);
    return amount <= this.balance;
  }, "it is covered")
  @ensures((left, amount) => same<[typeof left, typeof amount], [string, number]>(true), "it is told")
  async withdraw(amount: number): Promise<string> {
    return `${amount}`;
  }

  @ensures((total) => same<typeof total, number>(true), "it is a sum")
  get total() {
    return this.balance + 1;
  }

  @requires((limit) => same<typeof limit, number>(true), "it is a limit")
  set limit(_limit: number) {}

  @requires((...names) => same<typeof names, string[]>(true), "some")
  static open(..._names: string[]) {}

  @requires((items, index = 0) => index < items.length, "in range")
  pick<T>(items: T[], index?: number) {
    return items[index ?? 0];
  }

  find(id: number): void;
  find(name: string, exact: boolean): void;
  @requires((key: number | string) => key !== "", "not blank")
  find(_key: number | string, _exact?: boolean) {}

  @yields("int")
  *entries() {
    yield 1;
  }

  @yields({ id: "int" })
  async *stream(): AsyncIterableIterator<{ id: number }> {}

  // error: 'lenght' does not exist
  @requires((name) => name.lenght > 0, "named")
  rename(_name: string) {}

  // error: "yielded value" ... spec: string; declared: number
  @yields("string")
  *wrong() {
    yield 1;
  }
}

export const shared = requires((low: number, high: number) => low <= high, "in order");
export class Range {
  @shared
  set(_low: number, _high: number) {}
}

export const annotated = guard((low: number, high: number) => high - low, {
  requires: [(low, high) => same<[typeof low, typeof high], [number, number]>(true), "in order"],
  ensures: [(span, low) => same<[typeof span, typeof low], [number, number]>(true), "a span"],
});
same<typeof annotated, (low: number, high: number) => number>(true);

export const inferred = guard((text, count) => text.repeat(count), {
  args: ["string", "int"],
  requires: [(text, count) => same<[typeof text, typeof count], [string, number]>(true), "short"],
});
same<typeof inferred, (text: string, count: number) => string>(true);

function* count() {
  yield 1;
}
guard(count, { yields: "int" });
// error: "yielded value"
guard(count, { yields: "string" });
// error: itn
guard(count, { yields: "itn" });
// error: 'string' is not assignable to type 'number'
guard((name: string) => name, { requires: [(name: number) => name > 0, "positive"] });

guardAll(Account, { entries: { yields: "int" }, withdraw: { requires: [(amount) => amount > 0, "some"] } });
// error: entries, yielded value
guardAll(Account, { entries: { yields: "string" } });
guardAll(Account, {
  withdraw: { ensures: [(told: string, amount: number) => told.length > amount, "told"] },
});
// error: withdraw, the test of requires
guardAll(Account, { withdraw: { requires: [(amount: string) => amount, "some"] } });
