import { statSync } from "node:fs";
import { compare, often } from "./harness.js";

const NOW = Date.UTC(2000, 0, 1);

/** `install(now)` fakes the clock, and returns what puts it back. */
export function compareFakeTimers(tool, install) {
  function faked(run) {
    const restore = install(NOW);
    try {
      return run();
    } finally {
      restore();
    }
  }

  for (const [kind, specOf] of Object.entries({ "the spec Date": () => Date, '"date"': () => "date" })) {
    const defineTime = ({ guard }) => guard((date) => date.getTime(), [specOf()]);

    compare(`${tool}: ${kind} takes fake and real dates`, [NOW, 5, true], (guards, refuses) => {
      const real = new Date(5);
      return faked(() => {
        const timeOf = defineTime(guards);
        refuses(() => often(() => timeOf(new Date(NaN))));
        refuses(() => timeOf(NOW));
        return [often(() => timeOf(new Date())), timeOf(real), timeOf(statSync(".").mtime) > NOW];
      });
    });

    compare(`${tool}: ${kind} outlives the fake clock`, 5, (guards, refuses) => {
      const timeOf = faked(() => defineTime(guards));
      refuses(() => timeOf(new Date(NaN)));
      return often(() => timeOf(new Date(5)));
    });

    compare(`${tool}: ${kind} precedes the fake clock`, NOW, (guards, refuses) => {
      const timeOf = defineTime(guards);
      return faked(() => {
        refuses(() => timeOf(new Date(NaN)));
        return often(() => timeOf(new Date()));
      });
    });
  }

  compare(`${tool}: future and past follow the fake clock`, 2, ({ guard }, refuses) => {
    const span = guard((from, to) => to - from, ["past", "future"]);
    return faked(() => {
      refuses(() => span(new Date(NOW + 1), new Date(NOW + 2)));
      return often(() => span(new Date(NOW - 1), new Date(NOW + 1)));
    });
  });

  compare(`${tool}: infer takes Date for a valid date`, [NOW, true], ({ guarded }, refuses) =>
    faked(() => {
      class Diary {
        @guarded({ infer: true })
        timeOf(day: Date) {
          return day.getTime();
        }
      }
      refuses(() => new Diary().timeOf(new Date(NaN)));
      return [new Diary().timeOf(new Date()), new Diary().timeOf(statSync(".").mtime) > NOW];
    }),
  );
}
