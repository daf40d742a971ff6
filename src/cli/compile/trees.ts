import { compileFunction } from "node:vm";
import * as core from "../../core";
import { emptyCache, type Node } from "../../spec/tree/node";

// Compiled checks start from the module that the command would write without `--compile`. That is run here, so the
// two cannot differ on what a type means.

export interface Trees {
  /** Each constant of a type, with its tree. */
  types: Map<string, Node>;
  /** The tree of a type that the module exports. */
  typeOf(name: string): Node;
  contractOf(name: string, row?: string): core.Contract;
  /** The export that a row of a table is too. */
  exportAt(name: string, row: string): string | undefined;
}

/** `script` is in the dialect of `compiled-module.ts`. */
export function readTrees(script: string): Trees {
  const scope = core.createScope();
  const specs = new Map<string, unknown>();
  function declareType(name: string, spec: unknown): unknown {
    let node: Node | undefined;
    // With a cache of its own, the node is known again wherever it is used.
    const known = core.composed((read) => (node ??= { ...read(spec), cache: emptyCache() }));
    specs.set(name, known);
    return known;
  }
  const exported = compileFunction(script).call({ argward: core, declareType }) as Record<string, unknown>;
  const names = new Map(Object.entries(exported).map(([name, spec]) => [spec, name]));
  const rowOf = (name: string, row: string): unknown => (exported[name] as Record<string, unknown>)[row];
  return {
    types: new Map([...specs].map(([name, spec]) => [name, core.readReturn(spec, scope.names)])),
    typeOf: (name) => core.readValue(exported[name], scope.names),
    contractOf: (name, row) =>
      core.readGuardSpec(scope, row === undefined ? exported[name] : rowOf(name, row)),
    exportAt: (name, row) => names.get(rowOf(name, row)),
  };
}
