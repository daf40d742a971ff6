import { param, signatures } from "argward";
import { same } from "../same.js";

export const read = signatures(
  { id: "int" },
  {
    path: "string",
    options: "plain?",
    retries: param("int", { default: 3 }),
    at: param(Date, { requires: "options" }),
  },
  { first: { x: "number" }, others: "...string[]" },
);

const match = read([]);
same<typeof match.index, 0 | 1 | 2>(true);
if (match.index === 0) same<typeof match.values, { id: number }>(true);
if (match.index === 1) {
  same<
    typeof match.values,
    { path: string; options: Record<string, unknown> | undefined; retries: number; at: Date | undefined }
  >(true);
}
if (match.index === 2) same<typeof match.values, { first: { x: number }; others: string[] }>(true);
same<ReturnType<typeof read.match>, typeof match | undefined>(true);

export function fromArguments() {
  // eslint-disable-next-line prefer-rest-params
  const { index, values } = read(arguments);
  return index === 0 ? values.id : 0;
}

export const retries = param("int", { excludes: ["a", "b"] });
// error: 'defualt' does not exist
param("int", { defualt: 3 });
