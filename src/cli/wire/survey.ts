// Which public functions are guarded, and with `--wire` the changes that guard the rest.
import type { Config, Program } from "../compiler/api";
import { isHidden } from "../compiler/kinds";
import { descendantsOf, placeOf, type SourceFile, type Syntax } from "../compiler/syntax";
import type { Surface } from "../exports/surface";
import { encodingOf, type Replacement } from "../files/output";
import type { Entry } from "../model/entries";
import { type Coverage, fail, type Note } from "../model/problems";
import { compareTexts, toIdentifier } from "../model/words";
import { packageOf, realPath } from "../paths";
import { Scope } from "../print/names";
import type { Tags } from "../tags/registry";
import { anchorOf, planClass } from "./classes";
import { type Guarding, guardsIn } from "./existing";
import { FileEditor } from "./file-editor";
import { planFunction } from "./functions";
import { LoadOrder } from "./hoisting";
import { isAssigned, isFunctionLiteral, keyOf, originalOf } from "./nodes";
import { planObject } from "./objects";
import { type Finding, type Fix, type Gap, UNWIRED, type Wiring } from "./plan";
import { repeatNotes } from "./repeats";
import { canImportArgward, Specifiers } from "./specifier";

/** A project whose types have been read. */
export interface ReadProject {
  program: Program;
  config: Config;
  tags: Tags;
  surface: Surface;
  ownFiles: readonly string[];
  isOwn: (file: string) => boolean;
}

export interface Survey {
  coverage: Coverage;
  /** The checks that the module must have for functions to call, each with its name. */
  checks: Map<Entry, string>;
  /** Where less is checked than was asked for. */
  notes: Note[];
  changes: Replacement[];
}

export interface Setting {
  /** The real paths of the module and of the inputs. */
  output: string;
  inputs: ReadonlySet<string>;
  exports: ReadonlyMap<Entry, string>;
  wire: boolean;
  /** What wired files import their guards from. */
  entry: string;
}

/** The first of each group that has the same key. */
function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}

/** For each declaration, the exports of the module that are right for it. */
function specNames(projects: readonly ReadProject[], { exports }: Setting): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const { program, surface } of projects) {
    const pairs = [
      ...surface.classes.flatMap((subject) =>
        [subject.declaration, anchorOf(program, subject)].map((node) => [node, subject.entry] as const),
      ),
      ...[...surface.functions, ...surface.objects].map(
        ({ declaration, entry }) => [declaration, entry] as const,
      ),
    ];
    for (const [node, entry] of pairs)
      names.set(keyOf(node), [...(names.get(keyOf(node)) ?? []), exports.get(entry)!]);
  }
  return names;
}

function guardFinder(
  guardings: readonly Guarding[],
  names: ReadonlyMap<string, string[]>,
): Wiring["guardOf"] {
  const byTarget = new Map<string, Guarding[]>();
  for (const guarding of guardings)
    for (const key of guarding.targets) byTarget.set(key, [...(byTarget.get(key) ?? []), guarding]);
  return (declarations) => {
    const keys = declarations.map(keyOf);
    const found = keys
      .flatMap((key) => byTarget.get(key) ?? [])
      .map((guarding) => {
        const { reference, targets } = guarding;
        const isRight = [...keys, ...targets].some((key) => names.get(key)?.includes(reference?.name ?? ""));
        return { ...guarding, stray: isRight ? undefined : reference };
      });
    return found.find(({ stray }) => stray) ?? found[0];
  };
}

/** The functions that a constructor puts in public fields. */
function constructorFields({ program, tags, surface }: ReadProject): Finding[] {
  return surface.classes.flatMap(({ entry, declaration: owner }) => {
    const members = [...(owner.members ?? [])];
    const body = members.find((node) => program.isSyntax(node, "Constructor") && node.body)?.body;
    return (body ? descendantsOf(body) : []).flatMap((node): Finding[] => {
      if (!isFunctionLiteral(program, node.right) || !isAssigned(program, node.left!)) return [];
      const { name, expression } = node.left!;
      const field = members.find((member) => member.name?.text === name?.text) ?? node.parent;
      const isPublic =
        program.isSyntax(expression, "ThisKeyword") &&
        program.isSyntax(name, "Identifier") &&
        !isHidden(program, field);
      if (!isPublic || node.right!.parameters!.length === 0 || tags.optsOut(node)) return [];
      const gap = { reason: "is set in the constructor. Set it where the field is declared" };
      return [
        { name: `${entry.name}.${name!.text}`, declaration: node.left!, contract: undefined, owner, gap },
      ];
    });
  });
}

