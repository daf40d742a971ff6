import { readFileSync } from "node:fs";
import { check, configure } from "argward";
import { NotFound, Orders } from "./orders.js";

class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

// A bad argument is the caller's fault. A bad result is ours.
configure({ error: ({ kind, message }) => new ApiError(kind === "return" ? 500 : 400, message) });

const orders = new Orders();

async function handle(request: unknown): Promise<string> {
  try {
    const { method, params } = check(
      request,
      { method: "'place' | 'find' | 'list'", params: "array" },
      { name: "request" },
    );
    return `200 ${JSON.stringify(await Reflect.apply(orders[method], orders, params))}`;
  } catch (error) {
    if (error instanceof ApiError) return `${error.status} ${error.message}`;
    if (error instanceof NotFound) return `404 ${error.message}`;
    throw error;
  }
}

const requests: unknown[] = JSON.parse(readFileSync(new URL("requests.json", import.meta.url), "utf8"));
for (const request of requests) console.log(`> ${JSON.stringify(request)}\n${await handle(request)}\n`);
