// TypeScript 5.4 to 6, which run in this process.
import { dirname } from "node:path";
import type ts from "typescript";
import type { Problem } from "../model/problems";
import type { Checker, Compiler, Config, Disk, Named, Program, Signature, Type } from "./api";
import { elementKind, flagTests, NO_INPUTS, optionsToRead } from "./flags";
import { isInJavaScript, placeAt, type SourceFile, type Syntax } from "./syntax";

export type Classic = typeof ts;

// The compiler's objects pass through the generator untouched, under types that say less.
const asSyntax = (node: ts.Node | undefined): Syntax | undefined => node;
const asSource = (file: ts.SourceFile): SourceFile => file;
const asNamed = (symbol: ts.Symbol | undefined): Named | undefined => symbol as Named | undefined;
const symbolBehind = (symbol: Named): ts.Symbol => symbol as ts.Symbol;
const signatureBehind = (signature: Signature): ts.Signature => signature as ts.Signature;
const behind = <Kind extends ts.Type = ts.Type>(type: Type): Kind => type as Kind;

function toProblem(typescript: Classic, { file, start, messageText }: ts.Diagnostic): Problem {
  return {
    message: typescript.flattenDiagnosticMessageText(messageText, " "),
    place: file && placeAt(asSource(file), start ?? 0),
  };
}

function wrap(typescript: Classic, program: ts.Program): Program {
  const checker = program.getTypeChecker();
  const { SignatureKind, TypeFormatFlags } = typescript;
  const homeOf = (symbol: Named): ts.SourceFile | undefined =>
    symbolBehind(symbol).declarations?.[0]?.getSourceFile();

  return {
    ...flagTests(typescript),
    checker: checker as unknown as Checker,
    options: program.getCompilerOptions(),
    files: program
      .getSourceFiles()
      .filter((file) => !program.isSourceFileDefaultLibrary(file))
      .map((file) => file.fileName),
    textOf: (file) => program.getSourceFile(file)?.text ?? "",
    sourceOf(file) {
      const source = program.getSourceFile(file);
      return source && asSource(source);
    },
    // No public method tells that of a file which only its assignments make a CommonJS module.
    moduleOf: (source) =>
      asNamed(checker.getSymbolAtLocation(source as ts.SourceFile)) ?? (source as { symbol?: Named }).symbol,
    syntaxErrors: (files) =>
      files
        .flatMap((file) => program.getSyntacticDiagnostics(program.getSourceFile(file)))
        .map((diagnostic) => toProblem(typescript, diagnostic)),

    fileOf: (symbol) => homeOf(symbol)?.fileName,
    isStandard(symbol) {
      const home = homeOf(symbol);
      return home !== undefined && program.isSourceFileDefaultLibrary(home);
    },
    declarationsOf: (symbol) => (symbolBehind(symbol).declarations ?? []).map((node) => asSyntax(node)!),
    typeOf: (symbol) => checker.getTypeOfSymbol(symbolBehind(symbol)),
    typeNodeOf(declaration) {
      if (!isInJavaScript(declaration)) return declaration.type;
      const node = declaration as unknown as ts.Node & Partial<ts.JSDocPropertyLikeTag>;
      return asSyntax(node.typeExpression?.type ?? typescript.getJSDocType(node)) ?? declaration.type;
    },
    prefetchTypes() {},

    symbolOf: (type) => asNamed(behind(type).getSymbol()),
    aliasOf: (type) => asNamed(behind(type).aliasSymbol),
    aliasArgumentsOf: (type) => behind(type).aliasTypeArguments ?? [],
    // No public method of these versions tells it.
    mappedFrom: (type) => (type as { modifiersType?: Type }).modifiersType,
    indexOf: (type) => behind<ts.IndexedAccessType>(type).indexType,
    isUnresolved: (type) =>
      "intrinsicName" in type && /^(error|unresolved)$/.test(String(type.intrinsicName)),
    literalOf(type) {
      const { value } = behind<ts.LiteralType>(type);
      if (typeof value === "object") return BigInt(`${value.negative ? "-" : ""}${value.base10Value}`);
      return value ?? checker.typeToString(behind(type)) === "true";
    },
    partsOf: (type) => behind<ts.UnionType>(type).types,
    targetOf: (type) => behind<ts.TypeReference>(type).target,
    substitutedBy: (type) => behind<ts.SubstitutionType>(type).baseType,
    conditionOf(type) {
      const { root, checkType } = behind<ts.ConditionalType>(type);
      return { node: asSyntax(root.node)!, checked: checkType };
    },
    elementsOf(type) {
      const tuple = behind<ts.TupleTypeReference>(type);
      const types = checker.getTypeArguments(tuple);
      return tuple.target.elementFlags.map((flags, index) => ({
        type: types[index]!,
        kind: elementKind(typescript, flags),
        label: () => asSyntax(tuple.target.labeledElementDeclarations?.[index]),
      }));
    },
    indexSignaturesOf: (type) =>
      checker.getIndexInfosOfType(behind(type)).map((info) => ({
        key: info.keyType,
        value: info.type,
        declaration: () => asSyntax(info.declaration),
      })),
    signaturesOf: (type, kind) =>
      checker.getSignaturesOfType(
        behind(type),
        kind === "call" ? SignatureKind.Call : SignatureKind.Construct,
      ),
    parametersOf: (signature) => signatureBehind(signature).parameters.map((symbol) => asNamed(symbol)!),
    declarationOf: (signature) => asSyntax(signatureBehind(signature).declaration),
    hasRest(signature) {
      const { declaration, parameters } = signatureBehind(signature);
      if (!declaration) return false;
      // A JavaScript function that reads `arguments` is given a last parameter that nothing declares.
      const isAdded = parameters.length > 0 && !parameters.at(-1)!.declarations;
      return typescript.hasRestParameter(declaration) || (isAdded && isInJavaScript(declaration));
    },
    show: (type) => checker.typeToString(behind(type), undefined, TypeFormatFlags.NoTruncation),
  };
}

