import { test } from "vitest";
import { cases } from "./entry.ts";

for (const { name, run } of cases) test(name, run);
