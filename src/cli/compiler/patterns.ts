// A parameter that is destructured: where it is written, or in the body, to which `--wire` has moved its pattern.
import type { FlagTests } from "./api";
import type { Syntax } from "./syntax";

/** What stands for the pattern at `index`, where `isTaken` says which names the function uses. */
export function standInName(index: number, isTaken: (name: string) => boolean): string {
  let name = `arg${index}`;
  while (isTaken(name)) name += "_";
  return name;
}

/** The pattern of a parameter, if it has one. It counts the same in both places, so wiring changes no spec. */
export function patternOf(tests: FlagTests, { name, parent }: Syntax): Syntax | undefined {
  if (!tests.isSyntax(name, "Identifier")) return name;
  if (!/^arg\d+_*$/.test(name!.text!)) return undefined;
  return [...(parent.body?.statements ?? [])]
    .flatMap((statement) => [...(statement.declarationList?.declarations ?? [])])
    .find(
      (node) =>
        node.name!.elements &&
        tests.isSyntax(node.initializer, "Identifier") &&
        node.initializer!.text === name!.text,
    )?.name;
}
