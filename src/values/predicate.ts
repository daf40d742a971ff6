import { hotTest, passesCold } from "../engine/run";
import { warmingUp } from "../engine/warm-up";
import type { Scope } from "../spec/scope/scope";
import { composed } from "../spec/read/composed";
import type { Test } from "../spec/tree/node";
import { readValue } from "../spec/read/read";
import type { StandardResult } from "../spec/read/standard-schema";
import type { Predicate } from "../static/api/predicate";
import { wordedIssuesOf } from "./checks";

/** A test of one value that is also a spec and a Standard Schema. */
export function predicate(scope: Scope, spec: unknown): Test & Pick<Predicate, "~standard"> {
  const node = readValue(spec, scope.names);
  const { settings } = scope.defaults;
  const current = warmingUp<unknown, boolean>({
    counter: node.cache,
    limits: () => settings,
    cold: (value) => passesCold(node, value, settings.maxDepth),
    makeHot: () => hotTest(node, settings.maxDepth),
    isReady: true,
  });
  const test = (value: unknown): boolean => current.run(value);

  function validate(value: unknown): StandardResult<unknown> {
    if (test(value)) return { value };
    const worded = wordedIssuesOf(node, value, { ...settings, reveal: scope.defaults.settings.reveal });
    return { issues: worded.map(({ issue, line }) => ({ ...issue, message: line })) };
  }

  return Object.assign(
    test,
    composed(() => node),
    {
      "~standard": { version: 1, vendor: "argward", validate } as const,
    },
  );
}
