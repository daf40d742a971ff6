import { isFunction, isObject, isPromise, isPropertyKey } from "../../is";
import { leaf } from "../tree/build";
import { EVERYTHING } from "../tree/categories";
import { CUSTOM_TEST, type ForeignIssue, type Node } from "../tree/node";
import { invalid, refuseAsync } from "../../errors/spec-error";

/** An issue as [Standard Schema](https://standardschema.dev) reports it. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined;
}

/** The answer of a Standard Schema. */
export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: ReadonlyArray<StandardIssue> };

/** A schema of any library that implements [Standard Schema](https://standardschema.dev) v1. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** The standard has no codes. These are how zod, valibot and arktype mark a wrong type. */
const WRONG_TYPE = /^(invalid_type|schema|domain|proto)$/;

export const isStandardSchema = (spec: object): spec is StandardSchema =>
  isFunction((spec as Partial<StandardSchema>)["~standard"]?.validate);

const toForeignIssue = (issue: StandardIssue & { code?: string; kind?: string }): ForeignIssue => ({
  message: String(issue.message),
  // A key that is no property key, such as an object in a Map, could carry data into the error.
  path: Array.from(issue.path ?? [], (step) => (isObject(step) ? step.key : step)).filter(isPropertyKey),
  isWrongType: WRONG_TYPE.test(issue.code ?? issue.kind ?? ""),
});

export function fromStandardSchema({ "~standard": standard }: StandardSchema): Node {
  if (standard.version !== 1) invalid("Only version 1 of Standard Schema is supported.");
  const issuesOf = (value: unknown): ReadonlyArray<StandardIssue> | undefined => {
    const result = standard.validate(value);
    return isPromise(result)
      ? refuseAsync(`${standard.vendor} schema`, result, " Or one of its refinements or transforms threw.")
      : result.issues;
  };
  return {
    ...leaf(
      (value) => !issuesOf(value),
      `a value that its ${standard.vendor} schema accepts`,
      EVERYTHING,
      true,
      CUSTOM_TEST,
    ),
    rule: { name: "schema", vendor: String(standard.vendor) },
    foreignIssues: (value) => Array.from(issuesOf(value) ?? [], toForeignIssue),
    standard,
  };
}
