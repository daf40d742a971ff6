import "reflect-metadata";
import sinon from "sinon";
import { compareFakeTimers } from "../../support/fake-timers.js";

compareFakeTimers("sinon", (now) => {
  const clock = sinon.useFakeTimers({ now });
  return () => clock.restore();
});
