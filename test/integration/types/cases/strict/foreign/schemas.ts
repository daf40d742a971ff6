import { args, guard, optional } from "argward";
import { type } from "arktype";
import type { Readable } from "node:stream";
import * as v from "valibot";
import { z } from "zod";

interface User {
  readonly id: string;
  role: "admin" | "guest";
  tags: readonly string[];
  nick?: string;
}

const zodUser = z.object({
  id: z.uuid(),
  role: z.enum(["admin", "guest"]),
  tags: z.array(z.string()),
  nick: z.string().optional(),
});
const valibotUser = v.object({
  id: v.string(),
  role: v.picklist(["admin", "guest"]),
  tags: v.array(v.string()),
  nick: v.optional(v.string()),
});
const arkUser = type({ id: "string", role: "'admin' | 'guest'", tags: "string[]", "nick?": "string" });

const branded = z.object({ id: z.string().brand("Id"), at: z.date().nullable() }).brand("Row");
const event = z.discriminatedUnion("type", [
  z.object({ type: z.literal("join"), user: zodUser }),
  z.object({ type: z.literal("leave"), reason: z.string().nullish() }),
]);
const category = z.object({
  name: z.string(),
  get children() {
    return z.array(category);
  },
});

export class Users {
  @args(zodUser, valibotUser, arkUser) each(_a: User, _b: User, _c: User) {}
  @args({ users: [zodUser] }, optional(valibotUser)) inside(_a: { users: User[] }, _b?: User) {}
  @args(branded, event) outputs(_a: z.infer<typeof branded>, _b: z.infer<typeof event>) {}
  @args(category) recursive(_a: z.infer<typeof category>) {}
  @args(z.string().regex(/^(a|b)$/), z.coerce.number()) refined(_a: "a" | "b", _b: number) {}
  @args(z.instanceof(Error), z.looseObject({ id: z.string() })) wholes(_a: RangeError, _b: User) {}
  @args("nodestream", "buffer", "uint8array") node(_a: Readable, _b: Buffer, _c: Buffer) {}

  // error: "argument 0: age has no spec"
  @args(zodUser) zod(_a: User & { age: number }) {}
  // error: "argument 0: nick has a spec, but is not declared"
  @args(valibotUser) valibot(_a: Omit<User, "nick">) {}
  // error: "argument 0: nick cannot be undefined
  @args(arkUser) arktype(_a: Required<User>) {}
  // The default is dropped with the rest of the output, so the method would get undefined.
  // error: "argument 0 cannot be undefined
  @args(z.number().default(1)) defaulted(_a: number) {}
}

export const greet = guard((user) => user.id, [zodUser]);
