import { vi } from "vitest";

/** Seeded and quick. `npm run test:long` sets other figures. */
export const settings = {
  seed: Number(process.env.PROPERTY_SEED ?? 20),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
};

vi.setConfig({ testTimeout: settings.numRuns * 200 });
