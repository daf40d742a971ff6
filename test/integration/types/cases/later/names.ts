// "argward-later" is the package with `semver`, `ip`, `guid`, `ulid`, `hostname` and `Several<T>` built in.
import { args, check, createGuards, define, guard, type Infer, is, type Spec } from "argward-later";
import { same } from "../same.js";

export interface Version {
  major: number;
}

declare module "argward-later" {
  interface Types {
    semver: Version;
    IP: number[];
    guid: bigint | undefined;
    several: number;
  }
}

declare const value: unknown;
/** `typeOf(x)<T>(true)` compiles only if `x` is a `T` and no more. */
declare const typeOf: <Actual>(
  value: Actual,
) => <Expected>(proof: Parameters<typeof same<Actual, Expected>>[0]) => void;

// Where no user has taken them, the new names are built in.
same<Infer<"ulid">, string>(true);
same<Infer<"Several<hostname>">, string[]>(true);

define("semver", { major: "int" });
same<Infer<"semver">, Version>(true);
same<Infer<"SemVer[]">, Version[]>(true);
same<Infer<"ip{4} | null">, number[] | null>(true);
same<Infer<"{ id: guid }">, { id?: bigint | undefined }>(true);
same<Infer<"non-guid">, NonNullable<unknown> | null>(true);
same<Infer<"positive several">, number>(true);
same<Infer<"Several<several>">, number[]>(true);
typeOf(check(value, "Map<ulid, semver>"))<Map<string, Version>>(true);
export const majorOf = guard((version) => version.major, "semver");

const declared = createGuards();
declared.define("semver", { major: "int" });
typeOf(declared.check(value, "semver"))<Version>(true);
typeOf(declared.check(value, "SEMVER[]"))<Version[]>(true);
typeOf(declared.check(value, "[ip, semver]"))<[number[], Version]>(true);
typeOf(declared.check(value, "non-guid"))<NonNullable<unknown> | null>(true);
typeOf(declared.check(value, "positive several"))<number>(true);
typeOf(declared.check(value, "hostname"))<string>(true);
export const sizeOf = declared.guard((address) => Math.max(...address), "ip");

const types = { ULID: "bigint", semver: "[int, int]", release: { id: "ulid", version: "semver" } } as const;
const own = createGuards({ types });
same<Infer<"release", typeof types>, { id: bigint; version: [number, number] }>(true);
same<Infer<"ip", typeof types>, number[]>(true);
typeOf(own.check(value, "truthy Ulid | ulid{1,}"))<bigint>(true);

// Names that the compiler cannot list may include any new one.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as from JSON.parse
const parsed = createGuards<any>({ types: {} });
const listed = createGuards({ types: {} as Record<string, Spec> });
typeOf(parsed.check(value, "hostname"))<unknown>(true);
typeOf(listed.check(value, "hostname"))<unknown>(true);

export class Registry {
  @args("semver", "ip") top(_version: Version, _address: number[]) {}
  @declared.args("semver", "guid") declared(_version: Version, _id?: bigint) {}
  @declared.returns("ip") address(): number[] {
    return [];
  }
  @own.args("ulid") own(_id: bigint) {}
  @listed.args("hostname") listed(_host: URL) {}

  // error: "argument 0" ... declared: string
  @declared.args("ip") wrongDeclared(_address: string) {}
  // error: "argument 0" ... spec: bigint; declared: string
  @own.args("ulid") wrongOwn(_id: string) {}
}

export function narrow(given: Version | string) {
  if (is(given, "semver")) given.major.toFixed();
  if (declared.is(given, "semver")) given.major.toFixed();
}
