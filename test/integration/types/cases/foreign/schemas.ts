import { args, guard, type Infer, is, optional, predicate } from "argward";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import { same } from "../same.js";

export const length = z.string().transform((text) => text.length);
same<Infer<typeof length>, string>(true);

export const shape = {
  id: v.number(),
  name: z.string().optional(),
  tags: optional([type("string")]),
} as const;
same<Infer<typeof shape>, { id: number; name?: string | undefined; tags?: string[] | undefined }>(true);

export const trim = guard((text) => text.trim(), length);
same<typeof trim, (text: string) => string>(true);

export class Users {
  @args(z.object({ id: z.string() }), v.array(v.number())) save(_user: { id: string }, _roles: number[]) {}
  @args("buffer", Buffer, "url", "nodestream") write(
    _a: Buffer,
    _b: Uint8Array,
    _c: URL,
    _d: NodeJS.ReadableStream,
  ) {}

  // error: "argument 0" ... spec: string; declared: number
  @args(length) measure(_length: number) {}
}

export function narrow(value: string | number) {
  if (is(value, z.string().min(1))) value.trim();
  else same<typeof value, string | number>(true);
}

same<Infer<"url">, URL>(true);
same<Infer<"buffer">, Buffer>(true);

interface StandardSchema<Output> {
  readonly "~standard": Omit<z.ZodType<Output, Output>["~standard"], "jsonSchema">;
}
export const standard: StandardSchema<{ id: number }> = predicate({ id: "int" });
