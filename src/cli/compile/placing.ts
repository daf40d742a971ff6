// A constant is parsed in full and made as the module loads. Inside a function it waits for a fault, so a demand that
// one place makes stands there, as does a short one that a few places make.
import { layOut } from "../print/layout";
import type { Constant } from "./unit";

/** Stands before the name of a demand. No text of a user's has it, since `quoted` escapes it. */
export const USE = "\u007f";
const USES = new RegExp(`${USE}(\\w+)`, "g");

const FEW_USES = 3;
const SHORT = 120;

export interface Placed {
  paragraphs: string[];
  /** Those that are still needed. */
  constants: Constant[];
}

export function placeDemands(paragraphs: readonly string[], constants: readonly Constant[]): Placed {
  const byName = new Map(constants.map((constant) => [constant.name, constant]));
  const counts = new Map<string, number>();
  function count(code: string): void {
    for (const [, name] of code.matchAll(USES)) {
      counts.set(name!, (counts.get(name!) ?? 0) + 1);
      if (counts.get(name!) === 1) byName.get(name!)!.items.forEach(count);
    }
  }
  paragraphs.forEach(count);

  function isInPlace(name: string): boolean {
    const uses = counts.get(name) ?? 0;
    return uses <= 1 || (uses <= FEW_USES && itemsOf(name).join().length <= SHORT);
  }
  const itemsOf = (name: string): string[] => byName.get(name)!.items.map(onOneLine);
  const onOneLine = (code: string): string =>
    code.replace(USES, (_, name: string) => (isInPlace(name) ? `[${itemsOf(name).join(", ")}]` : name));

  function laidOut(line: string): string {
    const use = [...line.matchAll(USES)].find(([, name]) => isInPlace(name!));
    if (!use) return onOneLine(line);
    const indent = /^ */.exec(line)![0];
    const [before, after] = [line.slice(indent.length, use.index), line.slice(use.index + use[0].length)];
    return (
      indent +
      layOut(
        { open: `${onOneLine(before)}[`, items: itemsOf(use[1]!), close: `]${onOneLine(after)}` },
        indent,
      )
    );
  }

  return {
    paragraphs: paragraphs.map((code) => code.split("\n").map(laidOut).join("\n")),
    constants: constants
      .filter(({ name, type }) => type !== "Demand" || !isInPlace(name))
      .map((constant) => ({ ...constant, items: constant.items.map(onOneLine) })),
  };
}
