import type { Failure } from "../errors/guard-error";
import type { Contract } from "../guard/contract";

// One call may pass several guards of one method: those of a class and its bases, or those on the two sides of a
// foreign wrapper. In "report" mode it goes on through them all, and only the first is to report a fault.

/** One guard of a member, at one call. */
interface Place {
  contract: Contract;
  key: unknown;
  receiver: unknown;
}

interface Report extends Place {
  failure: Failure;
  handler: unknown;
}

/** So many calls may be on their way at once. */
const MAX_RECENT = 100;

let recent: Report[] = [];
let count = 0;

/** What other guards of the same method have just reported of the same arguments or result. */
export const reportsOf = ({ contract, key, receiver }: Place, values: unknown[]): Report[] =>
  recent.filter(
    (other) =>
      key &&
      receiver &&
      other.contract !== contract &&
      other.key === key &&
      other.receiver === receiver &&
      other.failure.values.every((value, at) => Object.is(value, values[at])),
  );

const placesOf = ({ issues }: Failure): string =>
  JSON.stringify(issues.map(({ index, path }) => [index, path]));

/** A promised result reaches the next guard a tick later. If no failure has come by then, the values are let go. */
const forgetAfter = (last: number): unknown =>
  Promise.resolve()
    .then()
    .then(() => last === count && (recent = []));

/** Notes a failure, and says whether it is news to its handler. */
export function isNews(report: Report): boolean {
  const { failure, handler } = report;
  const isRepeated = reportsOf(report, failure.values).some(
    (other) => other.handler === handler && placesOf(other.failure) === placesOf(failure),
  );
  if (!isRepeated && recent.push(report) > MAX_RECENT) recent.shift();
  forgetAfter(++count);
  return !isRepeated;
}
