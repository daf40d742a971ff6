import { arg, args, enumOf, guarded, overloads, returns } from "argward";

interface Order {
  id: string;
  items: { qty: number }[];
}
enum Level {
  Low,
}

// error: "argument 0" ... spec: number; declared: string
@args("int")
export class Service {
  constructor(_name: string) {}

  // error: "argument 1" ... spec: string; declared: number
  @args("string", "string") second(_a: string, _b: number) {}
  // error: "argument 1" ... spec: boolean; declared: number
  @arg(1, Boolean) byIndex(_a: string, _b: number) {}
  // error: "argument 0 is optional, but its spec is not"
  @args("int") optional(_a?: number) {}
  // error: "argument 0 is optional, but its spec is not"
  @arg(0, "int") defaulted(_a = 1) {}
  // error: "argument 0" ... spec: string | undefined; declared: number | undefined
  @args("string?") bothOptional(_a?: number) {}
  // error: "argument 0" ... spec: null; declared: string
  @args(null) nothing(_a: string) {}
  // error: "argument 0" ... spec: "a"; declared:
  @args("'a'") literal(_a: "b" | "c") {}
  // error: "argument 0" ... declared: string
  @args(enumOf(Level)) enumeration(_a: string) {}
  // error: "argument 0" ... spec: { id: number; }; declared: Order
  @args({ id: "int" }) field(_a: Order) {}
  // error: "argument 0" ... declared: Order
  @args({ items: [{ qty: "string" }] }) nested(_a: Order) {}
  // error: "argument 0" ... spec: string; declared: Order
  @args("string") primitiveForObject(_a: Order) {}
  // error: "argument 0" ... declared: string
  @args("plain") objectForPrimitive(_a: string) {}
  // error: "argument 0" ... spec: string[]; declared: readonly number[]
  @args("string[]") items(_a: readonly number[]) {}
  // error: "argument 0" ... declared: Order[]
  @args({ id: "string" }) oneForMany(_a: Order[]) {}
  // error: "argument 0" ... declared: Order
  @args("array") manyForOne(_a: Order) {}
  // error: "argument 0" ... spec: [number, number]; declared: [number]
  @args("[int, int]") length(_a: [number]) {}
  // error: "argument 0" ... declared: Map<string, number>
  @args("Record<string, int>") recordForMap(_a: Map<string, number>) {}
  // error: "argument 0" ... declared: Map<string, string>
  @args("Map<string, int>") mapValues(_a: Map<string, string>) {}
  // error: "argument 0" ... declared: Record<string, string>
  @args("Record<string, int>") recordValues(_a: Record<string, string>) {}
  // error: "argument 0" ... declared: Order
  @args("Record<string, string>") recordForShape(_a: Order) {}
  // error: "argument 0" ... spec: Date; declared: string
  @args("date") date(_a: string) {}
  // error: "argument 0" ... declared: string
  @args("function") callback(_a: string) {}
  // error: "argument 0" ... declared: () => void
  @args("plain") optionsForCallback(_a: () => void) {}
  // error: "arguments from 1" ... spec: string[]; declared: number[]
  @args("string", "...string[]") rest(_a: string, ..._b: number[]) {}
  // error: "argument 1" ... spec: string; declared: number
  @args("int", "string") intoRest(..._b: number[]) {}
  // error: "argument 0" ... spec: number; declared: string
  @args("int") generic<T extends string>(_a: T) {}
  // error: "argument 0" ... spec: number; declared: string
  @args("int") static staticMethod(_a: string) {}
  // error: "argument 0" ... spec: number; declared: string
  @args("int") set name(_a: string) {}
  // error: "overload 1, argument 1" ... spec: boolean
  @overloads(["int"], ["string", "bool"]) open(_a: number | string, _b?: number) {}

  // error: "return value" ... spec: number; declared: string
  @returns("int") text() {
    return "" as string;
  }
  // error: "return value" ... spec: number; declared: void
  @returns("int") none() {}
  // error: "return value" ... spec: number; declared: Promise<number>
  @returns("int") async unwrapped() {
    return 1;
  }
  // error: "return value" ... declared: Promise<Order>
  @returns({ id: "string" }) unwrappedShape(): Promise<Order> {
    throw 0;
  }
  // error: "return value" ... spec: PromiseLike<string>; declared: Promise<number>
  @returns("promise<string>") async result() {
    return 1;
  }
  // error: "return value" ... declared: Order
  @returns("promise") notLater(): Order {
    throw 0;
  }
  // error: "return value" ... spec: string; declared: number
  @returns("string") get size(): number {
    return 1;
  }

  find(id: number): void;
  find(name: string): void;
  // error: "overload 1, argument 0" ... spec: boolean
  @overloads(["int"], ["bool"])
  find(_key: number | string) {}

  // error: 'exactly' does not exist
  @guarded({ exactly: true }) options() {}
}

export class Repository<T> {
  // error: "argument 1" ... spec: string; declared: number
  @args("plain", "string") save(_item: T, _version: number) {}
}
