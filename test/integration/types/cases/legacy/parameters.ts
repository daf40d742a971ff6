import { arg, args, guarded, returns } from "argward";

@guarded({ infer: true })
export class Users<T> {
  constructor(
    @arg("string+") _table: string,
    @arg("int?") readonly limit = 10,
  ) {}

  find(_scope: string, @arg("uuid") _id: string) {}
  save(@arg("plain") _item: T, @arg("...string[]") ..._tags: string[]) {}
  static of(@arg("int") _count: number) {}
  private hidden(@arg("int") _count: number) {}

  // error: "argument 1" ... spec: number; declared: string
  remove(_scope: string, @arg("int") _id: string) {}
}

export class Wrong {
  // error: "argument 0" ... spec: number; declared: string
  constructor(@arg("int") _table: string) {}
}

// Frameworks compose decorators through these types.
export const onMethod: MethodDecorator[] = [args("int"), returns("int"), arg(0, "int"), guarded(), guarded];
export const onClass: ClassDecorator[] = [args("int"), guarded({ exact: true }), guarded];
export const onParameter: ParameterDecorator = arg("int");
