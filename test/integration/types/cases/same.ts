type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Proof<Actual, Expected> = Identical<Actual, Expected> extends true ? unknown : { actual: Actual };

/** `same<A, B>(true)` compiles only if the two types are identical. */
export declare function same<Actual, Expected>(proof: Proof<Actual, Expected>): void;
