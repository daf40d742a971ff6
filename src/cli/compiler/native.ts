// TypeScript 7, which runs in a process of its own. Each question is a round trip, so answers are kept.
import { readFileSync } from "node:fs";
import type { Problem } from "../model/problems";
import { unescaped } from "../model/words";
import type { Compiler, Config, Named, Options, Overlay, Program, Type } from "./api";
import { elementKind, flagTests, NO_INPUTS } from "./flags";
import type {
  Diagnostic,
  Handle,
  Native,
  ParsedConfig,
  RemoteProgram,
  RemoteSignature,
  RemoteSymbol,
  RemoteType,
} from "./native-api";

const remote = (type: Type): RemoteType => type as RemoteType;
const handlesOf = (symbol: Named): readonly Handle[] => (symbol as RemoteSymbol).declarations;

function toProblem({ text, fileName, startPosition }: Diagnostic): Problem {
  const { line = 0, character = 0 } = startPosition ?? {};
  return {
    message: text,
    place: fileName ? { file: fileName, line: line + 1, column: character + 1 } : undefined,
  };
}

/** The compiler reads UTF-16 too, as PowerShell writes it. */
function readSource(file: string): string {
  const bytes = readFileSync(file);
  const mark = bytes.toString("hex", 0, 2);
  return new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
}

function wrap(native: Native, program: RemoteProgram, options: Options, overlay: Overlay): Program {
  const { checker } = program.getProject();
  const { SignatureKind, TypeFormatFlags } = native;
  const types = new Map<Named, Type>();
  const isStandardFile = (path: string): boolean =>
    /\/lib\.[^/]*d\.ts$/.test(path) && program.getSourceFileMetadataByPath(path)?.isDefaultLibrary !== false;

  const show = (type: Type): string => checker.typeToString(type, undefined, TypeFormatFlags.NoTruncation);

  function prefetchTypes(symbols: readonly Named[]): void {
    const unknown = symbols.filter((symbol) => !types.has(symbol));
    if (unknown.length === 0) return;
    checker.getTypeOfSymbol(unknown).forEach((type, index) => types.set(unknown[index]!, type));
  }

  const tests = flagTests(native);

  /** The `T` of the first `T[K]` in the template of a mapped type. */
  function indexedIn(type: Type): Type | undefined {
    if (tests.isType(type, "IndexedAccess")) return remote(type).getObjectType();
    if (tests.isType(type, "Conditional")) return indexedIn(remote(type).getCheckType());
    const isJoined = tests.isType(type, "Union", "Intersection");
    return (isJoined ? remote(type).getTypes() : remote(type).getAliasTypeArguments())
      .map(indexedIn)
      .find(Boolean);
  }

  return {
    ...tests,
    checker,
    options,
    files: program.getSourceFileNames().filter((file) => !isStandardFile(file)),
    textOf: (file) => overlay(file) ?? readSource(file),
    sourceOf: (file) => program.getSourceFile(file),
    syntaxErrors: (files) => program.getSyntacticDiagnostics(files).map(toProblem),

    fileOf: (symbol) => handlesOf(symbol)[0]?.path,
    isStandard: (symbol) => isStandardFile(handlesOf(symbol)[0]?.path ?? ""),
    declarationsOf: (symbol) => handlesOf(symbol).flatMap((handle) => handle.resolve() ?? []),
    typeOf(symbol) {
      prefetchTypes([symbol]);
      return types.get(symbol)!;
    },
    prefetchTypes,

    symbolOf: (type) => remote(type).getSymbol(),
    aliasOf: (type) => remote(type).getAliasSymbol(),
    aliasArgumentsOf: (type) => remote(type).getAliasTypeArguments(),
    mappedFrom: (type) => indexedIn(remote(type).getTemplateType()),
    indexOf: (type) => remote(type).getIndexType(),
    isUnresolved: (type) => remote(type).isErrorType() || remote(type).intrinsicName === "unresolved",
    literalOf(type) {
      const { value } = remote(type);
      // Half of a surrogate pair survives the way between the processes only as an escape.
      const shown = typeof value === "string" && value.includes("\ufffd") ? show(type) : "";
      return shown.startsWith('"') ? unescaped(shown.slice(1, -1)) : value;
    },
    partsOf: (type) => remote(type).getTypes(),
    targetOf: (type) => remote(type).getTarget(),
    substitutedBy: (type) => remote(type).getBaseType(),
    conditionOf: (type) => ({
      node: remote(type).getRoot().node.resolve()!,
      checked: remote(type).getCheckType(),
    }),
    elementsOf(tuple) {
      const target = remote(tuple).getTarget();
      const elements = checker.getTypeArguments(tuple);
      return target.elementFlags.map((flags, index) => ({
        type: elements[index]!,
        kind: elementKind(native, flags),
        label: () => target.labeledElementDeclarations?.[index]?.resolve(),
      }));
    },
    indexSignaturesOf: (type) =>
      checker.getIndexInfosOfType(type).map((info) => ({
        key: info.keyType,
        value: info.valueType,
        declaration: () => info.declaration?.resolve(),
      })),
    signaturesOf: (type, kind) =>
      checker.getSignaturesOfType(type, kind === "call" ? SignatureKind.Call : SignatureKind.Construct),
    parametersOf: (signature) => (signature as RemoteSignature).getParameters(),
    declarationOf: (signature) => (signature as RemoteSignature).declaration?.resolve(),
    hasRest: (signature) => (signature as RemoteSignature).hasRestParameter,
    show,
  };
}

export function nativeCompiler(native: Native, cwd: string, overlay: Overlay): Compiler {
  const { useOS } = native.serverFS;
  const session = new native.API({
    cwd,
    fs: {
      readFile: (file) => overlay(file) ?? useOS,
      directoryExists: useOS,
      fileExists: useOS,
      getAccessibleEntries: useOS,
      realpath: useOS,
      removeFile: useOS,
      stat: useOS,
      writeFile: useOS,
    },
  });

  function toConfig({ fileNames, options, projectReferences = [], errors }: ParsedConfig): Config {
    return {
      files: fileNames,
      references: projectReferences.map((reference) => reference.path),
      options,
      problems: errors.filter(({ code }) => !NO_INPUTS.includes(code)).map(toProblem),
      open(more) {
        const roots = [...new Set([...fileNames, ...more])];
        return wrap(native, session.createProgram(roots, options, { projectReferences }), options, overlay);
      },
    };
  }

  return {
    isStrictByDefault: true,
    readConfig(path) {
      // Only the second call reports faults in the JSON itself.
      const parsed = session.parseConfigFile(path);
      const { error } = session.readConfigFile(path);
      return toConfig(error ? { ...parsed, errors: [error] } : parsed);
    },
    makeConfig: (json, folder) =>
      toConfig(session.parseJsonConfigFileContent(json, { configDirectory: folder })),
    close: () => session.close(),
  };
}
