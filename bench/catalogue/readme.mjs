// The samples of the README, compiled from its own text.
import { readdirSync } from "node:fs";
import { configure } from "../../dist/index.js";
import { caught, code, sourceOf } from "./cases.mjs";
import { others } from "./others.mjs";

const FOLDER = new URL("../.work/readme/", import.meta.url);
const CUSTOMER = crypto.randomUUID();

/** For the class of each sample, its call. */
const CALLS = {
  UserService: {
    call: (UserService, name) => new UserService().search(name, 1),
    good: () => "A",
    bad: 42,
    isAsync: true,
  },
  Cart: {
    call: (Cart, lines) => !new Cart().add("ada", lines),
    good: (qty) => [{ sku: "tea", qty }],
    bad: [{ qty: 2 }],
  },
  Orders: {
    call: (Orders, item) => !new Orders().place(CUSTOMER, item),
    good: (qty) => ({ sku: "tea", qty }),
    bad: { sku: "tea", qty: "2" },
  },
};

const rejected = (action) => (input) =>
  action(input).then(
    () => undefined,
    (error) => error.message,
  );

function rowOf(name) {
  if (!CALLS[name]) throw new Error(`The README's sample with ${name} has no figure.`);
  const { call, good, bad, isAsync } = CALLS[name];
  async function make() {
    const { default: Sample } = await import(new URL(`${name}.js`, FOLDER));
    return (input) => call(Sample, input);
  }
  function makeUnguarded() {
    configure({ mode: "off" });
    return make();
  }
  return {
    title: code(sourceOf(call)),
    cells: [
      { good, isAsync, make: makeUnguarded },
      { good, bad, isAsync, make },
      { good: () => bad, isAsync, make: async () => (isAsync ? rejected : caught)(await make()) },
    ],
  };
}

export const runOthers = others("method");

export const head = ["Sample of the README", "unguarded", "a good call", "its bad call, caught"];

export const rows = readdirSync(FOLDER)
  .flatMap((file) => /^(\w+)\.js$/.exec(file)?.[1] ?? [])
  .map(rowOf);
