import { createRequire } from "node:module";
import * as imported from "argward";
import testBuilds from "./builds.cjs";

testBuilds(imported, createRequire(import.meta.url)("argward"));
