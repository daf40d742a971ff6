/** A reporter for `node:test` that prints one line of JSON for each result. */
export default async function* report(events) {
  for await (const { type, data } of events) {
    if (type !== "test:pass" && type !== "test:fail") continue;
    const thrown = data.details.error?.cause ?? data.details.error;
    const error = data.skip || data.todo ? "It did not run." : thrown && String(thrown.stack ?? thrown);
    yield `RESULT ${JSON.stringify({ name: data.name, error })}\n`;
  }
}
