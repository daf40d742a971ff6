import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { guard } from "argward";
import knex from "knex";
import SqliteClient from "knex/lib/dialects/sqlite3/index.js";
import loadSqlJs from "sql.js";
import { compare, test } from "../../support/harness.js";

const { Database } = await loadSqlJs();

/** knex on an embedded database, with the list of the queries that it has run. */
function open() {
  const database = new Database();
  database.run("create table users (id, name); insert into users values (1, 'ann'), (2, 'bob')");
  const queries = [];
  class Embedded extends SqliteClient {
    async acquireConnection() {
      return database;
    }
    async releaseConnection() {}
    async _query(connection, query) {
      queries.push(query.sql);
      const statement = connection.prepare(query.sql, query.bindings);
      const response = [];
      while (statement.step()) response.push(statement.getAsObject());
      return Object.assign(query, { response });
    }
  }
  return { db: knex({ client: Embedded, useNullAsDefault: true }), queries };
}

for (const returns of ["promise", { where: "function" }])
  compare(
    `a builder stays lazy under ${JSON.stringify(returns)}`,
    [[{ name: "bob" }], ["select `name` from `users` where `id` = ?"]],
    async ({ guard }, refuses) => {
      const { db, queries } = open();
      const select = guard((column) => (column ? db("users").select(column) : null), { returns });
      refuses(() => select(""));
      const builder = select("name");
      await setImmediate();
      return [await builder.where({ id: 2 }), queries];
    },
  );

compare("a builder passes as an argument, and is not run", [[], 1], async ({ guard }, refuses) => {
  const { db, queries } = open();
  const onlyAnn = guard((builder) => void builder.where({ name: "ann" }), [{ where: "function" }]);
  refuses(() => onlyAnn(Promise.resolve()));
  const builder = db("users");
  onlyAnn(builder);
  await setImmediate();
  return [[...queries], (await builder).length];
});

compare(
  "under Promise<T> an awaited builder runs once",
  [[{ id: 1 }, { id: 2 }], 1],
  async ({ guard }, refuses) => {
    const { db, queries } = open();
    const select = guard((column) => db("users").select(column), { returns: "Promise<{ id: int }[]>" });
    const result = [await select("id"), queries.length];
    await refuses(() => select("name"));
    return result;
  },
);

test("under Promise<T> a builder runs at once", async () => {
  const { db, queries } = open();
  guard(() => db("users"), { returns: "Promise<array>" })();
  await setImmediate();
  assert.deepEqual(queries, ["select * from `users`"]);
});
