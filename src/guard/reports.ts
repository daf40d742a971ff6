import type { Contract } from "./contract";

// One call may pass several guards of one method: those of a class and its bases, or those on the two sides of a
// foreign wrapper. In "report" mode it goes on through them all, and only the first is to report it.

interface Report {
  contract: Contract;
  receiver: unknown;
  isResult: boolean;
  values: unknown[];
}

let latest: Report | undefined;

/** Whether another guard of the same method has just reported the same. */
export const wasReported = ({ contract, receiver, isResult, values }: Report): boolean =>
  !!latest &&
  !!contract.key &&
  latest.contract !== contract &&
  latest.contract.key === contract.key &&
  latest.receiver === receiver &&
  latest.isResult === isResult &&
  latest.values.length === values.length &&
  latest.values.every((value, at) => Object.is(value, values[at]));

/** Notes a failure, and says whether it is news. */
export function isNews(report: Report): boolean {
  const isRepeated = wasReported(report);
  const noted = (latest = isRepeated ? { ...latest! } : report);
  // A promised result reaches the next guard a tick later. After that, the values are let go.
  void Promise.resolve()
    .then()
    .then(() => latest === noted && (latest = undefined));
  return !isRepeated;
}
