// A part of the catalogue is `{ runOthers, head, rows }`. A row is `{ title, cells }`, and a cell is a case or empty.
// A row stands for the functions that its title calls, and for the members that it lists in `covers`.
//
// A case is `{ make, good, bad, isAsync }`. `make()` gives the action to time, and `good(n)` its nth input, for
// which it returns something truthy. For `bad`, if there is one, it must return something falsy or throw.

export const code = (text) => `\`${text.replaceAll("|", "\\|")}\``;

/**
 * The expression of an arrow function, so that a title cannot differ from what is timed.
 * A `!` in front only makes the result truthy.
 */
export const sourceOf = (arrow) =>
  String(arrow)
    .replace(/^.*?=>\s*/s, "")
    .replace(/^\((.*)\)$/s, "$1")
    .replace(/^!/, "")
    .replace(/\s+/g, " ");

export const same = (n) => n;

/** An action that gives the message of what `action` throws, and nothing if it throws nothing. */
export const caught = (action) => (input) => {
  try {
    action(input);
  } catch (error) {
    return error.message;
  }
};

/** Loads zod only in the process that times it. */
export const withZod = (make) => async () => make((await import("zod")).z);
