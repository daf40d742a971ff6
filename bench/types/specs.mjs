// Each kind of argument, as its declared type and as the nearest spec of each library. `n` makes most of them
// differ from method to method, since the compiler works out each distinct spec only once.

const kind = (declared, argward, arktype) => ({ declared, argward, arktype });

const KINDS = [
  () => kind("string", '"string"', '"string"'),
  (n) => kind("number", `"int{1,${n}}"`, `"1 <= number.integer <= ${n}"`),
  (n) => kind(`"a${n}" | "b" | "c"`, `"'a${n}' | 'b' | 'c'"`, `"'a${n}' | 'b' | 'c'"`),
  (n) =>
    kind(
      `{ id${n}: string; age?: number }`,
      `{ id${n}: "uuid", age: "int?" }`,
      `{ id${n}: "string.uuid", "age?": "number.integer" }`,
    ),
  (n) => kind("string[]", `"string[]{1,${n}}"`, `"1 <= string[] <= ${n}"`),
  () => kind("Date | null", '"Date | null"', '"Date | null"'),
  (n) =>
    kind(
      `{ to: string; lines: { sku${n}: string; qty: number }[] }`,
      `{ to: "email", lines: [{ sku${n}: "string+", qty: "int{1,99}" }] }`,
      `{ to: "string.email", lines: [{ sku${n}: "string > 0", qty: "1 <= number.integer <= 99" }, "[]"] }`,
    ),
  (n) => kind("[string, number]", `"[string{,${n}}, number]"`, `["string <= ${n}", "number"]`),
  (n) =>
    kind("Record<string, number>", `"Record<string, number{,${n}}>"`, `"Record<string, number <= ${n}>"`),
  () => kind("boolean", '"boolean"', '"boolean"'),
  (n) =>
    kind(
      `{ x${n}: number; tags: string[] }`,
      `"{ x${n}: number, tags: string[] }"`,
      `{ x${n}: "number", tags: "string[]" }`,
    ),
];

/** `count` methods of one to three arguments. */
export const methods = (count) =>
  Array.from({ length: count }, (_, index) =>
    Array.from({ length: 1 + (index % 3) }, (_, position) =>
      KINDS[(index + position * 4) % KINDS.length](index + 2),
    ),
  );

/** `count` methods that take a shape of eleven keys, five levels deep. Strict mode has no shortcut for those. */
export const deepMethods = (count) =>
  Array.from({ length: count }, (_, n) => [
    kind(
      `{ id${n}: string; note?: string; at: Date | null; to: { city${n}: string };
         lines: { sku${n}: string; qty: number; options: { name${n}: string; value: string | number }[] }[] }`,
      `{ id${n}: "uuid", note: "string?", at: "Date | null", to: { city${n}: "string" },
         lines: [{ sku${n}: "string+", qty: "int{1,${n + 1}}", options: [{ name${n}: "string", value: "string | int" }] }] }`,
    ),
  ]);
