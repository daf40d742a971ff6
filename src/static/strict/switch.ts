declare global {
  /** What a project has switched on. The members come from entry points such as `argward/strict`. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- src/strict.ts adds the member
  interface ArgwardSwitches {}
}

/** Whether the project has loaded `argward/strict`. */
export type IsStrict = "strict" extends keyof ArgwardSwitches ? true : false;
