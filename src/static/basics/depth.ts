/** How many levels a walk has gone down. The compiler gives up at 100 nested steps, and a level takes several. */
export type Depth = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12;

/** Where a walk stops, and assumes nothing about what lies below. */
export type DepthLimit = 12;

export type Deeper<D extends Depth> = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 12][D];
