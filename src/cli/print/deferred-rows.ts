// A row that is a getter is read at its method's first call, so a service starts without reading its specs.
import { type Contract, formsIn } from "../model/entries";
import { childrenOf, type Definition, type Form, targetsOf } from "../model/forms";
import { needsDefine } from "../tags/validate";
import { definitionsUnder, postOrder } from "./graph";

const hasOwnName = (form: Form): boolean =>
  form.kind === "tag" ? needsDefine(form.text) : childrenOf(form).some(hasOwnName);

/** The definitions under `forms` that use a name of the program's own, or lead to one that does. */
export function definitionsWithOwnNames(forms: readonly Form[]): Set<Definition> {
  const all = definitionsUnder(forms);
  const users = new Map(all.map((definition) => [definition, [] as Definition[]]));
  for (const user of all) for (const target of targetsOf(user.form)) users.get(target)!.push(user);
  const named = all.filter(({ form }) => hasOwnName(form));
  return new Set(postOrder(named, (definition) => users.get(definition)!));
}

/**
 * A name that the program forgets to `define` is to fail as the class is defined. The library reads
 * the row of an accessor at once anyway, and leaves a method unwrapped if its row checks nothing.
 */
export function canWait(key: string, contract: Contract, named: ReadonlySet<Definition>): boolean {
  const forms = formsIn(contract);
  return (
    forms.length > 0 &&
    !/^(static )?[gs]et /.test(key) &&
    !forms.some((form) => hasOwnName(form) || targetsOf(form).some((target) => named.has(target)))
  );
}
