import { enableMapSet, produce } from "immer";
import { reactive, readonly, shallowReactive, watchSyncEffect } from "vue";
import { compare, often } from "../../support/harness.js";
import { MOBX } from "../../support/mobx.js";

const { "MobX 6": mobx6, "MobX 7": mobx7 } = MOBX;

enableMapSet();

/** Each hands `use` its library's stand-in for `value`. */
const STAND_INS = {
  "Vue's reactive": (value, use) => use(reactive(value)),
  "Vue's shallowReactive": (value, use) => use(shallowReactive(value)),
  "Vue's readonly of a reactive": (value, use) => use(readonly(reactive(value))),
  "MobX 6's observable": (value, use) => use(mobx6.observable({ value }).value),
  "MobX 7's observable": (value, use) => use(mobx7.observable({ value }).value),
  "Immer's draft"(value, use) {
    let result;
    produce({ value }, (draft) => void (result = use(draft.value)));
    return result;
  },
};

const mapOf = (object) => new Map(Object.entries(object));

/** A spec, a value that fits it, and one that does not. */
const ROWS = [
  [Map, () => mapOf({ a: 1 }), () => new Set([1])],
  [Set, () => new Set([1]), () => mapOf({ a: 1 })],
  ["Map<string, int>", () => mapOf({ a: 1 }), () => mapOf({ a: "1" })],
  ["Map<string, { id: int }>", () => mapOf({ a: { id: 1 } }), () => mapOf({ a: { id: "1" } })],
  ["Set<int>", () => new Set([1]), () => new Set(["1"])],
  ["Iterable<int>", () => new Set([1]), () => new Set(["1"])],
  ["map+", () => mapOf({ a: 1 }), () => new Map()],
  ["set{1}", () => new Set([1]), () => new Set([1, 2])],
  ["non-empty collection", () => new Set([1]), () => new Set()],
  ["int[]+", () => [1], () => ["1"]],
  ["Record<string, int>", () => ({ a: 1 }), () => mapOf({ a: "1" })],
  ["plain & json", () => ({ a: [1] }), () => ({ a: [undefined] })],
];

for (const [standIn, through] of Object.entries(STAND_INS))
  for (const [spec, good, bad] of ROWS)
    compare(`${standIn} against ${spec.name ?? spec}`, 1, ({ guard }, refuses) => {
      const sizeOf = guard((items) => items.size ?? Object.keys(items).length, [spec]);
      const size = often(() => through(good(), sizeOf));
      refuses(() => often(() => through(bad(), sizeOf)));
      return size;
    });

compare("a tag alone does not make a map", 1, ({ guard }, refuses) => {
  const sizeOf = guard((map) => map.size, [Map]);
  refuses(() => sizeOf(reactive({ [Symbol.toStringTag]: "Map", size: 1 })));
  return sizeOf(reactive(mapOf({ a: 1 })));
});

compare("Immer: a draft is judged as it is now", [["a", 2]], ({ guard }, refuses) => {
  const accept = guard(() => {}, ["Map<string, int>"]);
  const next = produce(mapOf({ a: "1" }), (draft) => {
    refuses(() => accept(draft));
    draft.set("a", 2);
    accept(draft);
  });
  return [...next];
});

compare("Immer: a check changes nothing in a draft", true, ({ guard }, refuses) => {
  const accept = guard(() => {}, ["{ byName: Map<string, { id: int }>, all: Set<{ id: int }> }"]);
  const state = { byName: mapOf({ a: { id: 1 } }), all: new Set([{ id: 1 }]) };
  refuses(() => produce({ ...state, all: new Set([{}]) }, accept));
  return produce(state, accept) === state;
});

const TRACKERS = {
  Vue: { observe: reactive, effect: watchSyncEffect, act: (change) => change() },
  MobX: { observe: mobx7.observable, effect: mobx7.autorun, act: mobx7.runInAction },
};

for (const [tracker, { observe, effect, act }] of Object.entries(TRACKERS))
  compare(`${tracker}: a key that takes anything is not tracked`, [1, 2], ({ guard }, refuses) => {
    const store = observe({ a: 1, b: 1 });
    const readA = guard((state) => state.a, [{ a: "int", b: "any" }]);
    const seen = [];
    const stop = effect(() => seen.push(often(() => readA(store))));
    act(() => store.b++);
    act(() => store.a++);
    stop();
    refuses(() => readA(observe({ a: "1" })));
    return seen;
  });
