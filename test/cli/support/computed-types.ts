// Types that are computed from tagged, generic and built-in ones.
const PRELUDE = `/** @spec uuid */
type Id = string;
interface User { /** @spec email */ email: string; /** @spec int{0,150} */ age: number }
interface Team { lead: User; id: Id; ids: Id[] }
interface Box<T> { item: T }
interface Events { open: string; close: number }
type FormErrors<T> = { [K in keyof T]?: T[K] extends object ? FormErrors<T[K]> : string };
type Message<V> = V extends object ? never : string;
type Messages<T> = { [K in keyof T]?: Message<T[K]> };
type Labels = { [K in keyof User]: string };
type SomeLabels = Partial<Labels>;
type FrozenErrors<T> = Readonly<FormErrors<T>>;
interface MoreErrors extends FormErrors<User> { form?: string }
type DeepPartial<T> = { [K in keyof T]?: T[K] extends object ? DeepPartial<T[K]> : T[K] };
type DeepReadonly<T> = { readonly [K in keyof T]: DeepReadonly<T[K]> };
type Serialized<T> = { [K in keyof T]: T[K] extends Date ? string : T[K] };
type Nullable<T> = { [K in keyof T]: T[K] | null };
type Present<T> = { [K in keyof T]-?: NonNullable<T[K]> };
type OrText<T> = { [K in keyof T]?: T[K] | string };
type Renamed<T> = { [K in keyof T as \`new_\${K & string}\`]?: T[K] };
type Args<F extends (...args: never[]) => unknown> = Parameters<F>;
type Flat<T> = { [K in keyof T]: T[K] } & {};
type Patch<T> = T extends object ? { [K in keyof T]?: Patch<T[K]> } : T;
/** @spec uuid */
type Key = string & { __brand: "Key" };
/** @spec ulid */
type Ticket = Brand<string, "Ticket">;
/** @spec int{1,9} */
type Digit = number;
type Brand<T, B> = T & { __brand: B };
interface Counts { [key: Key]: Digit }
interface Tally extends Record<Key, Digit> { total: string }
type Moment = Readonly<Date>;
declare class Account { constructor(id: Id) }
declare function resize(/** @spec int */ size: number): string;
`;

const ID = "00000000-0000-0000-0000-000000000000";
const TICKET = "0".repeat(26);
const required = { email: "Required" };
const user = { email: "a@b", age: 1 };
const methods = { has() {}, get() {}, values() {}, forEach() {} };

