/** Holds a function that can be replaced. */
export interface Replaceable<F> {
  readonly run: F;
}

// An optimiser inlines through a property that has never been written again, but one second write spoils that for
// all objects of the same layout. So each holder has a prototype of its own, and with it its own layout. The first
// function sits on that prototype, and the lasting one is a new property that shadows it.

export const createReplaceable = <F>(first: F): Replaceable<F> =>
  Object.create({ run: first }) as Replaceable<F>;

export function replace<F>(holder: Replaceable<F>, run: F): F {
  (holder as { run: F }).run = run;
  return run;
}
