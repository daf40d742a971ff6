import type { AnyFunction } from "../is";

/** What V8 and JavaScriptCore add to `Error`. */
export interface StackTraces {
  stackTraceLimit?: number;
  captureStackTrace?: (error: object, boundary: AnyFunction) => void;
}

/** Creates an error with another number of stack frames than usual, where the engine lets us. */
export function createWithStackLimit<T>(
  maker: new (message: string) => T,
  message: string,
  limit: (usual: number) => number,
): T {
  const usual = (Error as StackTraces).stackTraceLimit;
  const isChanged = !!usual && Reflect.set(Error, "stackTraceLimit", limit(usual));
  const error = new maker(message);
  if (isChanged) (Error as StackTraces).stackTraceLimit = usual;
  return error;
}
