/* eslint-disable @typescript-eslint/no-require-imports -- this file is CommonJS */
const required = require("argward");
const testBuilds = require("./builds.cjs");

import("argward").then((imported) => testBuilds(required, imported));
