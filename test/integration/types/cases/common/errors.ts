import { GuardError } from "argward";

export const made = [new GuardError("bad").code, new GuardError("bad").toJSON()];

export const caught = (error: unknown) => (error instanceof GuardError ? [error.code, error.toJSON()] : []);

export class BadRequest extends GuardError {
  code = 400;
}
