import { configure } from "argward";
import { ColorError, darken, toHex } from "./colors.js";

// The application switches its own guards off. The library's stay on.
configure({ mode: "off" });

console.log(toHex(darken([255, 128, 0], 0.5)));

try {
  darken([255, 300, 0], 50);
} catch (error) {
  if (!(error instanceof ColorError)) throw error;
  console.log(`ColorError: ${error.message}`);
}
