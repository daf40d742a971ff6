import assert from "node:assert/strict";
import { test } from "node:test";
import { convert, distance, Route } from "argward-example-library";

const oslo = { lat: 59.9, lng: 10.7 };

test("a good call goes through", () => {
  assert.equal(distance(oslo, oslo), 0);
  assert.equal(convert(2, "m"), 2000);
});

test("a bad call says where the fault is", () => {
  assert.throws(() => new Route().add({ name: "Oslo", at: { ...oslo, lat: "59.9" } }), {
    code: "ERR_ARGWARD",
    message: "Route.add(): stop.at.lat must be a number from -90 to 90 (received a string)",
  });
});
