import { beforeRequests } from "./codegen/compile";
import { createReplaceable, replace, type Replaceable } from "./replaceable";
import { isHot, type Limits } from "./run";

/** A function in its two forms. */
interface Engines<F> {
  /** What counts its uses. */
  counter: { uses: number };
  limits: () => Limits;
  cold: F;
  /** Generates the code, where the platform allows that. */
  makeHot: () => F | undefined;
  /** To generate the code reads nothing that has been put off, so it may be done before the first call. */
  isReady: boolean;
}

/** Holds a function that runs by closures at first, and as generated code once it has proved hot. */
export function warmingUp<Input, Result>(
  engines: Engines<(input: Input) => Result>,
): Replaceable<(input: Input) => Result> {
  const { counter, limits, cold, makeHot, isReady } = engines;
  function generate(): typeof cold {
    const hot = limits().jit && makeHot();
    return hot ? replace(holder, hot) : cold;
  }
  const holder: Replaceable<typeof cold> = createReplaceable((input) =>
    (isHot(counter, limits()) ? generate() : cold)(input),
  );
  if (isReady) beforeRequests(generate);
  return holder;
}
