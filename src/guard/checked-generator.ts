import { isAsyncGenerator, isAsyncIterable, isFunction, isIterable, isObject } from "../is";
import { leaf } from "../tree/build";
import { OBJECT } from "../tree/categories";
import type { Leaf } from "../tree/node";

// A generator's items do not exist at the call, so its caller gets another that checks each on its way through.

type Step = IteratorResult<unknown>;
type Resume<Answer> = (value?: unknown) => Answer;

/** A generator that is compiled down, or an iterator written by hand, may lack the last two. */
interface Source<Answer> {
  next: Resume<Answer>;
  return?: Resume<Answer>;
  throw?: Resume<Answer>;
}

/** Throws to refuse an item. `boundary` is the method that has taken it. */
export type CheckItem = (item: unknown, boundary: Resume<unknown>) => void;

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
  readonly #check: CheckItem;

  constructor(source: Source<Step>, check: CheckItem) {
    this.#source = source;
    this.#check = check;
  }

  #checked(step: Step, boundary: Resume<Step>): Step {
    try {
      if (!step.done) this.#check(step.value, boundary);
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
    const step = this.#checked(this.#source.next(value), this.next);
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

class CheckedAsyncGenerator {
  readonly #source: Source<Promise<Step>>;
  readonly #check: CheckItem;
  /** The latest request, until it is answered. */
  #pending: Promise<Step> | undefined;

  constructor(source: Source<Promise<Step>>, check: CheckItem) {
    this.#source = source;
    this.#check = check;
  }

  async #checked(resume: () => Promise<Step> | Step): Promise<Step> {
    const step = await resume();
    try {
      if (!step.done) this.#check(step.value, this.#checked as Resume<unknown>);
      return step;
    } catch (error) {
      try {
        await stop(this.#source);
      } catch {
        // As in a loop that throws, the first error is the one that counts.
      }
      throw error;
    }
  }

  /** A request waits for those before it, so that the body never runs on past a refused item. */
  #inTurn(resume: () => Promise<Step> | Step): Promise<Step> {
    const run = (): Promise<Step> => this.#checked(resume);
    const answer = (this.#pending ? this.#pending.then(run, run) : run()).finally(() => {
      if (this.#pending === answer) this.#pending = undefined;
    });
    return (this.#pending = answer);
  }

  next(value?: unknown): Promise<Step> {
    return this.#inTurn(() => this.#source.next(value));
  }

  return(value?: unknown): Promise<Step> {
    // An iterator such as that of `events.on` ends a waiting `next` on `return`, so only a generator may make it wait.
    const resume = (): Promise<Step> | Step => stop(this.#source, value);
    return isAsyncGenerator(this.#source) ? this.#inTurn(resume) : this.#checked(resume);
  }

  throw(error?: unknown): Promise<Step> {
    return this.#inTurn(() => throwInto(this.#source, error));
  }
}

/** Gives a class the tag, the iterator and the helpers that the generators of `made` have. */
function inheritFrom(made: object, checked: { prototype: object }): void {
  Reflect.setPrototypeOf(checked.prototype, (Reflect.getPrototypeOf(made) as typeof checked).prototype);
  Reflect.deleteProperty(checked.prototype, "constructor");
}

let isPrepared = false;

/** `source`, which fits `GENERATOR`, with each item checked. A refused item closes it. */
export function withCheckedItems(source: unknown, check: CheckItem): object {
  // At the top of the module, this would keep the classes in every bundle.
  if (!isPrepared) {
    inheritFrom(function* () {}, CheckedGenerator);
    inheritFrom(async function* () {}, CheckedAsyncGenerator);
    isPrepared = true;
  }
  return isAsyncIterable(source)
    ? new CheckedAsyncGenerator(source as unknown as Source<Promise<Step>>, check)
    : new CheckedGenerator(source as Source<Step>, check);
}
