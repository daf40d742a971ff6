import type { Form } from "./forms";
import type { Place } from "./problems";

export interface Parameter {
  /** A destructured parameter has none. */
  label: string | undefined;
  /** For a rest parameter, the form of the whole array. */
  form: Form;
  isRest: boolean;
}

/** One way to call a function. */
export interface Overload {
  parameters: Parameter[];
  /** It is one of the tuples of a rest parameter, which their lengths tell apart. So no argument may follow. */
  isCounted: boolean;
}

/** What `guard` is told about one function. */
export interface Contract {
  /** A getter has none. */
  signatures: Overload[];
  returns: Form | undefined;
  description: string | undefined;
  /** What errors call a function that has no name at run time. */
  name: string | undefined;
  /** Some parameter takes its type from its default, which `guard` must then leave to it. */
  hasDefaults: boolean;
}

export interface Row {
  key: string;
  /** `false` for what is knowingly unguarded. */
  contract: Contract | false;
}

/** How to import a type: the names that lead to it from a file's exports. */
export interface Declared {
  file: string;
  names: string[];
  typeParameters: number;
}

export type Content =
  | { kind: "class" | "object"; rows: Row[] }
  // "byHand" is a constructor or a function in a field, which no table covers.
  // "check" is a function of the module, which a function that cannot be wrapped calls with its arguments.
  | { kind: "function" | "byHand" | "check"; contract: Contract }
  | { kind: "type"; form: Form; declared: Declared | undefined };

/** One export of the generated module. */
export interface Entry {
  /** The name that it should have. A namesake may make it take another. */
  name: string;
  place: Place;
  content: Content;
}

function contractsOf(content: Content): Contract[] {
  if ("rows" in content) return content.rows.flatMap((row) => row.contract || []);
  return "contract" in content ? [content.contract] : [];
}

export const formsIn = ({ signatures, returns }: Contract): Form[] => [
  ...signatures.flatMap(({ parameters }) => parameters.map(({ form }) => form)),
  ...(returns ? [returns] : []),
];

/** The forms that `entries` use. A contract that stands in two of them counts once. */
export function formsOf(entries: readonly Entry[]): Form[] {
  const contracts = new Set(entries.flatMap(({ content }) => contractsOf(content)));
  return [
    ...entries.flatMap(({ content }) => (content.kind === "type" ? content.form : [])),
    ...[...contracts].flatMap(formsIn),
  ];
}
