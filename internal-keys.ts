/**
 * Property names that the build shortens, which no minifier of a user's can. Each is private to one copy of the
 * library: it is in no public type, no shared format and no string. `test/package/builds.test.ts` holds it to that.
 */
export const INTERNAL_KEYS =
  `joinGuards addSpecs apart atFailure awaited bodyLength boundary branch caches cases certain
children classKey classOptions coldChecks complaint conditions contract declared defaults either faults fieldPlans fresh
hasRest holder identity ifPolluted inferred initialSettings isAboutHolder isAsync isCompact isLegacy isListed isOnGetter
isPrivate isResult isReturnExamined joined kinds lastNode lastText layer layers likely makeHot member needsCall onClass
opening ownOptions passed passes pendingOptions plan position probes receiver rejects repeats rivals samples
separate setPlan subject suspects wasAssumed whole wording isNews observe handler failure offset current seen start parent
literals issue property each table before first shapeBody leafCondition onDefined`.split(/\s/);
