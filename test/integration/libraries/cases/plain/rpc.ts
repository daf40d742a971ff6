import assert from "node:assert/strict";
import { initTRPC as trpc11 } from "@trpc/server";
import { predicate } from "argward";
import { expose, proxy, wrap } from "comlink";
import { initTRPC as trpc10 } from "trpc10";
import { compare, test } from "../../support/harness.js";

async function withRemote(exposed, use) {
  const { port1, port2 } = new MessageChannel();
  expose(exposed, port1);
  try {
    return await use(wrap(port2));
  } finally {
    port1.close();
  }
}

// A remote answers every property with another remote, even `name`, `length` and `prototype`.

compare("Comlink: a remote function is guarded", 4, ({ guard }, refuses) =>
  withRemote(
    (count) => count * 2,
    async (remote) => {
      const double = guard(remote, ["int"]);
      await refuses(() => double("2"));
      return double(2);
    },
  ),
);

compare("Comlink: a remote method and its result are guarded", 2, ({ guard }, refuses) =>
  withRemote({ half: (count) => count / 2 }, async (remote) => {
    const half = guard(remote.half, { args: ["int"], returns: "Promise<int>" });
    await refuses(() => half("4"));
    await refuses(() => half(3));
    return half(4);
  }),
);

compare("Comlink: an exposed function is guarded, and takes a remote callback", 3, ({ guard }, refuses) =>
  withRemote(
    guard((count, next) => next(count), ["int", "function"]),
    async (remote) => {
      const next = proxy((count) => count + 1);
      // An error crosses the channel as its name and message.
      await refuses(() => remote("2", next), { name: "GuardError" });
      await refuses(() => remote(next, next), { name: "GuardError" });
      return remote(2, next);
    },
  ),
);

function echo(trpc, parser) {
  const { procedure, router } = trpc.create();
  return router({ echo: procedure.input(parser).query(({ input }) => input) }).createCaller({}).echo;
}

const BAD_REQUEST = { code: "BAD_REQUEST", message: /must be an integer/ };

for (const [version, trpc] of Object.entries({ "tRPC 10": trpc10, "tRPC 11": trpc11 }))
  compare(`${version} takes a function that calls check`, { id: 1 }, ({ check }, refuses) => {
    const call = echo(trpc, (input) => check(input, { id: "int" }));
    refuses(() => call({ id: "1" }), BAD_REQUEST);
    return call({ id: 1 });
  });

compare("tRPC 11 takes a predicate", { id: 1 }, ({ predicate }, refuses) => {
  const call = echo(trpc11, predicate({ id: "int" }));
  refuses(() => call({ id: "1" }), BAD_REQUEST);
  return call({ id: 1 });
});

test("tRPC 10 calls a predicate as a parser, and hands on its verdict", async () => {
  const call = echo(trpc10, predicate({ id: "int" }));
  assert.deepEqual([await call({ id: 1 }), await call({ id: "1" })], [true, false]);
});
