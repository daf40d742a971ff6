// Each library takes our schemas with no cast: consumers.check.ts runs this file, and has tsc check it.
import { sValidator } from "@hono/standard-validator";
import { McpServer } from "@modelcontextprotocol/server";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { initTRPC } from "@trpc/server";
import { tool } from "ai";
import { Hono } from "hono";
import { annotate, guardAll } from "argward";
import { contractOf, type Operation, operationsOf, schemaOf } from "argward/schema";

export class Orders {
  readonly placed: unknown[][] = [];

  async place(sku: string, qty: number, note?: string | null) {
    this.placed.push([sku, qty, note]);
    return { total: 3 * qty };
  }
}

guardAll(Orders, {
  place: {
    description: "Places an order.",
    args: [
      annotate("sku: string+", { description: "What to order." }),
      "qty: int{1,99}",
      "note?: string | null",
    ],
    returns: "Promise<{ total: int }>",
  },
});

export function mcpServer(orders: Orders) {
  const { name, description, input, returns, toArguments } = contractOf(orders.place)!;
  const server = new McpServer({ name: "orders", version: "1.0.0" });
  server.registerTool(name, { description, inputSchema: input, outputSchema: returns }, async (given) => ({
    content: [],
    structuredContent: await orders.place(...toArguments(given)),
  }));
  return server;
}

export function aiTool(orders: Orders) {
  const { description, input, toArguments } = contractOf(orders.place)!;
  return tool({ description, inputSchema: input, execute: (given) => orders.place(...toArguments(given)) });
}

export function mcpServerFor(operations: Operation[]) {
  const server = new McpServer({ name: "orders", version: "1.0.0" });
  for (const { name, description, input, returns, call } of operations) {
    server.registerTool(name, { description, inputSchema: input, outputSchema: returns }, async (given) => ({
      content: [],
      structuredContent: await call(given),
    }));
  }
  return server;
}

export const aiToolsFor = (operations: Operation[]) =>
  Object.fromEntries(
    operations.map(({ name, description, input, call }) => [
      name,
      tool({ description, inputSchema: input, execute: call }),
    ]),
  );

export function namesAreTyped(orders: Orders) {
  operationsOf(orders, ["place"])[0]!.name satisfies "place";
  // @ts-expect-error -- it is no method
  operationsOf(orders, ["placed"]);
  // @ts-expect-error -- the list is required
  operationsOf(orders);
}

const line = schemaOf({ sku: "string+", qty: "int{1,99}" });
line satisfies StandardSchemaV1<{ sku: string; qty: number }> &
  StandardJSONSchemaV1<{ sku: string; qty: number }>;

const t = initTRPC.create();
export const router = t.router({
  double: t.procedure
    .input(line)
    .output(schemaOf("int"))
    .query(({ input }) => 2 * input.qty),
  // @ts-expect-error -- the input has its type
  typo: t.procedure.input(line).query(({ input }) => input.quantity),
});

export const app = new Hono()
  .post("/lines", sValidator("json", line), (c) => c.json(2 * c.req.valid("json").qty))
  .get("/lines", sValidator("query", schemaOf({ limit: "Numeral<int{1,50}>" })), (c) =>
    c.text(c.req.valid("query").limit.trim()),
  );
