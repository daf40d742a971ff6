import { type AnyFunction, isAsyncGenerator, isAsyncIterable, isFunction, isIterable, isObject } from "../is";
import { leaf } from "../tree/build";
import { OBJECT } from "../tree/categories";
import type { Leaf, Test } from "../tree/node";
import { rejection } from "./promises";

// A generator's items do not exist at the call, so its caller gets another that checks each on its way through.

type Step = IteratorResult<unknown>;
type Resume<Answer> = (value?: unknown) => Answer;

/** A generator that is compiled down, or an iterator written by hand, may lack the last two. */
interface Source<Answer> {
  next: Resume<Answer>;
  return?: Resume<Answer>;
  throw?: Resume<Answer>;
}

/** Throws for an item that does not fit, or reports it. `boundary` is the function that has taken it. */
export type RefuseItem = (item: unknown, boundary: AnyFunction) => void;

const isSource = (value: unknown): boolean =>
  isObject(value) && isFunction(Reflect.get(value, "next")) && (isIterable(value) || isAsyncIterable(value));

/** What a function under `yields` must return. */
export const GENERATOR: Leaf = { ...leaf(isSource, "a generator", OBJECT), rule: { name: "generator" } };

const stop = <Answer>(source: Source<Answer>, value?: unknown): Answer | Step =>
  source.return ? source.return(value) : { value, done: true };

function throwInto<Answer>(source: Source<Answer>, error: unknown): Answer {
  if (!source.throw) throw error;
  return source.throw(error);
}

/* eslint-disable @typescript-eslint/unbound-method -- a boundary is not called */
class CheckedGenerator {
  readonly #source: Source<Step>;
  /** Taken once, as a loop does. */
  readonly #next: Resume<Step>;
  readonly #fits: Test;
  readonly #refuse: RefuseItem;

  constructor(source: Source<Step>, fits: Test, refuse: RefuseItem) {
    this.#source = source;
    this.#next = source.next;
    this.#fits = fits;
    this.#refuse = refuse;
  }

  #checked(step: Step, boundary: Resume<Step>): Step {
    try {
      if (step.done) return step;
      const item: unknown = step.value;
      if (!this.#fits(item)) this.#refuse(item, boundary);
      return step;
    } catch (error) {
      try {
        stop(this.#source);
      } catch {
        // As in a loop that throws, the first error is the one that counts.
      }
      throw error;
    }
  }

  // None ends in a tail call: JavaScriptCore would drop its frame, at which the stack is cut.

  next(value?: unknown): Step {
    const step = this.#checked(this.#next.call(this.#source, value), this.next);
    return step;
  }

  return(value?: unknown): Step {
    const step = this.#checked(stop(this.#source, value), this.return);
    return step;
  }

  throw(error?: unknown): Step {
    const step = this.#checked(throwInto(this.#source, error), this.throw);
    return step;
  }
}
/* eslint-enable */

type Answer = Promise<Step>;
type Request = (source: Source<Answer>, value: unknown) => Answer | Step;

const takeNext: Request = (source, value) => source.next(value);

class CheckedAsyncGenerator {
  readonly #source: Source<Answer>;
  readonly #fits: Test;
  readonly #refuse: RefuseItem;
  /** The requests that have been made and not settled. Each ends in `#checked` or in `#failed`, once. */
  #unanswered = 0;
  #latest: Answer | undefined;

  constructor(source: Source<Answer>, fits: Test, refuse: RefuseItem) {
    this.#source = source;
    this.#fits = fits;
    this.#refuse = refuse;
  }

  readonly #failed = (error: unknown): never => {
    this.#unanswered--;
    throw error;
  };

  readonly #checked = (step: Step): Answer | Step => {
    try {
      if (!step.done) {
        const item: unknown = step.value;
        if (!this.#fits(item)) this.#refuse(item, this.#checked);
      }
    } catch (error) {
      // As in a loop that throws, the first error is the one that counts.
      const fail = (): never => this.#failed(error);
      return this.#ask(stop, undefined).then(fail, fail);
    }
    this.#unanswered--;
    return step;
  };

  #ask(request: Request, value: unknown): Answer {
    try {
      return Promise.resolve(request(this.#source, value));
    } catch (error) {
      return rejection(error);
    }
  }

  #answer(request: Request, value: unknown): Answer {
    return this.#ask(request, value).then(this.#checked, this.#failed);
  }

  /** A request waits for those before it, so that the body never runs on past a refused item. */
  #inTurn(request: Request, value: unknown): Answer {
    if (this.#unanswered++ === 0 || !this.#latest) return (this.#latest = this.#answer(request, value));
    const answer = (): Answer => this.#answer(request, value);
    return (this.#latest = this.#latest.then(answer, answer));
  }

  next(value?: unknown): Answer {
    return this.#inTurn(takeNext, value);
  }

  return(value?: unknown): Answer {
    // An iterator such as that of `events.on` ends a waiting `next` on `return`, so only a generator may make it wait.
    if (isAsyncGenerator(this.#source)) return this.#inTurn(stop, value);
    this.#unanswered++;
    return this.#answer(stop, value);
  }

  throw(error?: unknown): Answer {
    return this.#inTurn(throwInto, error);
  }
}

/** Gives a class the tag, the iterator and the helpers that the generators of `made` have. */
function inheritFrom(made: object, checked: { prototype: object }): void {
  Reflect.setPrototypeOf(checked.prototype, (Reflect.getPrototypeOf(made) as typeof checked).prototype);
  Reflect.deleteProperty(checked.prototype, "constructor");
}

let isPrepared = false;

/** `source`, which fits `GENERATOR`, with each item checked. A refused item closes it. */
export function withCheckedItems(source: unknown, fits: Test, refuse: RefuseItem): object {
  // At the top of the module, this would keep the classes in every bundle.
  if (!isPrepared) {
    inheritFrom(function* () {}, CheckedGenerator);
    inheritFrom(async function* () {}, CheckedAsyncGenerator);
    isPrepared = true;
  }
  return isAsyncIterable(source)
    ? new CheckedAsyncGenerator(source as unknown as Source<Answer>, fits, refuse)
    : new CheckedGenerator(source as Source<Step>, fits, refuse);
}
