// Reached by `"types": ["argward/strict"]`. The switch is global, so that one file serves ESM and CommonJS alike.
declare global {
  interface ArgwardSwitches {
    strict: true;
  }
}

export {};
