import { StdioServerTransport } from "@modelcontextprotocol/server/stdio";
import { httpServer } from "./http.js";
import { mcpServer } from "./mcp.js";
import { operationsOf } from "./operations.js";
import { Orders } from "./orders.js";

const operations = operationsOf(new Orders());

if (process.argv[2] === "mcp") {
  await mcpServer("Orders", operations).connect(new StdioServerTransport());
} else {
  const port = Number(process.env.PORT ?? 3000);
  httpServer("Orders", operations).listen(port, "127.0.0.1", () =>
    console.log(`http://127.0.0.1:${port}/openapi.json`),
  );
}
