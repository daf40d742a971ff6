import { guard, type Infer, optional, OTHERS } from "argward";
import { contractOf, type Schema, schemaOf, toJsonSchema } from "argward/schema";
import { same } from "../same.js";

declare module "argward" {
  interface Types {
    Parcel: { grams: number };
  }
}

export const line = schemaOf({ sku: "uuid", qty: optional("int") });
same<typeof line, Schema<{ sku: string; qty?: number | undefined }>>(true);
same<Infer<[typeof line]>, { sku: string; qty?: number | undefined }[]>(true);

// The entry knows the names of `Types`, and the symbol of the main entry.
export const parcels = schemaOf("parcel[]");
same<typeof parcels, Schema<{ grams: number }[]>>(true);
export const counts = schemaOf({ [OTHERS]: "int" });
same<Infer<typeof counts>[string], number>(true);

// error: Unknown type 'strng'
schemaOf("strng");
// error: Unknown type 'strng'
toJsonSchema({ a: "strng" });
// error: not assignable
toJsonSchema("int", { target: "draft-04" });

const repeat = guard(async (text: string, times?: number) => text.repeat(times ?? 2), ["string", "int?"]);
export const contract = contractOf(repeat)!;
export const repeated: Promise<string> = repeat(...contract.toArguments({}));
same<typeof contract.returns, Schema<string> | undefined>(true);
export const unknown = contractOf(JSON.parse("") as unknown)?.toArguments({});
same<typeof unknown, unknown[] | undefined>(true);
