import "ses";

globalThis.lockdown({ errorTaming: "unsafe" });
