import express, { type ErrorRequestHandler } from "express";
import { isGuardError } from "argward";
import type { Operation } from "argward/schema";
import { openApiOf } from "./openapi.js";

const onError: ErrorRequestHandler = (error, _request, response, next) =>
  isGuardError(error) && error.kind !== "return" ? response.status(400).json(error) : next(error);

export function httpApp(operations: Operation[]) {
  const app = express().use(express.json());
  for (const { name, call } of operations)
    app.post(`/${name}`, async (request, response) => response.json(await call(request.body)));
  return app.get("/openapi.json", (_, response) => response.json(openApiOf(operations))).use(onError);
}
