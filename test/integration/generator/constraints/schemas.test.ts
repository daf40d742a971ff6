import { expect, test } from "vitest";
import { createProject, notesIn, root } from "../../../cli/support/project";

test("a type that is inferred from a schema is named, and a schema itself is not", async () => {
  const project = createProject({
    "src/a.ts": `import { z } from "zod";
import * as v from "valibot";
import { type } from "arktype";
const [user, order] = [z.object({ email: z.email() }), v.object({ id: v.string() })];
const schemas = { line: type({ qty: "number > 0" }) };
type User = z.infer<typeof user>;
interface Order extends v.InferOutput<typeof order> {}
export function f(users: User[], order: Order, line: typeof schemas.line.infer, schema: typeof user) {}`,
  });
  for (const name of ["zod", "valibot", "arktype"])
    project.link(`node_modules/${name}`, `${root}node_modules/${name}`);
  const notes = notesIn((await project.generate()).stdout);
  expect(
    notes.flatMap((note) => /(\S+) is inferred from a schema of (\w+)/.exec(note)?.slice(1).join(" ") ?? []),
  ).toEqual(["User zod", "Order valibot", "f(line) arktype"]);
});
