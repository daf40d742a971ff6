/** `T`. The compiler remembers a condition that is an argument, but works out one that is a whole branch anew. */
export type Cached<T> = T extends unknown ? T : never;
