import type { AnyFunction, Callback } from "../basics/values";

/** The type that `like(sample)` accepts. A class instance stands for its class. */
export type Like<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : T extends symbol
          ? symbol
          : T extends AnyFunction
            ? Callback
            : T extends readonly (infer Item)[]
              ? [Item] extends [never]
                ? unknown[]
                : Like<Item>[]
              : T extends Record<string, unknown>
                ? { -readonly [K in keyof T]: Like<T[K]> }
                : T;
