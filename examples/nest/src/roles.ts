import type { IncomingMessage } from "node:http";
import { type CanActivate, type ExecutionContext, Injectable } from "@nestjs/common";
import { Reflector } from "@nestjs/core";

export const Role = Reflector.createDecorator<string>();

/** Takes the caller's role from a header. A real service would take it from a verified session. */
@Injectable()
export class RolesGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean {
    const role = this.reflector.get(Role, context.getHandler());
    return !role || context.switchToHttp().getRequest<IncomingMessage>().headers["x-role"] === role;
  }
}
