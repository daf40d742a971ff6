import { McpServer } from "@modelcontextprotocol/server";
import type { Operation } from "argward/schema";

export function mcpServer(operations: Operation[]) {
  const server = new McpServer({ name: "Orders", version: "1.0.0" });
  for (const { name, description, input, call } of operations)
    server.registerTool(name, { description, inputSchema: input }, async (given) => ({
      content: [{ type: "text", text: JSON.stringify((await call(given)) ?? null) }],
    }));
  return server;
}
