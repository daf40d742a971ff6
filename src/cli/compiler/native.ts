// TypeScript 7, which runs in a process of its own. Each question is a round trip, so answers are kept.
import { realpathSync } from "node:fs";
import { posix } from "node:path";
import type { Problem } from "../model/problems";
import { unescaped } from "../../errors/text/escapes";
import { isJavaScript, readText, withSlashes } from "../paths";
import type { Compiler, Config, Disk, Named, Options, Program, Type } from "./api";
import { elementKind, flagTests, NO_INPUTS, optionsToRead } from "./flags";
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
import type { ParsedNode } from "./standalone";

const remote = (type: Type): RemoteType => type as RemoteType;
const handlesOf = (symbol: Named): readonly Handle[] => (symbol as RemoteSymbol).declarations;

function toProblem({ text, fileName, startPosition }: Diagnostic): Problem {
  const { line = 0, character = 0 } = startPosition ?? {};
  return {
    message: text,
    place: fileName ? { file: fileName, line: line + 1, column: character + 1 } : undefined,
  };
}

function wrap(native: Native, program: RemoteProgram, options: Options, disk: Disk): Program {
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
    textOf: (file) => disk.overlay(file) ?? readText(file),
    sourceOf: (file) => program.getSourceFile(file),
    moduleOf: (source) => checker.getSymbolAtLocation(source),
    syntaxErrors: (files) => program.getSyntacticDiagnostics(files).map(toProblem),

    fileOf: (symbol) => handlesOf(symbol)[0]?.path,
    isStandard: (symbol) => isStandardFile(handlesOf(symbol)[0]?.path ?? ""),
    declarationsOf: (symbol) => handlesOf(symbol).flatMap((handle) => handle.resolve() ?? []),
    typeOf(symbol) {
      prefetchTypes([symbol]);
      return types.get(symbol)!;
    },
    typeNodeOf: (declaration) => declaration.type,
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
    hasRest(signature) {
      const { hasRestParameter, declaration } = signature as RemoteSignature;
      if (hasRestParameter || !declaration || !isJavaScript(declaration.path)) return hasRestParameter;
      // `@param {...number} ids` before `function (ids)`, which reads `arguments`.
      return tests.isSyntax(declaration.resolve()?.parameters?.at(-1)?.type, "JSDocVariadicType");
    },
    show,
  };
}

/** The compiler's process starts in the folder of this one, which may have been deleted and made anew. */
function reenter(cwd: string): void {
  try {
    realpathSync.native(".");
  } catch {
    process.chdir(cwd);
  }
}

export function nativeCompiler(native: Native, cwd: string, disk: Disk): Compiler {
  reenter(cwd);
  const { useOS } = native.serverFS;
  /** What is parsed alone, under names that no file has. Only a program tells of syntax errors. */
  const texts = new Map<string, string>();
  const session = new native.API({
    cwd,
    fs: {
      readFile: (file) => texts.get(file) ?? disk.overlay(file) ?? useOS,
      directoryExists: disk.isFolder,
      fileExists: (file) => texts.has(file) || disk.isFile(file),
      getAccessibleEntries: disk.entriesOf,
      realpath: disk.realPath,
      removeFile: useOS,
      stat: useOS,
      writeFile: useOS,
    },
  });

  function parse(text: string): readonly ParsedNode[] | undefined {
    const file = posix.join(withSlashes(cwd), `.argward-text-${texts.size}.ts`);
    texts.set(file, text);
    const program = session.createProgram([file], { noLib: true, noResolve: true, types: [] }, {});
    if (program.getSyntacticDiagnostics([file]).length > 0) return undefined;
    return (program.getSourceFile(file) as unknown as { statements: readonly ParsedNode[] }).statements;
  }

  function toConfig({ fileNames, options, projectReferences = [], errors }: ParsedConfig): Config {
    return {
      files: fileNames,
      references: projectReferences.map((reference) => reference.path),
      options,
      problems: errors.filter(({ code }) => !NO_INPUTS.includes(code)).map(toProblem),
      open(more) {
        const roots = [...new Set([...fileNames, ...more])];
        return wrap(
          native,
          session.createProgram(roots, optionsToRead(more, options), { projectReferences }),
          options,
          disk,
        );
      },
    };
  }

  return {
    isStrictByDefault: true,
    loadsAllTypesByDefault: false,
    parser: { kinds: native.SyntaxKind, parse },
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
