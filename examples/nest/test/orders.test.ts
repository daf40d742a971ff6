import assert from "node:assert/strict";
import { after, test } from "node:test";
import { createApp } from "../src/app.js";
import { Catalogue } from "../src/catalogue.js";
import { OrdersController } from "../src/orders.controller.js";
import { OrdersService } from "../src/orders.service.js";

const app = await createApp({ logger: false });
await app.listen(0, "127.0.0.1");
const origin = await app.getUrl();
after(() => app.close());

async function send(method: string, path: string, { body, role }: { body?: object; role?: string } = {}) {
  const response = await fetch(origin + path, {
    method,
    headers: { "content-type": "application/json", "x-role": role ?? "customer" },
    body: body && JSON.stringify(body),
  });
  const text = await response.text();
  return { status: response.status, body: text && JSON.parse(text) };
}

const place = (sku: unknown, quantity: unknown) => send("POST", "/orders", { body: { sku, quantity } });

test("a good request passes through the controller and both injected services", async () => {
  const placed = await place("MUG", 2);
  assert.equal(placed.status, 201);
  assert.equal(placed.body.total, 1800);
  assert.deepEqual(await send("GET", `/orders/${placed.body.id}`), { status: 200, body: placed.body });
});

test("a bad body is a 400 that names the fault and not the value", async () => {
  const { status, body } = await place("MUG", "secret");
  assert.equal(status, 400);
  assert.equal(
    body.message,
    "OrdersController.place(): order.quantity must be an integer (received a string of length 6)",
  );
  assert.deepEqual(body.issues[0].path, ["quantity"]);
  assert.doesNotMatch(JSON.stringify(body), /secret/);
});

test("a tag narrows a route parameter, and a parameter of a service", async () => {
  const route = await send("GET", "/orders/first");
  assert.equal(route.status, 400);
  assert.match(route.body.message, /^OrdersController\.find\(\): id /);
  const service = await place("MUG", 100);
  assert.equal(service.status, 400);
  assert.match(service.body.message, /^OrdersService\.place\(\): quantity /);
});

test("a bad return value is a 500 without details", async () => {
  assert.deepEqual(await place("LAMP", 1), {
    status: 500,
    body: { message: "Internal Server Error", statusCode: 500 },
  });
});

test("a service's own error passes through", async () => {
  assert.equal((await place("SOFA", 1)).status, 404);
});

test("route and role decorators still work", async () => {
  assert.equal((await send("GET", "/orders")).status, 403);
  assert.equal((await send("GET", "/orders?limit=1", { role: "admin" })).status, 200);
  for (const limit of ["all", "0", "101"])
    assert.equal((await send("GET", `/orders?limit=${limit}`, { role: "admin" })).status, 400);
});

test("a pipe runs before the guard", async () => {
  const path = `/orders/${(await place("TEA", 1)).body.id}`;
  assert.equal((await send("DELETE", path)).status, 403);
  assert.equal((await send("DELETE", "/orders/all", { role: "admin" })).status, 400);
  assert.equal((await send("DELETE", path, { role: "admin" })).status, 204);
  assert.equal((await send("GET", path)).status, 404);
});

test("the answers stay the same once a guard has moved to generated code", async () => {
  for (let round = 0; round < 40; round++) {
    const answers = [await place("TEA", 1), await place("TEA", 0), await place("LAMP", 1)];
    assert.deepEqual(
      answers.map(({ status }) => status),
      [201, 400, 500],
    );
  }
});

test("the container resolves the guarded classes, whose methods refuse a bad call from anywhere", () => {
  const wrong = JSON.parse("true");
  const refusal = { name: "BadRequestException" };
  assert.throws(() => app.get(Catalogue).priceOf(wrong), refusal);
  assert.throws(() => app.get(OrdersService).find(wrong), refusal);
  assert.throws(() => app.get(OrdersController).cancel(wrong), refusal);
});
