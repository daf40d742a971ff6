import { configure } from "../../../dist/index.js";
import { scenarios } from "./scenarios.mjs";

const [name, engine] = process.argv.slice(2);
const [, size, , run] = scenarios.find((scenario) => scenario[0] === name);
configure({ jit: engine === "generated" });
process.stdout.write(run(size));
