import { z } from "zod";
import { converting } from "./forms.mjs";

export { distinct } from "./zod.mjs";

/** `prepare` gets each schema before its first use. */
export function coercing(prepare) {
  const query = prepare(
    z.object({
      q: z.string(),
      limit: z.coerce.number().int().min(1).max(100),
      offset: z.coerce.number().int().min(0),
      // `z.coerce.boolean()` makes `true` of "false".
      inStock: z.stringbool(),
      since: z.coerce.date().optional(),
    }),
  );
  const rows = prepare(
    z.array(
      z.object({ sku: z.string(), price: z.number(), qty: z.int().min(1).max(99), due: z.coerce.date() }),
    ),
  );

  function sibling(key) {
    const row = z.object({
      [key]: z.coerce.number().int(),
      at: z.coerce.date(),
      note: z.string().optional(),
    });
    const schema = prepare(z.array(row));
    return (given) => schema.parse([{ [key]: `${given[key]}`, at: "2030-01-31" }]);
  }

  return {
    guards: {
      query: converting((given) => query.parse(given)),
      "search-params": converting((given) => query.parse(Object.fromEntries(given))),
      "dated-rows": converting((given) => rows.parse(given)),
    },
    siblings: { query: sibling, "search-params": sibling, "dated-rows": sibling },
  };
}

export const { guards, siblings } = coercing((schema) => schema);
