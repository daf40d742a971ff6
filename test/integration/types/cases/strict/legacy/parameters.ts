import { arg, args, guarded } from "argward";

interface Line {
  readonly sku: string;
}
const line = { sku: "string+" } as const;

@guarded({ infer: true })
export class Users<T> {
  constructor(
    @arg("string+") _table: string,
    @arg("int?") readonly limit = 10,
  ) {}

  find(_scope: string, @arg(line) _line: Line, _at: Date) {}
  save(@arg("plain") _item: T, @arg("...string[]") ..._tags: string[]) {}

  // error: "argument 1: note has no spec"
  add(_scope: string, @arg(line) _line: Line & { note?: string }) {}
  // error: "argument 0 may be null
  static of(@arg("int") _count: number | null) {}
  // A spec that takes functions may stand on an accessor that holds one, but this is surely a method.
  // error: "argument 1 has no spec"
  @args("function") each(_visit: () => void, _limit: number) {}
  // error: "argument 1 has no spec"
  @args("any") log(_value: unknown, _level: number) {}
}

export class Wrong {
  // error: "argument 0 cannot be undefined
  constructor(@arg("int?") _size: number) {}
}
