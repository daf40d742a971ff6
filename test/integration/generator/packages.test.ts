// The TypeScript source that real packages ship, guarded by --wire alone. Results are checked too, and so are the
// calls that a package makes of itself.
import { cpSync } from "node:fs";
import { configure } from "argward";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import {
  blame,
  createProject,
  evaluate,
  type Exports,
  placesOf,
  sectionIn,
  tsconfig,
} from "../../cli/support/project";
import { generateWithEach, installed, tsc7, wire } from "./support";

/** Lets the package's own calls of `targets` go on, where it passes or returns what the declared type refuses. */
function tolerate(...targets: string[]) {
  const refusals: string[] = [];
  function report(error: Exports) {
    if (!targets.includes(error.target)) throw error;
    refusals.push(error.message);
  }
  configure({ mode: "report", report });
  onTestFinished(() => configure({ mode: undefined, report: undefined }));
  return refusals;
}

/** The exports of a package's `entries`, once its source is wired and has no error that it did not have before. */
async function guardedSourceOf(name: string, entries = ["index"]): Promise<Exports> {
  const options = { lib: ["es2022", "dom", "dom.iterable"], types: ["node"], useDefineForClassFields: false };
  const project = createProject({ "tsconfig.json": tsconfig(options, { include: ["src"] }) });
  cpSync(installed(`${name}/src`), project.path("src"), { recursive: true });
  project.link("node_modules/@types", installed("@types"));
  const errors = () => tsc7(project).map((error) => error.replace(/\(\d+,\d+\)/, ""));
  const before = errors();
  await generateWithEach(project, "--returns");

  const { summary, guarded, total } = wire(project, "--returns");
  expect(guarded / total, summary).toBeGreaterThanOrEqual(0.98);
  expect(sectionIn(summary, "Not guarded").length > 0).toBe(guarded < total);
  expect(errors()).toEqual(before);

  const contents = entries.map((entry) => `export * from "./src/${entry}";`).join("\n");
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: project.folder },
    bundle: true,
    external: ["argward"],
    format: "esm",
    write: false,
    logLevel: "error",
  }).outputFiles;
  return evaluate(bundle!.text);
}

test("rxjs", async () => {
  const rx = await guardedSourceOf("rxjs", ["index", "testing/index"]);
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
  // It is declared for two arrays, and calls itself with their items as `any`.
  const refusals = tolerate("partialMatchKey");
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
  expect(refusals[0]).toContain("a must be an array");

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
  // One is declared for an object and gets any item of a Set. The other returns undefined where it declares null.
  const refusals = tolerate("getValue", "getProxyDraft");
  const { Immer, enableMapSet, enablePatches } = await guardedSourceOf("immer", ["immer"]);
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
  expect(refusals).toContainEqual(expect.stringContaining("value must be an object"));

  expect(blame(() => immer.setAutoFreeze("yes"))).toBe("value");
  expect(blame(() => immer.applyPatches(base, [{ op: "move", path: [] }]))).toBe("patches.0.op");
});
