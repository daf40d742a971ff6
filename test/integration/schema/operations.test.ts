import { once } from "node:events";
import { transformJSONSchema } from "@anthropic-ai/sdk/lib/transform-json-schema";
import { betaStandardSchemaTool } from "@anthropic-ai/sdk/helpers/beta/standard-schema";
import SwaggerParser from "@apidevtools/swagger-parser";
import { GoogleGenAI } from "@google/genai";
import { Client, InMemoryTransport } from "@modelcontextprotocol/client";
import { generateText } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import express from "express";
import fc from "fast-check";
import { Hono } from "hono";
import { standardFunction } from "openai/helpers/standard-schema";
import { describe, expect, onTestFinished, test } from "vitest";
import { decode, guardAll, GuardError, named } from "argward";
import { operationsOf, toJsonSchema } from "argward/schema";
import { settings } from "../../properties/settings";
import { cases } from "../../values/decode/models";
import { BOOKED, FROM, loadBookings, REQUEST, roomWith } from "./bookings";
import { aiToolsFor, mcpServerFor } from "./consumers";
import { compile, documentOf } from "./validators";

const { Bookings, specs } = await loadBookings("bookings");
const NAMES = ["book", "find", "rate", "price", "tag", "keep"];
const operations = () => operationsOf(new Bookings(), NAMES);
const inputOf = (name) => operationsOf(new Bookings(), [name])[0].input;
const NO_BED = "room.adjoining[0].beds must be an integer of at least 1";

async function serve(app) {
  const server = app.listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

test("ajv takes an input just when call does, and each result", async () => {
  const verdicts = [];
  async function holds({ model, json, mistaken }, target) {
    const row = { args: [named("x", model.spec), "y?: int"], returns: model.spec };
    const [{ input, returns, call }] = operationsOf(guardAll({ run: (x) => x }, { run: row }), ["run"]);
    const [takes, gives] = [input, returns].map((schema) =>
      compile(toJsonSchema(schema, { target }), target),
    );
    for (const given of [{ x: json }, { x: mistaken }, { x: json, z: 1 }]) {
      const outcome = await call(given).then(
        (result) => ({ result }),
        (error) => expect(error).toBeInstanceOf(GuardError) && undefined,
      );
      expect(takes(given), JSON.stringify(given)).toBe(!!outcome);
      if (outcome) expect(gives(outcome.result)).toBe(true);
      verdicts.push(!!outcome);
    }
  }
  await fc.assert(
    fc.asyncProperty(cases(true), fc.constantFrom("draft-2020-12", "draft-07"), holds),
    settings,
  );
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(1.1 * settings.numRuns);
  expect(verdicts.filter((verdict) => !verdict).length).toBeGreaterThan(1.3 * settings.numRuns);
});

test.each([
  ["bigint{1,}", "0", false],
  ["future", "2000-01-01", false],
  ["Set<int>{2,}", [1, 1], false],
  ["1n", "+1", true],
  ["Iterable<string>", "a", true],
  [{ done: "function?" }, { done: 1 }, false],
])("as the manual says, they differ for %s and %j", async (spec, x, verdict) => {
  const [{ input, call }] = operationsOf(guardAll({ run() {} }, { run: [named("x", spec), "y?: int"] }), [
    "run",
  ]);
  expect(
    await call({ x }).then(
      () => true,
      () => false,
    ),
  ).toBe(verdict);
  expect(compile(toJsonSchema(input), "draft-2020-12")({ x })).toBe(!verdict);
});

test("the MCP SDK lists and calls the methods", async () => {
  const [near, far] = InMemoryTransport.createLinkedPair();
  const client = new Client({ name: "test", version: "1.0.0" });
  await Promise.all([mcpServerFor(operations()).connect(far), client.connect(near)]);
  onTestFinished(() => client.close());
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual(NAMES);
  const [book, find] = tools;
  expect([book.description, Object.keys(book.inputSchema.$defs)]).toEqual(["Books a room.", ["Room"]]);
  expect(book.inputSchema.properties).toEqual({
    room: expect.objectContaining({ type: "object" }),
    from: expect.objectContaining({
      type: "string",
      format: "date-time",
      description: "The day of arrival.",
    }),
    extras: { type: "array", items: { type: "string", enum: ["cot", "dog"] } },
    nights: { type: "number", default: 1 },
  });
  expect(find.inputSchema).toMatchObject({ required: ["after"], properties: { limit: { default: 10 } } });

  const call = (name, given) => client.callTool({ name, arguments: given });
  expect(await call("book", { ...REQUEST, room: roomWith(0) })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining(NO_BED) }],
  });
  expect((await call("book", REQUEST)).structuredContent).toEqual(BOOKED);
  expect((await call("find", { after: "2030-01-31" })).structuredContent).toEqual({ found: [BOOKED] });
  expect((await call("price", { prices: { a: 1 } })).isError).toBeFalsy();
});

test("the AI SDK offers and runs them", async () => {
  const calls = [{ ...REQUEST, room: roomWith(0) }, REQUEST].map((input, at) => ({
    type: "tool-call",
    toolCallId: `${at}`,
    toolName: "book",
    input: JSON.stringify(input),
  }));
  const model = new MockLanguageModelV3({
    doGenerate: {
      content: calls,
      finishReason: { unified: "tool-calls", raw: undefined },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    },
  });
  const { content } = await generateText({ model, prompt: "Book it.", tools: aiToolsFor(operations()) });
  expect(model.doGenerateCalls[0].tools.map(({ name }) => name)).toEqual(NAMES);
  expect(content.filter(({ type }) => type !== "tool-call")).toMatchObject([
    { type: "tool-error", error: expect.stringContaining(NO_BED) },
    { type: "tool-result", output: BOOKED },
  ]);
});

