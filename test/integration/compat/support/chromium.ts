import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { TIME_LIMIT, WORK } from "../../support/project";
import { compatFile } from "./files";

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Chromium does not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/** Serves page `n` under `/n/`. Each page posts its results, and is told where to go next. */
function servePages(pages, settings, onResults) {
  return createServer(async (request, response) => {
    const [, index, file] = request.url.split("/");
    const send = (type, body) => response.setHeader("content-type", type).end(body);
    if (settings.hasPolicy) response.setHeader("content-security-policy", "default-src 'self'");
    switch (file) {
      case "":
        return send("text/html", '<!doctype html><script type="module" src="page.js"></script>');
      case "page.js":
        return send("text/javascript", readFileSync(compatFile("drivers/page.js")));
      case "bundle.js":
        return send("text/javascript", readFileSync(pages[index].bundled));
      case "settings":
        return send("application/json", JSON.stringify(settings));
      case "results": {
        const results = await json(request);
        const isLast = +index === pages.length - 1;
        send("text/plain", isLast ? "" : `/${+index + 1}/`);
        return onResults(
          results.map((result) => ({ ...result, name: `${pages[index].name}: ${result.name}` })),
          isLast,
        );
      }
      default:
        return response.writeHead(404).end();
    }
  });
}

/** Runs each bundle in a page of its own, in one headless Chromium: `$CHROMIUM`, or `chromium` on the PATH. */
export async function chromium(pages, settings) {
  const results = [];
  const server = servePages(pages, settings, (more, isLast) => {
    results.push(...more);
    if (isLast) server.emit("finished");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const profile = mkdtempSync(join(WORK, "chromium-"));
  const address = `http://127.0.0.1:${server.address().port}/0/`;
  const browser = spawn(
    process.env.CHROMIUM || "chromium",
    [...FLAGS, `--user-data-dir=${profile}`, address],
    {
      stdio: "ignore",
    },
  );
  try {
    await new Promise((resolve, reject) => {
      server.on("finished", resolve);
      setTimeout(() => reject(new Error("Chromium did not finish in time.")), TIME_LIMIT).unref();
      browser.on("error", ({ message }) =>
        reject(new Error(`${message}. Install Chromium, or set CHROMIUM to its path.`)),
      );
      browser.on("exit", (code, signal) => reject(new Error(`Chromium ended early (${signal ?? code}).`)));
    });
    return results;
  } finally {
    browser.kill();
    server.closeAllConnections();
    server.close();
  }
}
