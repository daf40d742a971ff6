import { spawnSync } from "node:child_process";
import { Client, InMemoryTransport } from "@modelcontextprotocol/client";
import { asSchema, generateText } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { describe, expect, onTestFinished, test } from "vitest";
import { schemaOf } from "argward/schema";
import { aiTool, app, mcpServer, Orders, router } from "./consumers";
import { compile } from "./validators";

const TOO_FEW = "qty must be an integer from 1 to 99 (received a number below 1)";
const INPUT = {
  type: "object",
  properties: {
    sku: { type: "string", minLength: 1, description: "What to order." },
    qty: { type: "integer", minimum: 1, maximum: 99 },
    note: { type: ["string", "null"] },
  },
  required: ["sku", "qty"],
  additionalProperties: false,
};

test("the libraries' own types take ours", () => {
  const tsc = ["../node_modules/typescript/bin/tsc"];
  const { status, stdout } = spawnSync(process.execPath, tsc, { cwd: import.meta.dirname, encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

describe("the MCP SDK", () => {
  async function connect(orders) {
    const [near, far] = InMemoryTransport.createLinkedPair();
    const client = new Client({ name: "test", version: "1.0.0" });
    await Promise.all([mcpServer(orders).connect(far), client.connect(near)]);
    onTestFinished(() => client.close());
    return client;
  }

  test("lists a guarded method", async () => {
    const { tools } = await (await connect(new Orders())).listTools();
    expect(tools).toMatchObject([
      {
        name: "place",
        description: "Places an order.",
        inputSchema: INPUT,
        outputSchema: { required: ["total"] },
      },
    ]);
  });

  test("calls it, and answers a bad call with our message", async () => {
    const orders = new Orders();
    const client = await connect(orders);
    const good = await client.callTool({ name: "place", arguments: { qty: 2, sku: "tea" } });
    const bad = await client.callTool({ name: "place", arguments: { sku: "tea", qty: 0 } });
    expect(good.structuredContent).toEqual({ total: 6 });
    expect(bad).toMatchObject({ isError: true, content: [{ text: expect.stringContaining(TOO_FEW) }] });
    expect(orders.placed).toEqual([["tea", 2, undefined]]);
  });
});

describe("the AI SDK", () => {
  async function run(input) {
    const orders = new Orders();
    const model = new MockLanguageModelV3({
      doGenerate: {
        content: [{ type: "tool-call", toolCallId: "1", toolName: "place", input: JSON.stringify(input) }],
        finishReason: { unified: "tool-calls", raw: undefined },
        usage: { inputTokens: {}, outputTokens: {} },
        warnings: [],
      },
    });
    const { content } = await generateText({ model, prompt: "Order tea.", tools: { place: aiTool(orders) } });
    return { offered: model.doGenerateCalls[0].tools, outcome: content.at(-1), placed: orders.placed };
  }

  test("offers the input to the model, and runs its call", async () => {
    const { offered, outcome, placed } = await run({ sku: "tea", qty: 2, note: null });
    expect(offered).toMatchObject([{ name: "place", description: "Places an order.", inputSchema: INPUT }]);
    expect(outcome).toMatchObject({ type: "tool-result", output: { total: 6 } });
    expect(placed).toEqual([["tea", 2, null]]);
  });

  test("answers a bad call with our message", async () => {
    const { outcome, placed } = await run({ sku: "tea", qty: 0 });
    expect(outcome).toMatchObject({ type: "tool-error", error: expect.stringContaining(TOO_FEW) });
    expect(placed).toEqual([]);
  });

  test("closes every object, and an intersection can still be met", async () => {
    const closed = await asSchema(schemaOf("{ item: ({ a: int } | { b: int }) & { c: int } }")).jsonSchema;
    const passes = compile(closed, "draft-07");
    expect(
      [
        { a: 1, c: 1 },
        { a: 1, c: 1, d: 1 },
      ].map((item) => passes({ item })),
    ).toEqual([true, false]);
  });
});

test("tRPC takes schemaOf", async () => {
  const caller = router.createCaller({});
  await expect(caller.double({ sku: "tea", qty: 2 })).resolves.toBe(4);
  await expect(caller.double({ sku: "tea", qty: 0 })).rejects.toMatchObject({
    code: "BAD_REQUEST",
    message: `value.${TOO_FEW}`,
  });
});

test("Hono takes schemaOf", async () => {
  const headers = { "content-type": "application/json" };
  const post = (qty) =>
    app.request("/lines", { method: "POST", headers, body: JSON.stringify({ sku: "tea", qty }) });
  expect(await (await post(2)).json()).toBe(4);
  const refused = await post(0);
  expect(refused.status).toBe(400);
  expect((await refused.json()).error).toMatchObject([{ path: ["qty"], message: `value.${TOO_FEW}` }]);
  expect(await (await app.request("/lines?limit=50")).text()).toBe("50");
  expect((await app.request("/lines?limit=51")).status).toBe(400);
});
