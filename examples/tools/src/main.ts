import { StdioServerTransport } from "@modelcontextprotocol/server/stdio";
import { operationsOf } from "argward/schema";
import { httpApp } from "./http.js";
import { mcpServer } from "./mcp.js";
import { Orders } from "./orders.js";

const operations = operationsOf(new Orders(), ["place", "list"]);
const port = Number(process.env.PORT ?? 3000);

if (process.argv[2] === "mcp") await mcpServer(operations).connect(new StdioServerTransport());
else
  httpApp(operations).listen(port, "127.0.0.1", (error) =>
    console.log(error ?? `http://127.0.0.1:${port}/openapi.json`),
  );
