import "reflect-metadata";
import { jest } from "@jest/globals";
import { compareFakeTimers } from "../../support/fake-timers.js";

compareFakeTimers("Jest", (now) => {
  jest.useFakeTimers({ now });
  return () => jest.useRealTimers();
});
