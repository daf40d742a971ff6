import { hotTest, isHot, passesCold } from "../engine/run";
import { createSlot, fillSlot, type Slot } from "../engine/slot";
import type { Scope } from "../scope/scope";
import { composed } from "../spec/composed";
import type { Test } from "../spec/node";
import { readValue } from "../spec/read";
import type { StandardResult } from "../spec/standard-schema";
import { findingsOf } from "./checks";

/** A test of one value that is also a spec and a Standard Schema. */
export function predicate(scope: Scope, spec: unknown): (value: unknown) => boolean {
  const node = readValue(spec, scope.names);
  const { settings } = scope.defaults;
  const slot: Slot<Test> = createSlot<Test>((value) =>
    isHot(node.cache, settings)
      ? fillSlot(slot, hotTest(node, settings.maxDepth))(value)
      : passesCold(node, value, settings.maxDepth),
  );
  const test = (value: unknown): boolean => slot.run(value);

  function validate(value: unknown): StandardResult<unknown> {
    if (test(value)) return { value };
    const findings = findingsOf(node, value, { ...settings, reveal: scope.defaults.settings.reveal });
    return { issues: findings.map(({ issue, line }) => ({ ...issue, message: line })) };
  }

  return Object.assign(
    test,
    composed(() => node),
    {
      "~standard": { version: 1, vendor: "argward", validate },
    },
  );
}
