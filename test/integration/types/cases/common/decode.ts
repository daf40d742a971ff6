import { createGuards, decode } from "argward";
import { same } from "../same.js";

export const query = decode(
  "" as unknown,
  { limit: "int{1,100}", since: "Date?" },
  { from: "text", name: "query" },
);
same<typeof query, { limit: number; since?: Date | undefined }>(true);

// What comes out does not depend on the type of what went in.
export const port = decode("8080", "port");
same<typeof port, number>(true);

export const when = createGuards({ types: { when: "Set<Date>" } }).decode([], "when");
same<typeof when, Set<Date>>(true);

// @ts-expect-error -- no such name
decode("1", "itn");
// @ts-expect-error -- no such source
decode("1", "int", { from: "form" });