test("an OpenAPI validator accepts their document, which has one Room", async () => {
  const schemas = operations().flatMap(({ input, returns }) => [input, returns ?? []].flat());
  const document = documentOf(schemas.map((schema) => toJsonSchema(schema, { target: "openapi-3.0" })));
  expect(Object.keys(document.components.schemas)).toEqual(["Room"]);
  await expect(SwaggerParser.validate(document)).resolves.toHaveProperty("openapi");
});

describe("through decode, a guarded method is reached", () => {
  const QUERY = "after=2030-01-01&limit=&hasDog=true";

  async function handler() {
    const bookings = new Bookings();
    await bookings.book(roomWith(1), new Date(FROM), new Set(["dog"]));
    await bookings.book(roomWith(1), new Date(FROM), new Set());
    return (input, options) => {
      try {
        return `${bookings.find(decode(input, specs.Search, options)).found.length}`;
      } catch (error) {
        return `${error.kind}: ${error.issues.map(({ path }) => path)}`;
      }
    };
  }

  test("from Express, by a query and by JSON", async () => {
    const find = await handler();
    const app = express()
      .get("/", (request, response) => response.send(find(request.query, { from: "text" })))
      .post("/", express.json(), (request, response) => response.send(find(request.body)));
    const origin = await serve(app);
    const answer = async (query, json) => {
      const post = {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(json),
      };
      return (await fetch(`${origin}/?${query}`, json && post)).text();
    };
    expect(await answer(QUERY)).toBe("1");
    expect(await answer("after=2030-01-01&limit=1&limit=2")).toBe("value: limit");
    expect(await answer("", { after: "2030-01-01", limit: 5 })).toBe("2");
    expect(await answer("", { after: "2030-01-01", limit: "5" })).toBe("value: limit");
  });

  test("from Hono, by a query and by a posted form", async () => {
    const find = await handler();
    const app = new Hono()
      .get("/", (c) => c.text(find(new URL(c.req.url).searchParams)))
      .post("/", async (c) => c.text(find(await c.req.formData())));
    const body = new FormData();
    body.set("after", "2030-01-01");
    body.set("hasDog", "on");
    expect(await (await app.request(`/?${QUERY}`)).text()).toBe("1");
    expect(await (await app.request("/?after=2030-02-30")).text()).toBe("value: after");
    expect(await (await app.request("/", { method: "POST", body })).text()).toBe("1");
  });
});

// No provider is called. These are the SDKs' own transforms, and docs/limits.md says what they lose.
describe("the SDK", () => {
  const schemaOf = (name, target = "draft-2020-12") => toJsonSchema(inputOf(name), { target });

  /** The keywords of `before` that `after` lacks or has changed, at any depth. */
  function lost(before, after, key = "") {
    if (typeof before !== "object" || !before || !after) return before === after ? [] : [key];
    const keys = Object.keys(before).flatMap((inner) =>
      lost(before[inner], after[inner], Array.isArray(before) ? key : inner),
    );
    return [...new Set(keys)].sort();
  }

  test("of OpenAI loses nothing, but in strict mode it refuses an optional key, a map and a tuple", () => {
    const strict = (name) => standardFunction({ name, parameters: inputOf(name) }).function.parameters;
    expect(lost(schemaOf("rate", "draft-07"), strict("rate"))).toEqual([]);
    expect(() => strict("book")).toThrow("properties/nights");
    // An optional key that takes null becomes required.
    expect([schemaOf("keep").required, strict("keep").required]).toEqual([undefined, ["value"]]);
    expect(() => strict("price")).toThrow("additionalProperties: false");
    expect(() => strict("tag")).toThrow("tuple-form");
  });

  test("of Anthropic passes a tool's schema on whole", () => {
    for (const { name, input, call } of operations()) {
      const tool = betaStandardSchemaTool({ name, description: "", inputSchema: input, run: call });
      expect(lost(schemaOf(name), tool.input_schema)).toEqual([]);
    }
  });

  test("of Anthropic, in its strict transform, moves limits to the description, closes a map and refuses unknown", () => {
    const strict = (name) => transformJSONSchema(schemaOf(name));
    const gone = ["book", "find", "rate"].flatMap((name) => lost(schemaOf(name), strict(name)));
    // An `enum` stands without its type.
    expect([...new Set(gone)].sort()).toEqual([
      "$schema",
      "default",
      "description",
      "minimum",
      "pattern",
      "type",
    ]);
    const { room, notes, day, by } = strict("rate").properties;
    expect(room.properties.beds).toEqual({ type: "integer", description: "{minimum: 1}" });
    expect(notes).toEqual(schemaOf("rate").properties.notes);
    expect([day.format, by.enum]).toEqual(["date-time", ["card", "cash"]]);
    expect(strict("book").properties.from.description).toMatch(/^The day of arrival\.\n\n\{pattern: /);
    expect(strict("price").properties.prices.additionalProperties).toBe(false);
    expect(() => strict("keep")).toThrow("must have a type");
    expect(() => strict("tag")).toThrow("must have a type");
  });

  test("of Google sends them whole", async () => {
    let sent;
    const app = express().use(express.json(), (request, response) => {
      sent = request.body;
      response.json({ candidates: [] });
    });
    const client = new GoogleGenAI({
      vertexai: false,
      apiKey: "none",
      httpOptions: { baseUrl: await serve(app) },
    });
    const functionDeclarations = NAMES.map((name) => ({ name, parameters: schemaOf(name) }));
    await client.models.generateContent({
      model: "none",
      contents: "",
      config: { tools: [{ functionDeclarations }] },
    });
    expect(sent.tools[0].functionDeclarations).toEqual(
      NAMES.map((name) => ({ name, parametersJsonSchema: schemaOf(name) })),
    );
  });
});
