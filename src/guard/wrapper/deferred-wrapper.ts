import type { Replaceable } from "../../engine/replaceable";
import type { AnyFunction } from "../../is";
import type { Callable, Plan, Target } from "../plan";
import { type CheckedCall, createCheckedCall } from "./checked-call";
import { plainWrapper, type Wrapper } from "./function-wrapper";

/** What a deferred wrapper asks only once it is called or changed. */
export interface Owner {
  /** Sets the wrapper's plan, or throws. */
  settle(): void;
  target: Target;
}

/** Holds the call of a wrapper that has none yet. It then inherits from the lasting holder, which costs a hot call nothing. */
class Waiting implements Replaceable<Callable> {
  constructor(private readonly owner: Owner) {}

  get run(): Callable {
    this.owner.settle();
    return this.run;
  }
}

/** The wrapper of a method that cannot follow `new`. Until it gets a plan, it is little more than the function `outer`. */
export class DeferredWrapper implements Wrapper {
  readonly outer: AnyFunction;
  private readonly waiting: Waiting;
  private checked: CheckedCall | undefined;

  constructor(
    private readonly body: AnyFunction,
    private readonly owner: Owner,
  ) {
    this.waiting = new Waiting(owner);
    this.outer = plainWrapper(this.waiting);
  }

  setPlan(plan: Plan | undefined): void {
    if (this.checked) return this.checked.setPlan(plan);
    const { body, owner, outer } = this;
    const checked = createCheckedCall(
      body,
      plan,
      (receiver) => owner.target(receiver),
      () => outer,
    );
    Object.setPrototypeOf(this.waiting, checked.call);
    this.checked = checked;
  }
}
