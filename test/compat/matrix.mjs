import { MODES } from "../decorators/builds.mjs";
import { chromium } from "./chromium.mjs";
import { COMPILERS } from "./compilers.mjs";
import { emit } from "./emit.mjs";
import { node20, OTHER_RUNTIMES } from "./runtimes.mjs";

const combinations = (compilers) => compilers.flatMap((compiler) => MODES.map((mode) => [compiler, mode]));

/** One release of each compiler goes to every runtime. */
const PORTABLE = combinations(["tsc-5", "swc", "esbuild", "babel"]);

const onNode20 = (compilers, variants) =>
  combinations(compilers).flatMap(([compiler, mode]) =>
    variants.map((variant) => ({
      name: `Node 20: ${compiler}, ${mode}, ${variant}`,
      run: async () => node20(await emit(compiler, mode, variant)),
    })),
  );

const compilerChecks = [
  ...onNode20(Object.keys(COMPILERS), ["plain", "minified", "es2016"]),
  ...onNode20(["tsc-5"], ["no-reflect-metadata"]),
];

const runtimeChecks = Object.entries(OTHER_RUNTIMES).flatMap(([name, runtime]) =>
  PORTABLE.map(([compiler, mode]) => ({
    name: `${name}: ${compiler}, ${mode}`,
    run: async () => runtime(await emit(compiler, mode)),
  })),
);

const pages = () =>
  Promise.all(PORTABLE.map(async (build) => ({ name: build.join(", "), ...(await emit(...build)) })));

const browserChecks = Object.entries({
  "no CSP": { hasPolicy: false, jit: true },
  "CSP without unsafe-eval": { hasPolicy: true, jit: true },
  "CSP without unsafe-eval, jit: false": { hasPolicy: true, jit: false },
}).map(([name, settings]) => ({
  name: `Chromium: ${name}`,
  run: async () => chromium(await pages(), settings),
}));

export const suiteChecks = [...compilerChecks, ...runtimeChecks, ...browserChecks];
