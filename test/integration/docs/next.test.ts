// The server actions of docs/recipes/nextjs.md, built by Next and called over HTTP as a browser calls them.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { parse } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { samples } from "./samples";
import { ENV, folderWith, installed, node, WORK } from "../support/project";

const next = installed("next/dist/bin/next");
const env = { ...ENV, NODE_ENV: "production" };
// The root must hold both the project and the linked node_modules.
const config = { turbopack: { root: parse(WORK).root }, typescript: { ignoreBuildErrors: true } };

let server, url, actions;
let log = "";

beforeAll(async () => {
  const cwd = folderWith("next", {
    "next.config.mjs": `export default ${JSON.stringify(config)};`,
    "app/actions.ts": samples.find(({ page, file }) => page.endsWith("nextjs.md") && file === "actions.ts")
      .code,
    "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
    "app/page.js": `import { addToCart, subscribe } from "./actions";
      export default () => <form action={subscribe}><button formAction={addToCart} /></form>;`,
  });
  await node([next, "build"], { cwd, env });
  actions = JSON.parse(readFileSync(`${cwd}/.next/server/server-reference-manifest.json`, "utf8")).node;
  server = spawn(process.execPath, [next, "start", "--hostname", "127.0.0.1", "--port", "0"], { cwd, env });
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (log += text));
  await vi.waitFor(() => expect(log).toContain("Ready"), 30_000);
  [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(log);
});

afterAll(() => server?.kill());

const idOf = (name) => Object.keys(actions).find((id) => actions[id].exportedName === name);

async function call(name, ...args) {
  const { encodeReply } = await import("next/dist/compiled/react-server-dom-turbopack/client.edge.js");
  const headers = { "next-action": idOf(name), origin: url };
  const response = await fetch(url, { method: "POST", headers, body: await encodeReply(args) });
  return { status: response.status, text: await response.text() };
}

test("a guarded action takes a good call", async () => {
  expect(await call("addToCart", "TEA", 2)).toEqual({
    status: 200,
    text: expect.stringContaining('{"sku":"TEA","total":900}'),
  });
});

test("the message of a refusal goes to the log, and not to the browser", async () => {
  const message = "qty must be an integer from 1 to 99";
  expect(await call("addToCart", "TEA", 0)).toEqual({
    status: 500,
    text: expect.not.stringContaining(message),
  });
  await vi.waitFor(() => expect(log).toContain(`addToCart(): ${message}`), 10_000);
});

test("the issues of a form reach the browser", async () => {
  const form = new FormData();
  form.set("email", "ada@example.com");
  form.set("age", "17");
  expect(await call("subscribe", form)).toEqual({
    status: 200,
    text: expect.stringContaining('"path":["age"]'),
  });
});
