/* global document, location, window */

const { jit, hasPolicy } = await (await fetch("settings")).json();
const results = [];
let evalReports = 0;

window.addEventListener("unhandledrejection", ({ reason }) =>
  results.push({ name: "no rejection is unhandled", error: String(reason) }),
);
document.addEventListener("securitypolicyviolation", ({ blockedURI }) => {
  if (blockedURI === "eval") evalReports++;
});

/** Reports arrive later, and in order. So once that of an inline script is in, all the earlier ones are. */
const allReports = () =>
  new Promise((resolve) => {
    document.addEventListener(
      "securitypolicyviolation",
      ({ blockedURI }) => blockedURI === "inline" && resolve(),
    );
    document.head.append(Object.assign(document.createElement("script"), { text: ";" }));
  });

try {
  const { runAll, same, test } = await import("./bundle.js");
  if (hasPolicy) {
    // One, and not none, also shows that the policy is in force and that the suite reaches generated code.
    test(`the page gets ${jit ? "one CSP report" : "no CSP report"}`, async () => {
      await allReports();
      same(evalReports, jit ? 1 : 0);
    });
  }
  results.push(...(await runAll({ jit })));
} catch (error) {
  results.push({ name: "the suite loads", error: String(error) });
}

const answer = await fetch("results", { method: "POST", body: JSON.stringify(results) });
const next = await answer.text();
if (next) location.assign(next);