function findingsIn(project: ReadProject, wiring: Wiring, all: readonly ReadProject[]): Finding[] {
  const { program, surface } = project;
  const tabled = new Set(
    all.flatMap(({ surface }) => surface.classes.map(({ declaration }) => keyOf(declaration))),
  );
  const specified = new Set(
    all.flatMap(({ surface }) => surface.functions.map(({ declaration }) => keyOf(declaration))),
  );
  const isSpecified = (declaration: Syntax): boolean => specified.has(keyOf(declaration));
  const claim = (declaration: Syntax): boolean =>
    !isSpecified(declaration) && !!specified.add(keyOf(declaration));
  const isAlias = (declaration: Syntax): boolean => {
    const original = originalOf(program, declaration);
    return original !== declaration && isSpecified(original);
  };

  // A table for a module or a namespace guards functions that have specs of their own too.
  const inTables = new Set(
    surface.objects
      .filter(({ declaration }) => !declaration.initializer && wiring.guardOf([declaration]))
      .flatMap(({ declaration, rows }) => {
        const { stray, exempt } = wiring.guardOf([declaration])!;
        return stray
          ? []
          : rows.flatMap(({ key, contract }) => (contract && !exempt.has(key) ? contract : []));
      }),
  );
  const functions = distinct(surface.functions, ({ declaration }) => keyOf(declaration))
    .filter(({ declaration }) => !isAlias(declaration))
    .flatMap((subject) => planFunction(wiring, subject))
    .map((finding) =>
      inTables.has(finding.contract!) && finding.gap?.reason === UNWIRED
        ? { ...finding, gap: undefined }
        : finding,
    );

  return [
    ...distinct(surface.classes, (subject) => keyOf(anchorOf(program, subject))).flatMap((subject) =>
      planClass(wiring, subject, (method) => tabled.has(keyOf(method.parent))),
    ),
    ...functions,
    ...distinct(surface.objects, ({ declaration }) => keyOf(declaration)).flatMap((subject) =>
      planObject(wiring, subject, claim),
    ),
    ...distinct(surface.unspecified, ({ declaration }) => keyOf(declaration))
      .filter(({ declaration }) => !isSpecified(declaration) && !wiring.guardOf([declaration]))
      .map(({ reason, ...member }) => ({
        ...member,
        contract: undefined,
        owner: member.declaration.parent,
        gap: { reason },
      })),
    ...constructorFields(project),
  ];
}

const checksNothing = ({ contract }: Finding): boolean =>
  contract !== undefined &&
  !contract.returns &&
  contract.signatures.every(({ parameters }) => parameters.length === 0);

/** `findings`, without the fixes for files that may not, or cannot, be changed. */
function withFeasibleFixes(
  findings: readonly Finding[],
  specifiers: Specifiers,
  { inputs }: Setting,
): Finding[] {
  const obstacles = new Map<SourceFile, string | undefined>();
  function obstacleIn(source: SourceFile): string | undefined {
    const file = realPath(source.fileName);
    if (source.isDeclarationFile || packageOf(file)) return "is in a declaration file or a package";
    if (!inputs.has(file)) return "is in a file that is not among the inputs";
    return encodingOf(file, source.text)
      ? specifiers.obstacleFor(source)
      : "is in a file that is not UTF-8 or UTF-16";
  }
  function feasible({ declaration, gap }: Finding): Gap | undefined {
    if (!gap || (!gap.fix && !declaration.getSourceFile().isDeclarationFile)) return gap;
    const source = (gap.fix?.node ?? declaration).getSourceFile();
    if (!obstacles.has(source)) obstacles.set(source, obstacleIn(source));
    const obstacle = obstacles.get(source);
    return obstacle ? { reason: gap.reason === UNWIRED || !gap.fix ? obstacle : gap.reason } : gap;
  }
  return findings
    .map((finding) => ({ ...finding, gap: feasible(finding) }))
    .filter((finding) => !finding.gap || finding.gap.fix || !checksNothing(finding));
}

