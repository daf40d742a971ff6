// A program that took these names for itself before they were built in.
import { check, createGuards, type Infer, is, partial, pick } from "argward";
import { same } from "../same.js";

export interface Own {
  own: number;
  note?: string;
}

declare module "argward" {
  interface Types {
    codepoints: Own;
    HttpUrl: Own;
    internetemail: Own;
    ip: Own;
    ipv4: Own;
    ipv6: Own;
    hostname: Own;
    base64: Own;
    base64url: Own;
    ulid: Own;
    semver: Own;
    numeral: Own;
    readonlymap: Own;
    readonlyset: Own;
    promiselike: Own;
  }
}

type Name =
  | "codepoints"
  | "httpurl"
  | "internetemail"
  | "ip"
  | "ipv4"
  | "ipv6"
  | "hostname"
  | "base64"
  | "base64url"
  | "ulid"
  | "semver"
  | "numeral"
  | "readonlymap"
  | "readonlyset"
  | "promiselike";

same<Infer<Name>, Own>(true);
same<Infer<`${Name}[]`>[number], Own>(true);
same<Infer<Name, Record<Name, "bigint">>, bigint>(true);

declare const value: unknown;
createGuards().check(value, "hostname").own.toFixed();
createGuards({ types: { ip: "int" } })
  .check(value, "Numeral<ip>")
  .trim();

export const [patch, part] = [partial("semver"), pick("semver", "own")] as const;
same<Infer<typeof patch>, { own?: number | undefined; note?: string | undefined }>(true);
check(value, part).own.toFixed();
// error: pick(): the shape has no key 'major'
is(value, pick("semver", "major"));
