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
