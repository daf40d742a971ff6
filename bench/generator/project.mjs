// A made-up application of services, each with a file of types and 15 methods. It comes guarded in four ways.

export const METHODS_PER_SERVICE = 15;

const COMMON = `export interface Money { cents: number; currency: "EUR" | "USD" | "GBP" }
export interface Address { street: string; city: string; zip: string; country?: string }
export interface Paging { limit: number; cursor?: string | null }
export interface Actor { id: string; roles: string[] }
export interface Page<T> { items: T[]; next: string | null }
`;

const COMMON_BY_HAND = `export const money = { cents: "anynumber", currency: "'EUR' | 'USD' | 'GBP'" } as const;
export const address = { street: "string", city: "string", zip: "string", country: "string?" } as const;
export const paging = { limit: "anynumber", cursor: "string | null | undefined" } as const;
export const actor = { id: "string", roles: "string[]" } as const;
`;

// A key of its own in each type keeps the generator from sharing it between services.
const model = (n) => `import type { Address, Money } from "./common.js";
export enum State${n} { Draft = "draft${n}", Open = "open", Closed = "closed" }
export interface Line${n} { sku${n}: string; qty: number; price: Money }
export interface Item${n} { id: string; title${n}: string; state: State${n}; lines: Line${n}[]; ship?: Address; at: Date }
export interface Query${n} { text${n}?: string; states?: State${n}[]; from?: Date }
export type Event${n} = { kind: "added"; line: Line${n} } | { kind: "moved"; to: Address };
`;

const modelByHand = (n) => `import { anyOf, optional } from "argward";
import { address, money } from "./common.specs.js";
export const state = "'draft${n}' | 'open' | 'closed'";
export const line = { sku${n}: "string", qty: "anynumber", price: money } as const;
export const item = { id: "string", title${n}: "string", state, lines: [line], ship: optional(address), at: Date } as const;
export const query = { text${n}: "string?", states: optional([state]), from: optional(Date) } as const;
export const event = anyOf({ kind: "'added'", line }, { kind: "'moved'", to: address });
export const patch = { title${n}: "string?", ship: optional(address) } as const;
`;

/** Each is a name, parameters, their specs by hand, and a body. */
// prettier-ignore
const methods = (n) => [
  ["get", "id: string", '"id: string"', "return this.#items.get(id);"],
  ["create", `item: Item${n}, actor: Actor`, 'named("item", item), named("actor", actor)', "this.#items.set(item.id, item); return actor.id;"],
  ["update", `id: string, patch: Partial<Pick<Item${n}, "title${n}" | "ship">>`, '"id: string", named("patch", patch)', "return { ...this.#items.get(id), ...patch };"],
  ["remove", "id: string, force = false", '"id: string", "force?: boolean"', "return force && this.#items.delete(id);"],
  ["list", `query: Query${n}, paging: Paging`, 'named("query", query), named("paging", paging)', `const items = [...this.#items.values()].filter((item) => query.states?.includes(item.state)); return { items: items.slice(0, paging.limit), next: null } as Page<Item${n}>;`],
  ["count", `state?: State${n}`, 'named("state", optional(state))', "return [...this.#items.values()].filter((item) => item.state === state).length;"],
  ["addLines", `id: string, lines: Line${n}[]`, '"id: string", named("lines", [line])', "return this.#items.get(id)?.lines.push(...lines);"],
  ["total", "id: string, discount: number | null", '"id: string", "discount: anynumber | null"', "return this.#items.get(id)?.lines.reduce((sum, line) => sum + line.qty * line.price.cents, -(discount ?? 0));"],
  ["charge", "id: string, amount: Money", '"id: string", named("amount", money)', "return this.#items.has(id) ? amount.cents : 0;"],
  ["move", "id: string, to: Address", '"id: string", named("to", address)', "const item = this.#items.get(id); if (item) item.ship = to;"],
  ["apply", `event: Event${n}`, 'named("event", event)', 'return event.kind === "added" ? event.line.qty : event.to.city.length;'],
  ["between", "from: Date, to: Date", 'named("from", Date), named("to", Date)', "return [...this.#items.values()].filter(({ at }) => at >= from && at < to);"],
  ["tag", "id: string, ...tags: string[]", '"id: string", "...tags: string[]"', "return tags.map((tag) => `${id}:${tag}`);"],
  ["each", `visit: (item: Item${n}) => void`, '"visit: function"', "for (const item of this.#items.values()) visit(item);"],
  ["sort", 'order: "asc" | "desc"', `"order: 'asc' | 'desc'"`, 'const ids = [...this.#items.keys()].sort(); return order === "asc" ? ids : ids.reverse();'],
];

const byHand = (n, decorator) => `import { ${decorator}, named, optional } from "argward";
import { actor, address, money, paging } from "./common.specs.js";
import { event, item, line, patch, query, state } from "./model${n}.specs.js";`;

/** For each way: the imports, what stands before the class, and what stands before a method. */
const WAYS = {
  plain: () => ["", "", () => ""],
  generated: (n) => [
    'import { guarded } from "argward";\nimport * as specs from "./specs.gen.js";',
    `@guarded({ specs: specs.Service${n} })`,
    () => "",
  ],
  compiled: (n) =>
    WAYS.generated(n).map((part, at) => (at ? part : part.replace("argward", "argward/compiled"))),
  table: (n) => [
    byHand(n, "guarded"),
    `@guarded({ specs: { ${methods(n).map(([name, , specs]) => `${name}: [${specs}]`)} } })`,
    () => "",
  ],
  decorators: (n) => [byHand(n, "args"), "", (specs) => `@args(${specs})`],
};

function service(n, way) {
  const [imports, onClass, onMethod] = WAYS[way](n);
  const members = methods(n).map(
    ([name, parameters, specs, body]) => `  ${onMethod(specs)} ${name}(${parameters}) { ${body} }`,
  );
  return `${imports}
import type { Actor, Address, Money, Page, Paging } from "./common.js";
import type { Event${n}, Item${n}, Line${n}, Query${n}, State${n} } from "./model${n}.js";
${onClass}
export class Service${n} {
  #items = new Map<string, Item${n}>();
${members.join("\n")}
}
`;
}

/** The files of the application, by their names in `src`. */
export function sourcesOf(services, way) {
  const numbers = Array.from({ length: services }, (_, n) => n);
  const isByHand = way === "table" || way === "decorators";
  return Object.fromEntries([
    ["common.ts", COMMON],
    ["index.ts", numbers.map((n) => `export { Service${n} } from "./service${n}.js";\n`).join("")],
    ...numbers.map((n) => [`model${n}.ts`, model(n)]),
    ...numbers.map((n) => [`service${n}.ts`, service(n, way)]),
    ...(isByHand ? [["common.specs.ts", COMMON_BY_HAND]] : []),
    ...(isByHand ? numbers.map((n) => [`model${n}.specs.ts`, modelByHand(n)]) : []),
  ]);
}

export const FIELDS_PER_CLASS = 40;

const withFields = (name, valueOf) => `export class ${name} {
${Array.from({ length: FIELDS_PER_CLASS }, (_, n) => `  run${n} = ${valueOf(n)};`).join("\n")}
}
`;

/** A function that is written in its field checks its own arguments. One that a call makes needs a wrapper. */
export const FIELD_CLASSES = [
  "const made = (n: number) => (id: string) => id + n;\n",
  withFields("Named", (n) => `(id: string) => id + ${n}`),
  withFields("Destructured", (n) => `({ id }: { id: string }) => id + ${n}`),
  withFields("MadeByACall", (n) => `made(${n})`),
].join("");
