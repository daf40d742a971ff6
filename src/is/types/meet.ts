import type { Scalar } from "./basics";
import type { Implies } from "./implies";

type Primitive = Scalar | null | undefined;

/** The methods of `A & B` would see only the items of `A`, so two arrays meet item by item. */
type ObjectsMeet<A, B> = [A, B] extends [readonly (infer ItemA)[], readonly (infer ItemB)[]]
  ? [ItemA[], ItemB[]] extends [A, B]
    ? A extends unknown[]
      ? Meet<ItemA, ItemB>[]
      : readonly Meet<ItemA, ItemB>[]
    : A & B
  : A & B;

type MembersMeet<A, B> = B extends Primitive
  ? B extends A
    ? B
    : A extends Primitive
      ? A & B
      : never
  : A extends Primitive
    ? never
    : Implies<B, A> extends true
      ? B
      : ObjectsMeet<A, B>;

/** `A & B`, spelled as one of the two where that says the same. */
export type Meet<A, B> = unknown extends A
  ? B
  : A extends unknown
    ? Implies<A, B> extends true
      ? A
      : MembersMeet<A, B>
    : never;