function changesFor(
  program: Program,
  fixes: ReadonlySet<Fix>,
  specifiers: Specifiers,
  { output, entry }: Setting,
): Replacement[] {
  const editors = new Map<SourceFile, FileEditor>();
  for (const fix of fixes) {
    const source = fix.node.getSourceFile();
    if (!editors.has(source))
      editors.set(source, new FileEditor(program, source, output, specifiers.from(source), entry));
    fix.apply(editors.get(source)!);
  }
  return [...editors].map(([source, editor]) => {
    const path = realPath(source.fileName);
    if (!canImportArgward(path))
      fail(`${path} cannot import argward, so --wire has changed nothing. Install it: npm install argward`);
    const encode = encodingOf(path, source.text) ?? fail(`${path} has changed since it was read.`);
    return { path, before: encode(source.text), after: encode(editor.finish()) };
  });
}

export function survey(projects: readonly ReadProject[], setting: Setting): Survey {
  const { output, exports } = setting;
  const found = projects.map(({ program, ownFiles }) => guardsIn(program, ownFiles, output));
  const guardOf = guardFinder(
    found.flatMap(({ guardings }) => guardings),
    specNames(projects, setting),
  );
  const checks = new Map<Entry, string>();
  const notes: Note[] = [];
  const scope = new Scope([...exports.values()]);
  const checkFor: Wiring["checkFor"] = (entry, key) => {
    const name = scope.take(
      [exports.get(entry), key && toIdentifier(key), "check"].filter(Boolean).join("_"),
    );
    return {
      name,
      add: (contract, at) =>
        void checks.set({ name, place: placeOf(at), content: { kind: "check", contract } }, name),
    };
  };

  const results = projects.map((project) => {
    const { program, config, ownFiles, isOwn } = project;
    const order = new LoadOrder(program, isOwn);
    const wiring: Wiring = {
      program,
      output,
      order,
      isOwn,
      guardOf,
      checkFor,
      nameOf: (entry) => exports.get(entry)!,
    };
    const specifiers = new Specifiers(program, config, ownFiles, output);
    const findings = withFeasibleFixes(findingsIn(project, wiring, projects), specifiers, setting);
    const fixes = new Set(setting.wire ? findings.flatMap(({ gap }) => gap?.fix ?? []) : []);
    const changes = changesFor(program, fixes, specifiers, setting);
    return {
      findings,
      changes,
      repeats: findings.flatMap((finding) =>
        finding.gap && !finding.gap.fix ? [] : repeatNotes(program, finding),
      ),
    };
  });

  const findings = results.flatMap((result) => result.findings);
  const checked = new Set(
    [...checks.keys()].map(({ content }) => "contract" in content && content.contract.name),
  );
  for (const { name, declaration, contract } of findings) {
    const reason = "has only its arguments checked, since guard() cannot wrap it";
    if (contract?.returns && checked.has(name))
      notes.push({ place: placeOf(declaration), subject: name, reason });
  }
  const names = new Set([...exports.values(), ...checks.values()]);
  const strays = new Set(findings.map(({ gap }) => gap?.stray));
  const dangling = found
    .flatMap(({ references }) => references)
    .filter(({ name, node }) => !names.has(name) && !strays.has(node))
    .map(({ name, node }) => ({
      place: placeOf(node),
      subject: name,
      reason: "is no longer in the module. Take out the guard that uses it",
    }));
  return {
    coverage: {
      dangling,
      functions: findings.map(({ name, declaration, owner, gap }) => ({
        subject: name,
        place: placeOf(declaration),
        owner: owner && keyOf(owner),
        reason: gap?.reason,
        isWirable: gap?.fix !== undefined,
      })),
      repeats: results.flatMap((result) => result.repeats),
    },
    // In the order of their names, which is the same whether a run adds a check or finds it.
    checks: new Map([...checks].sort(([, a], [, b]) => compareTexts(a, b))),
    notes,
    changes: results.flatMap((result) => result.changes),
  };
}