type FileHost = ts.ParseConfigHost & Pick<ts.CompilerHost, "readDirectory">;

function fileHost(typescript: Classic, disk: Disk): FileHost {
  const { sys } = typescript;
  const { useCaseSensitiveFileNames } = sys;
  // `sys.readDirectory` is this function on the real disk. No public one takes another.
  const { matchFiles } = typescript as unknown as { matchFiles: (...request: unknown[]) => string[] };
  return {
    useCaseSensitiveFileNames,
    readFile: (file) => disk.overlay(file) ?? sys.readFile(file),
    fileExists: disk.isFile,
    directoryExists: disk.isFolder,
    getDirectories: (folder) => disk.entriesOf(folder).directories,
    realpath: disk.realPath,
    readDirectory: (folder, extensions, excludes, includes, depth) =>
      matchFiles(
        folder,
        extensions,
        excludes,
        includes,
        useCaseSensitiveFileNames,
        folder,
        depth,
        disk.entriesOf,
        disk.realPath,
      ),
  };
}

function toConfig(
  typescript: Classic,
  parsed: ts.ParsedCommandLine,
  folder: string,
  files: FileHost,
): Config {
  const { fileNames, options, projectReferences = [] } = parsed;
  return {
    files: fileNames,
    references: projectReferences.map((reference) => reference.path),
    options,
    problems: typescript
      .getConfigFileParsingDiagnostics(parsed)
      .filter(({ code }) => !NO_INPUTS.includes(code))
      .map((diagnostic) => toProblem(typescript, diagnostic)),
    open(more, onFile) {
      const plain = typescript.createCompilerHost(options);
      // Its `getSourceFile` reads through its own `readFile`.
      Object.assign(plain, files, { useCaseSensitiveFileNames: () => files.useCaseSensitiveFileNames });
      const host: ts.CompilerHost & Pick<ts.WatchCompilerHost<never>, "useSourceOfProjectReferenceRedirect"> =
        {
          ...plain,
          getCurrentDirectory: () => folder,
          // Comments are read from the text, and parsing those of the standard library takes long.
          jsDocParsingMode: typescript.JSDocParsingMode.ParseForTypeInfo,
          // As in an editor, a referenced project need not have been built.
          useSourceOfProjectReferenceRedirect: () => true,
          getSourceFile(...request) {
            onFile();
            return plain.getSourceFile(...request);
          },
        };
      const rootNames = [...new Set([...fileNames, ...more])];
      return wrap(
        typescript,
        typescript.createProgram({
          rootNames,
          options: optionsToRead(more, options),
          projectReferences,
          host,
        }),
      );
    },
  };
}

export function classicCompiler(typescript: Classic, disk: Disk): Compiler {
  const files = fileHost(typescript, disk);
  const isSixOrLater = parseInt(typescript.version) >= 6;
  return {
    isStrictByDefault: isSixOrLater,
    loadsAllTypesByDefault: !isSixOrLater,
    parser: {
      kinds: typescript.SyntaxKind,
      parse(text) {
        const source = typescript.createSourceFile("text.ts", text, typescript.ScriptTarget.Latest, true);
        // Only a program tells them in public.
        const { parseDiagnostics } = source as unknown as { parseDiagnostics: readonly unknown[] };
        return parseDiagnostics.length > 0 ? undefined : source.statements;
      },
    },
    readConfig(path) {
      const folder = dirname(path);
      const source = typescript.readJsonConfigFile(path, (file) => files.readFile(file));
      const parsed = typescript.parseJsonSourceFileConfigFileContent(source, files, folder, undefined, path);
      return toConfig(typescript, parsed, folder, files);
    },
    makeConfig: (json, folder) =>
      toConfig(typescript, typescript.parseJsonConfigFileContent(json, files, folder), folder, files),
    close() {},
  };
}
