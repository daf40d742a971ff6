import type { Type } from "../compiler/api";
import { membersOf } from "../compiler/kinds";
import type { Reader, Site } from "./context";

/**
 * Notes an optional key or item whose type takes no `undefined`, which its spec does.
 * To refuse it would be wrong: `class User { nick?: string }` sets it in each instance.
 */
export function noteInexact(reader: Reader, type: Type, site: Site): void {
  const { program } = reader;
  if (!program.options.exactOptionalPropertyTypes) return;
  // The compiler marks what may be absent with an `undefined` of another identity.
  const isOnlyAbsent = (member: Type): boolean =>
    program.isType(member, "Undefined") && member !== program.checker.getUndefinedType();
  if (membersOf(program, type).some(isOnlyAbsent))
    reader.note(
      { ...site, abroad: undefined },
      "may hold undefined, though exactOptionalPropertyTypes is on",
    );
}
