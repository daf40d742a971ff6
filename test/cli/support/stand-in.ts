import * as real from "argward";
const anynumber = real.where((v) => typeof v === "number", "number");
export const library = {
  ...real,
  createGuards: (o = {}) => real.createGuards({ ...o, types: { anynumber: "number | nan | infinite", ...o.types } }),
  annotate: (spec) => spec,
  enumOf: (m, o) => { const all = Object.values(m).reduce((a, b) => a | b); return real.allOf("int", real.where((v) => (v & ~all) === 0)); },
  guard: (f, s) => { if (!Array.isArray(s)) { s = { ...s }; delete s.description; } return real.guard(f, s); },
};
