import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [file, results] = process.argv.slice(2);
const url = pathToFileURL(file);

await import(url);
const { runCases } = await import(new URL("../../support/harness.js", url));
writeFileSync(results, JSON.stringify(await runCases()));
// A case that failed halfway may have left a port open.
process.exit();
