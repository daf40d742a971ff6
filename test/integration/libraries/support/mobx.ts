import * as mobx7 from "mobx";
import * as mobx6 from "mobx6";

export const MOBX = { "MobX 6": mobx6, "MobX 7": mobx7 };

// Two versions refuse to share a process otherwise.
for (const { configure } of Object.values(MOBX)) configure({ isolateGlobalState: true });
