import {
  BadRequestException,
  type HttpException,
  InternalServerErrorException,
  Logger,
} from "@nestjs/common";
import type { Failure } from "argward";

/** A bad argument is the client's fault. A bad return value is ours, so its details go to the log alone. */
export function toHttpError({ kind, message, issues }: Failure): HttpException {
  if (kind !== "return") return new BadRequestException({ message, issues });
  Logger.error(message, "argward");
  return new InternalServerErrorException();
}
