import assert from "node:assert/strict";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import SwaggerParser from "@apidevtools/swagger-parser";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { operationsOf } from "argward/schema";
import { httpApp } from "../src/http.js";
import { Orders } from "../src/orders.js";

const server = httpApp(operationsOf(new Orders(), ["place", "list"])).listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const client = new Client({ name: "test", version: "1.0.0" });
const main = fileURLToPath(new URL("../src/main.js", import.meta.url));
await client.connect(new StdioClientTransport({ command: process.execPath, args: [main, "mcp"] }));

after(async () => {
  server.close();
  await client.close();
});

const orderOf = (qty: number) => ({
  customer: "ada@example.com",
  lines: [{ sku: "BOX", qty: 1, contents: [{ sku: "TEA", qty }] }],
  due: "2030-01-31T09:00:00.000Z",
});
const placed = { id: 1, ...orderOf(2) };
const REFUSAL = /lines\[0\]\.contents\[0\]\.qty must be an integer from 1 to 99/;

async function post(path: string, body: unknown) {
  const headers = { "content-type": "application/json" };
  const response = await fetch(origin + path, { method: "POST", headers, body: JSON.stringify(body) });
  return [response.status, await response.json()];
}

test("the OpenAPI document is valid, and says what the types and their comments do", async () => {
  const document = await (await fetch(`${origin}/openapi.json`)).json();
  await SwaggerParser.validate(structuredClone(document));
  assert.deepEqual(Object.keys(document.paths), ["/place", "/list"]);
  const { description, requestBody, responses } = document.paths["/place"].post;
  const { properties, required } = requestBody.content["application/json"].schema;
  assert.equal(description, "Places an order.");
  assert.deepEqual(required, ["customer", "lines", "due"]);
  assert.equal(properties.due.format, "date-time");
  assert.deepEqual(Object.keys(document.components.schemas), ["Line"]);
  assert.deepEqual(properties.lines.items.properties.qty, { type: "integer", minimum: 1, maximum: 99 });
  assert.equal(properties.lines.items.properties.contents.description, "What goes into a gift box.");
  assert.deepEqual(responses[200].content["application/json"].schema.required, Object.keys(placed));
});

test("the methods are called over HTTP", async () => {
  const [status, { message }] = await post("/place", orderOf(0));
  assert.equal(status, 400);
  assert.match(message, REFUSAL);
  assert.equal((await post("/list", { costumer: "bob" }))[0], 400);
  assert.deepEqual(await post("/place", orderOf(2)), [200, placed]);
  assert.deepEqual(await post("/list", {}), [200, [placed]]);
});

test("they are listed and called as MCP tools", async () => {
  const { tools } = await client.listTools();
  assert.deepEqual(
    tools.map(({ name, description, inputSchema }) => [name, description, inputSchema.required]),
    [
      ["place", "Places an order.", ["customer", "lines", "due"]],
      ["list", "Lists the orders of one customer, or of all.", undefined],
    ],
  );
  const refused = await client.callTool({ name: "place", arguments: orderOf(0) });
  assert.equal(refused.isError, true);
  assert.match(JSON.stringify(refused.content), REFUSAL);
  const { content } = await client.callTool({ name: "place", arguments: orderOf(2) });
  assert.deepEqual(content, [{ type: "text", text: JSON.stringify(placed) }]);
});
