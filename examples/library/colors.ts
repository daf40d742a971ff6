import { createGuards } from "argward";

export class ColorError extends TypeError {}

// These names and options are the library's own. Nothing that an application configures reaches them.
const { guard } = createGuards({
  types: { rgb: "[uint8, uint8, uint8]", ratio: "number{0,1}" },
  error: ColorError,
  exact: true,
});

export const toHex = guard(
  function toHex(color) {
    return `#${color.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
  },
  ["color: rgb"],
);

export const darken = guard(
  function darken(color, amount): [number, number, number] {
    const scale = (channel: number): number => Math.round(channel * (1 - amount));
    return [scale(color[0]), scale(color[1]), scale(color[2])];
  },
  { args: ["color: rgb", "amount: ratio"], returns: "rgb" },
);
