import assert from "node:assert/strict";
import { promisify } from "node:util";
import { guard } from "argward";
import Bluebird from "bluebird";
import PCancelable from "p-cancelable";
import { compare, test } from "../../support/harness.js";

Bluebird.config({ cancellation: true });

for (const returns of ["promise", "Promise<int>"]) {
  compare(
    `p-cancelable is cancelled under ${returns}`,
    [["stop"], "CancelError", true],
    async ({ guard }, refuses) => {
      const events = [];
      const start = guard(
        (_id) => new PCancelable((_resolve, _reject, onCancel) => onCancel(() => events.push("stop"))),
        { args: ["int"], returns },
      );
      refuses(() => start("1"));
      const task = start(1);
      task.cancel();
      return [events, await task.catch((error) => error.name), task.isCanceled];
    },
  );

  compare(`bluebird is cancelled under ${returns}`, ["stop"], async ({ guard }, refuses) => {
    const events = [];
    const start = guard(
      (_id) => new Bluebird((_resolve, _reject, onCancel) => onCancel(() => events.push("stop"))),
      { args: ["int"], returns },
    );
    refuses(() => start("1"));
    const task = start(1);
    task.cancel();
    await Bluebird.delay(1);
    return events;
  });

  compare(`a native promise keeps its own cancel under ${returns}`, 0, ({ guard }, refuses) => {
    function start(_id) {
      let cancel;
      const promise = new Promise((resolve) => (cancel = () => resolve(0)));
      return Object.assign(promise, { cancel });
    }
    const guarded = guard(start, { args: ["int"], returns });
    refuses(() => guarded("1"));
    const task = guarded(1);
    task.cancel();
    return task;
  });
}

for (const [library, Kind] of Object.entries({ "p-cancelable": PCancelable, bluebird: Bluebird }))
  compare(`the result of ${library} is checked`, 1, ({ guard }, refuses) => {
    const later = guard((value) => new Kind((resolve) => resolve(value)), { returns: "Promise<int>" });
    refuses(() => later("1"));
    return later(1);
  });

compare('bluebird keeps all its methods under "promise"', [2, 4], ({ guard }, refuses) => {
  const later = guard((items) => items && Bluebird.resolve(items), { returns: "promise" });
  refuses(() => later(null));
  return later([1, 2]).map((item) => item * 2);
});

function double(count, done) {
  done(null, count * 2);
}

const withCustomForm = () =>
  Object.assign((count, done) => double(count, done), {
    [promisify.custom]: async (count) => `custom ${count}`,
  });

compare("promisify calls a guarded function", 4, ({ guard }, refuses) => {
  const promised = promisify(guard(double, ["int", "function"]));
  refuses(() => promised("2"));
  return promised(2);
});

compare("a guard around promisify covers a custom form", "custom 2", ({ guard }, refuses) => {
  const promised = guard(promisify(withCustomForm()), ["int"]);
  refuses(() => promised("2"));
  return promised(2);
});

test("promisify of a guarded function gives its custom form, which is not guarded", async () => {
  assert.equal(await promisify(guard(withCustomForm(), ["int", "function"]))("two"), "custom two");
});
