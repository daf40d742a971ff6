import { args, guarded, returns } from "argward";

export class Widget<T> {
  @args("int") @returns("string") format = (count: number) => count.toFixed();
  @args("plain") select = (_item: T) => {};
  @args("int") maybe?: (count: number) => void = () => {};
  @guarded({ reveal: true }) @args("int") static make = (_count: number) => {};
  @args("int") #grow(_by: number) {}

  // error: "argument 0" ... spec: string; declared: number
  @args("string") wrongField = (_count: number) => this.#grow(1);
  // error: "return value" ... spec: string; declared: number
  @returns("string") wrongResult = (): number => this.#shrink(1);
  // error: "argument 0" ... spec: string; declared: number
  @args("string") #shrink(by: number) {
    return by;
  }
  // error: "return value" ... declared: string
  @returns("function") notAFactory(): string {
    return "";
  }
}

export class Gauge<T> {
  @args("int") accessor level = 0;
  @returns("int") accessor peak = 0;
  @args("string?") @returns("string?") accessor unit: string | undefined;
  @args("function") @returns("function") accessor onChange = (_level: number) => {};
  @args("plain") accessor item: T | undefined;
  @guarded({ reveal: true }) @args("int") static accessor count = 0;

  // error: "argument 0" ... spec: string; declared: number
  @args("string") accessor wrongValue = 0;
  // error: "return value" ... spec: string; declared: number
  @returns("string") accessor wrongResult = 0;
  // error: "argument 0" ... spec: string; declared: number
  @args("string") static accessor #wrongPrivate = 0;
  // The spec is that of the value, and not of a call to it.
  // error: "argument 0" ... spec: number
  @args("int") accessor wrongCallback = (_level: number) => Gauge.#wrongPrivate;
}
