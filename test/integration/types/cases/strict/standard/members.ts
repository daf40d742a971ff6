import { args, returns } from "argward";

interface Line {
  readonly sku: string;
}
const line = { sku: "string+" } as const;

export class Widget<T> {
  @args("int", line) @returns("string") format = (count: number, _line: Line) => count.toFixed();
  @args("plain") select = (_item: T) => {};
  @args("int") maybe?: (count: number) => void = () => {};
  @args("string?") @returns("string?") accessor unit: string | undefined;
  @args("function") accessor onChange = (_level: number, _at: Date) => {};
  @args("int") #grow(_by: number) {}

  // error: "argument 0: sku has another type than its spec", { spec: number; declared: string; }
  @args({ sku: "int" }) contradiction(_line: Line) {}
  // error: "each argument from 0 has another type than its spec"
  @args("...int[]") restForArray(_a: number[]) {}
  // error: "argument 1 has no spec"
  @args("int") field = (count: number, _line: Line) => this.#grow(count);
  // error: "argument 0 may be null
  @args("int") accessor level: number | null = null;
  // error: "return value: note has no spec"
  @returns(line) accessor line = { sku: "", note: "" };
}
