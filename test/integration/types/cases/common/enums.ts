import { annotate, check, enumOf, type Infer, is, optional } from "argward";
import { same } from "../same.js";

/* eslint-disable @typescript-eslint/no-namespace -- what is tested */
export enum Tone {
  Warm = "warm",
  Cold = "cold",
}
export namespace Tone {
  export const parse = (text: string) => text as Tone;
  export const all: Tone[] = [Tone.Warm, Tone.Cold];
}
export enum Rank {
  Low,
  High,
}
export namespace Rank {
  export function next(rank: Rank) {
    return rank + 1;
  }
}

export class Cat {
  lives = 9;
}
export class Planet {
  static readonly earth = new Planet();
  static readonly count = 1;
  static parse() {}
  moons = 1;
}

export const tone = enumOf(Tone);
export const rank = enumOf(Rank);
export const classes = enumOf({ Cat, Planet });
export const functions = enumOf({ floor: Math.floor, keys: Object.keys });
export const mixed = enumOf({ on: true, off: 0, none: null });
export const either = enumOf({} as Record<string, string | typeof Cat>);
export const planets = enumOf(Planet);

same<Infer<typeof tone>, (typeof Tone)["Warm" | "Cold"]>(true);
same<Infer<typeof rank>, (typeof Rank)["Low" | "High"]>(true);
same<Infer<typeof classes>, typeof Cat | typeof Planet>(true);
same<Infer<typeof functions>, typeof Math.floor | typeof Object.keys>(true);
same<Infer<typeof mixed>, true | 0 | null>(true);
same<Infer<typeof either>, string | typeof Cat>(true);
export const earth: Infer<typeof planets> = Planet.earth;

export function use(value: unknown): Tone | undefined {
  return is(value, { tone: optional(enumOf(Tone)) }) ? value.tone : check(value, enumOf(Tone));
}

export function memberOf<Members extends Record<string, string>>(members: Members, value: unknown) {
  const member = check(value, enumOf(members));
  const declared: Members[keyof Members] = member;
  const back: typeof member = declared;
  return back;
}

export function specOf<Members extends object>(members: Members) {
  return enumOf(members);
}

enum Access {
  Read = 1 << 0,
  Write = 1 << 1,
}
export const access = enumOf(Access, { flags: true });
export const granted: Access = check(3 as unknown, access);
export const bits = enumOf({ read: 1, write: 2 }, { flags: true });
same<Infer<typeof bits>, number>(true);
export const described = annotate(
  { id: "anynumber", note: annotate("string?", {}) },
  { description: "A row." },
);
same<Infer<typeof described>, { id: number; note?: string | undefined }>(true);
