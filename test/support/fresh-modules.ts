// Test files share a process, so that compilers and libraries load once and stay warm. Each still starts from a new
// copy of argward that has no record of another, and without reflect-metadata.
import { vi } from "vitest";

vi.resetModules();
vi.unstubAllGlobals();
globalThis[Symbol.for("argward.shared.1")]?.clear();

// reflect-metadata adds a member that cannot be deleted.
const members = (globalThis[Symbol.for("argward.test.Reflect")] ??=
  Object.getOwnPropertyDescriptors(Reflect));
globalThis.Reflect = Object.defineProperties({}, members);