/** Types that are checked in full, each with a value that passes and those that do not. */
export const EXACT: [type: string, good: unknown, ...bad: unknown[]][] = [
  ["FormErrors<User>", required, { email: 1 }],
  ["Messages<User>", required, { email: 1 }],
  ["Partial<Labels>", required, { email: 1 }],
  ["SomeLabels", required, { email: 1 }],
  ["Flat<FormErrors<User>>", required, { email: 1 }],
  ["Flat<User>", user, { ...user, age: 151 }],
  ["Patch<FormErrors<{ lead: User }>>", { lead: required }, { lead: { email: 1 } }],
  ["Patch<Team>", { lead: {}, ids: [ID] }, { lead: required }, { id: "a" }, { ids: ["a"] }],
  ["FrozenErrors<User>", required, { email: 1 }],
  ["Partial<Box<Id[] | null>>", { item: [ID] }, { item: ["a"] }],
  ["MoreErrors", required, { email: 1 }],
  ['Pick<FormErrors<User>, "email">', required, { email: 1 }],
  ['FormErrors<User>["email"]', "Required", 1],
  ['FormErrors<Omit<Team, "ids">>', { id: "Required", lead: required }, { id: 1 }],
  ["DeepPartial<Team>", { lead: {}, ids: [ID] }, { lead: required }, { id: "a" }, { ids: ["a"] }],
  ["DeepReadonly<User>", user, { ...user, age: 151 }],
  ["Serialized<User>", user, { ...user, age: 151 }],
  ["Nullable<User>", { ...user, age: null }, { ...user, age: 151 }],
  ["Present<User>", user, { ...user, age: 151 }],
  ["Readonly<Id[]>", [ID], ["a"]],
  ["Readonly<[Id, number]>", [ID, 1], ["a", 1]],
  ["Partial<Id[]>", [ID, undefined], ["a"]],
  ["ReturnType<typeof resize>", "a", 1],
  ...[
    "Record<Key, Digit>",
    "Record<Id, Digit>",
    "{ [K in Key]: Digit }",
    "Counts",
    "Readonly<Counts>",
    "Partial<Record<Key, Digit>>",
    "DeepReadonly<Record<Id, Digit>>",
    "Record<Key, Digit> & { total?: string }",
  ].map((type): (typeof EXACT)[number] => [type, { [ID]: 1 }, { nope: 1 }, { [ID]: 0 }]),
  ["Tally", { total: "", [ID]: 1 }, { total: "", nope: 1 }, { total: "", [ID]: 0 }, {}],
  ["Record<Key, any>", { [ID]: 1 }, { nope: 1 }],
  ["Record<Digit, string>", { 1: "" }, { 10: "" }, { 1: 1 }],
  ["Record<Key, Record<string, Digit>>", { [ID]: { a: 1 } }, { [ID]: { a: 0 } }, { a: {} }],
  ["Record<string, Record<Key, number>>", { a: { [ID]: 1 } }, { a: { a: 1 } }],
  ["Messages<Record<Key, Digit>>", { [ID]: "Required" }, { nope: "Required" }],
  [
    "Record<Key, Digit> & Record<Ticket, string>",
    { [ID]: 1, [TICKET]: "" },
    { [ID]: "" },
    { [ID]: 0 },
    { [TICKET]: 1 },
    { a: 1 },
  ],
  ["{ id?: Id } | { size?: Digit }", {}, { id: "a" }, { size: 0 }],
  ["Partial<Box<Id>> | { size?: number } | Id", { size: 1 }, { item: "a" }, { size: "" }, "a"],
  ["Readonly<Date>", new Date(), {}],
  ["Moment", new Date(), {}],
  ["Readonly<Map<string, Id>>", new Map([["a", ID]]), new Map([["a", "b"]]), {}],
  ["Set<number>", methods, new Map([["a", "b"]]), new URLSearchParams(), new Headers()],
  ["Map<string, number>", methods, new URLSearchParams(), new Headers(), new FormData()],
];

/** Signatures whose `value` is checked less than its type says, each with a value that passes. */
export const LOOSE: [signature: string, good: unknown, reason: string][] = [
  ["(value: OrText<User>)", required, "@spec tag"],
  ["(value: FormErrors<Team>)", { ids: ["Required"] }, "@spec tag"],
  ["(value: Record<Id, 1> & Record<string, number>)", { a: 1 }, "@spec tag"],
  ["(value: Omit<Record<Key, 1>, 'a'>)", { a: 1 }, "@spec tag"],
  ["(value: Record<Brand<string, 1>, string> & Record<Brand<string, 2>, number>)", { u1: "Ada" }, "brand"],
  ["(value: { (): void; label?: string })", () => {}, "as a function"],
  ["(value: Date & Record<string, 1>)", new Date(), "index signature"],
  ["(value: Renamed<User>)", { new_age: 1 }, "@spec tag"],
  ["(value: Parameters<(id: Id) => void>)", [ID], "@spec tag"],
  ["(value: Args<typeof resize>)", [1], "@spec tag"],
  ["(...value: Parameters<typeof resize>)", 1, "@spec tag"],
  ["(value: ConstructorParameters<typeof Account>)", [ID], "@spec tag"],
  ["(value: ReturnType<() => Id>)", ID, "@spec tag"],
  ["(value: ReturnType<() => Box<Id>>)", { item: ID }, "@spec tag"],
  ["(value: User[keyof User])", 1, "@spec tag"],
  ["<K extends keyof User>(value: User[K])", 1, "@spec tag"],
  ["<T extends { a: number } | { b: string }>(value: Partial<T>)", {}, "type parameter"],
  ["<K extends string>(value: Record<K, number>)", {}, "type parameter"],
  ["<K extends string>(value: { [P in K]: number } & User)", user, "type parameter"],
  ["<K extends keyof User>(value: Pick<User, K>)", {}, "type parameter"],
  ["<K extends keyof User>(value: Omit<User, K>)", {}, "type parameter"],
  ["<E extends keyof Events>(value: Events[E])", 1, "type parameter"],
];

export const SOURCE = [
  PRELUDE,
  ...EXACT.map(([type], index) => `export function exact${index}(value: ${type}) {}`),
  ...LOOSE.map(([signature], index) => `export function loose${index}${signature} {}`),
  "export function count(value: Map<string, number>) {}",
].join("\n");
