import { args, guard, nullable, returns } from "argward";

interface Line {
  readonly sku: string;
  note?: string;
}
const line = { sku: "string+", note: "string?" } as const;

// Any value may be null or undefined here, so a spec is free to allow or refuse them.
export class Service {
  @args("string", "int?", "plain?") find(_name: string, _limit?: number, _filter?: Line) {}
  @args("string | null", "int?", nullable(line)) allows(_a: string, _b: number, _c: Line) {}
  @args("string", line) refuses(_a: string | null, _b: Line | undefined) {}
  @args({ sku: "string?", note: "string | nullish" }) keys(_a: Line) {}
  @args({ a: "int?" }, "json", "defined") weak(_a: { a?: number }, _b: Line[], _c: Line) {}
  @args("{ kind: 'a', a: int } | { kind: 'b' } | null") tagged(
    _a: { kind: "a"; a: number } | { kind: "b" },
  ) {}
  @args("[string, int?]", "Record<string, int>") lists(_a: [string, number?], _b: Record<string, number>) {}
  @args("int") untyped(_count) {}
  @args("function") set listener(_value: (event: string, at: Date) => void) {}
  @returns("void") nothing() {}
  @returns("promise<void>") async nothingLater() {}
  @returns("int | null") maybe() {
    return null;
  }

  // error: "argument 0: note has no spec"
  @args({ sku: "string" }) added(_a: Line) {}
  // error: "argument 0: b has no spec"
  @args({ a: "int?" }) addedToWeak(_a: { a?: number; b?: number }) {}
  // error: "argument 0: note may be undefined
  @args({ sku: "string", note: "string" }) optionalKey(_a: Line) {}
  // error: "argument 0 may be undefined
  @args("int") optionalParameter(_a?: number) {}
  // error: "argument 0 has a member that its spec lacks"
  @args("string") member(_a: string | number) {}
  // error: "argument 1 has no spec"
  @args("string") parameter(_a: string, _b: number) {}
}

export const repeat = guard((text, times) => text.repeat(times), ["string", "int?"]);
