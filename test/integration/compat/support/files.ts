import { fileURLToPath } from "node:url";

/** A file or folder of test/integration/compat. */
export const compatFile = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
