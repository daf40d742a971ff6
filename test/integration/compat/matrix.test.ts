import { MODES } from "../../decorators/builds.mjs";
import { testCases } from "../support/cases";
import { chromium } from "./support/chromium";
import { COMPILERS } from "./support/compilers";
import { emit } from "./support/emit";
import { node20, OTHER_RUNTIMES, whileWorkerdLoads } from "./support/runtimes";

const combinations = (compilers) => compilers.flatMap((compiler) => MODES.map((mode) => [compiler, mode]));

/** One release of each compiler goes to every runtime. */
const PORTABLE = combinations(["tsc-5", "swc", "esbuild", "babel"]);

function testOnNode20(compilers, variants) {
  for (const [compiler, mode] of combinations(compilers))
    for (const variant of variants)
      testCases(`Node 20: ${compiler}, ${mode}, ${variant}`, async () =>
        node20(await emit(compiler, mode, variant)),
      );
}

testOnNode20(Object.keys(COMPILERS), ["plain", "minified", "es2016"]);
testOnNode20(["tsc-5"], ["no-reflect-metadata"]);

for (const [name, runtime] of Object.entries(OTHER_RUNTIMES))
  for (const [compiler, mode] of PORTABLE)
    testCases(`${name}: ${compiler}, ${mode}`, async () => runtime(await emit(compiler, mode)));

testCases("workerd: code is generated while a module loads", whileWorkerdLoads);

const pages = () =>
  Promise.all(PORTABLE.map(async (build) => ({ name: build.join(", "), ...(await emit(...build)) })));

const BROWSER_SETTINGS = {
  "no CSP": { hasPolicy: false, jit: true },
  "CSP without unsafe-eval": { hasPolicy: true, jit: true },
  "CSP without unsafe-eval, jit: false": { hasPolicy: true, jit: false },
};

for (const [name, settings] of Object.entries(BROWSER_SETTINGS))
  testCases(`Chromium: ${name}`, async () => chromium(await pages(), settings));
