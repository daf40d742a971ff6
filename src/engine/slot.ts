/** Holds a function that can be replaced. */
export interface Slot<F> {
  readonly run: F;
}

// An optimiser inlines through a property that has never been written again, but one second write spoils that for
// all objects of the same layout. So each slot has a prototype of its own, and with it its own layout. The first
// function sits on that prototype, and the lasting one is a new property that shadows it.

export const createSlot = <F>(first: F): Slot<F> => Object.create({ run: first }) as Slot<F>;

export function fillSlot<F>(slot: Slot<F>, run: F): F {
  (slot as { run: F }).run = run;
  return run;
}
