import { args, guard } from "argward";
import { isString } from "argward/is";

export const lengthOf = (value: unknown): number => (isString(value) ? value.length : 0);

export const shout: (text: string) => string = guard((text) => text.toUpperCase(), ["string"]);

export class Counter {
  @args("int")
  add(_step: number): void {}

  // @ts-expect-error -- the spec shares no value with the parameter's type
  @args("string")
  subtract(_step: number): void {}
}
