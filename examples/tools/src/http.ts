import { createServer, type IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { isGuardError } from "argward";
import { openApiOf } from "./openapi.js";
import type { Operation } from "./operations.js";

export function httpServer(title: string, operations: Operation[]) {
  const document = openApiOf(title, operations);

  async function answer(request: IncomingMessage): Promise<[status: number, body: unknown]> {
    if (request.url === "/openapi.json") return [200, document];
    const operation = operations.find(({ name }) => request.url === `/${name}`);
    if (!operation || request.method !== "POST") return [404, { message: "Not found." }];
    try {
      return [200, await operation.call(await json(request).catch(() => undefined))];
    } catch (error) {
      if (isGuardError(error) && error.kind !== "return") return [400, error];
      console.error(error);
      return [500, { message: "Internal error." }];
    }
  }

  return createServer(async (request, response) => {
    const [status, body] = await answer(request);
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  });
}
