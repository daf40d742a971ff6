import { runAll } from "./bundle.js";

export default {
  async test() {
    const unhandled = [];
    globalThis.addEventListener("unhandledrejection", ({ reason }) => unhandled.push(reason));
    const results = await runAll();
    if (unhandled.length) throw unhandled[0];
    console.log(JSON.stringify(results));
  },
};
