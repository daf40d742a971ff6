// The TypeScript source that real packages ship. Each class is guarded in place, results included, so the calls
// that a package makes of itself are checked too.
import { cpSync, readdirSync } from "node:fs";
import { guardAll } from "argward";
import { isClass } from "argward/is";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { stemOf } from "../../../src/cli/model/words";
import { blame, createProject, evaluate, type Exports, placesOf, tsconfig } from "../../cli/support/project";
import { expectToCompile, generateWithEach, installed } from "./support";

/** The exports of a package's files, after all its classes have been guarded. */
async function guardedSourceOf(name: string, rowsByHand: Exports = {}): Promise<Exports> {
  const options = { lib: ["es2022", "dom", "dom.iterable"], types: ["node"], useDefineForClassFields: false };
  const project = createProject({ "tsconfig.json": tsconfig(options, { include: ["src"] }) });
  cpSync(installed(`${name}/src`), project.path("src"), { recursive: true });
  project.link("node_modules/@types", installed("@types"));
  const files = readdirSync(project.path("src"), { recursive: true, encoding: "utf8" }).filter((file) =>
    /(?<!\.d)\.ts$/.test(file),
  );
  const { summary } = await generateWithEach(project, "--returns");
  expectToCompile(project, ["5.9", "7"]);

  const contents = files.map((file, index) => `export * as m${index} from "./src/${file}";`).join("\n");
  const stdin = { contents, resolveDir: project.folder };
  const [bundle] = buildSync({
    stdin,
    bundle: true,
    format: "esm",
    write: false,
    logLevel: "error",
  }).outputFiles;
  const modules = evaluate(bundle!.text);
  const specs = project.load();

  const classes = new Set<unknown>();
  const all: Exports = {};
  files.forEach((file, index) => {
    const module = modules[`m${index}`];
    const functions = Object.entries(module).filter(([, value]) => typeof value === "function");
    for (const [key, value] of functions) {
      if (isClass(value) && !classes.has(value))
        classes.add(guardAll(value, { ...specs[key], ...rowsByHand[key] }));
    }
    // Only a file that exports a plain function has a table.
    const qualified = new RegExp(`src/${file}:.*Module as (\\w+)`).exec(summary)?.[1];
    const table =
      functions.some(([, value]) => !isClass(value)) && specs[qualified ?? `${stemOf(file)}Module`];
    Object.assign(all, table ? guardAll(module, table) : { ...module, ...all });
  });
  expect(summary).toContain(`: ${classes.size} class`);
  return all;
}

test("rxjs", async () => {
  // One method has a key that is computed at run time, and a mixin adds others to the prototypes.
  const mixedIn = { logSubscribedFrame: false, logUnsubscribedFrame: false };
  const rx = await guardedSourceOf("rxjs", {
    Observable: { "@@observable": false },
    ColdObservable: mixedIn,
    HotObservable: mixedIn,
  });
  const doubled = rx.from([1, 2, 3]).pipe(
    rx.mergeMap((n: number) => rx.of(n, n).pipe(rx.delay(1))),
    rx.distinctUntilChanged(),
    rx.observeOn(rx.asapScheduler),
    rx.toArray(),
  );
  expect(await rx.firstValueFrom(doubled)).toEqual([1, 2, 3]);

  const subject = new rx.ReplaySubject(2);
  for (const value of "abc") subject.next(value);
  const seen: string[] = [];
  subject.subscribe({ next: (value: string) => seen.push(value) }).unsubscribe();
  expect(seen).toEqual(["b", "c"]);

  new rx.TestScheduler((actual: unknown, expected: unknown) => expect(actual).toEqual(expected)).run(
    ({ cold, expectObservable }: Exports) => expectObservable(cold("-a-b|").pipe(rx.take(1))).toBe("-(a|)"),
  );

  expect(blame(() => new rx.Subscription().add("a"))).toBe("teardown");
  expect(blame(() => rx.asyncScheduler.schedule(() => {}, "1"))).toBe("delay");
  expect(blame(() => rx.take("1"))).toBe("count");
});

test("@tanstack/query-core", async () => {
  const { QueryClient, QueryObserver, MutationObserver } = await guardedSourceOf("@tanstack/query-core");
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } });
  const options = { queryKey: ["user", 1], queryFn: async () => ({ name: "Ada" }) };
  expect(await client.fetchQuery(options)).toEqual({ name: "Ada" });

  const observer = new QueryObserver(client, { ...options, select: (user: Exports) => user.name });
  const stop = observer.subscribe(() => {});
  await client.invalidateQueries({ queryKey: ["user"] });
  client.setQueryData(["user", 1], { name: "Alan" });
  expect(observer.getCurrentResult().data).toBe("Alan");
  stop();
  expect(await new MutationObserver(client, { mutationFn: async (n: number) => n + 1 }).mutate(1)).toBe(2);
  client.clear();

  expect(blame(() => client.getQueryState("user"))).toBe("queryKey");
  expect(blame(() => client.setDefaultOptions({ queries: { retry: "3" } }))).toBe("options.queries.retry");
  expect(await (async () => client.refetchQueries({ type: "stale" }))().catch(placesOf)).toBe("filters.type");
});

test("@tanstack/virtual-core", async () => {
  const { Virtualizer, defaultRangeExtractor } = await guardedSourceOf("@tanstack/virtual-core");
  const list = new Virtualizer({
    count: 100,
    estimateSize: () => 10,
    initialRect: { width: 10, height: 30 },
    getScrollElement: () => null,
    scrollToFn() {},
    observeElementRect() {},
    observeElementOffset() {},
  });
  expect(list.getVirtualItems().map(({ index }: Exports) => index)).toEqual([0, 1, 2, 3]);
  expect(list.getTotalSize()).toBe(1000);
  expect(blame(() => defaultRangeExtractor({ startIndex: 0, endIndex: "2", overscan: 0, count: 9 }))).toBe(
    "range.endIndex",
  );
});

test("immer", async () => {
  const { Immer, enableMapSet, enablePatches } = await guardedSourceOf("immer");
  enableMapSet();
  enablePatches();
  const immer = new Immer();
  const base = { tags: new Set(["a"]), list: [{ n: 1 }] };
  const draft = immer.createDraft(base);
  draft.tags.add("b");
  draft.list[0].n++;
  let patches: unknown;
  const next = immer.finishDraft(draft, (made: unknown) => (patches = made));
  expect(next).toEqual({ tags: new Set(["a", "b"]), list: [{ n: 2 }] });
  expect(immer.applyPatches(base, patches)).toEqual(next);

  expect(blame(() => immer.setAutoFreeze("yes"))).toBe("value");
  expect(blame(() => immer.applyPatches(base, [{ op: "move", path: [] }]))).toBe("patches.0.op");
});
