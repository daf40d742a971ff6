import { args, guard, type Infer, is, returns } from "argward";
import { same } from "../same.js";

export class Service {
  @args("string", "int?", "plain?") find(_name: string, _limit?: number, _filter?: { id: string }) {}
  @args("string | null") nullable(_name: string) {}
  @args("function") set listener(_value: (event: string) => void) {}
  @returns("void") nothing() {}
  @args("int") untyped(_count) {}

  // error: "argument 0" ... spec: number; declared: string
  @args("int") wrong(_name: string) {}
}

same<Infer<{ id: "uuid"; age: "int?" }>, { id: string; age?: number }>(true);
same<Infer<"[string, int?]">, [string, number?]>(true);

export const repeat = guard((text, times) => text.repeat(times), ["string", "int?"]);
repeat("a");

same<Infer<{ kind: "'a'" }>, { kind: "a" }>(true);

export function shapes(error: Error, tagged: { kind: "a"; a: 1 } | { kind: "b"; b: 2 }) {
  if (!is(error, { code: "'ENOENT'" })) error.message.trim();
  if (!is(error, { errno: "int?" })) error.message.trim();
  return is(tagged, { kind: "'a'" }) ? tagged.a : tagged.b;
}

export function narrow(value: unknown, either: string | number) {
  if (is(value, "string+")) value.trim();
  if (is(either, "int")) either.toFixed();
  else same<typeof either, string | number>(true);
  // error: Unknown type 'strng'
  is(value, "strng");
}
